// Reports what changes in the page, so that nothing has to search it twice.
import { native } from '../../dom/native.ts';
import { until } from '../../dom/signals.ts';
import { isElement } from '../../input/values.ts';
import { isGuard } from '../focus/tab-guards.ts';

/** Attributes that say what an element is. They are watched everywhere. */
const ROLES = [
  'role',
  'aria-live',
  'aria-modal',
  'aria-owns',
  'aria-controls',
  'aria-expanded',
  'data-aloft-keep',
  'popover',
  'open',
];
/** Attributes that can show, hide or float an element. They are watched on request. */
const LOOKS = ['style', 'class', 'hidden', 'inert'];

export interface PageChange {
  /** The outermost elements that were added, and are still there. */
  added: Element[];
  /** Elements with an attribute that has a new value. */
  altered: Element[];
  /** Elements whose children or text have changed, other than new elements. */
  parents: Element[];
  records: MutationRecord[];
}

/**
 * An attribute that is back at its old value has not changed. Otherwise our own
 * writes, which are taken back and made again, would call for another round.
 */
function alteredBy(records: MutationRecord[]): Element[] {
  const seen = new Map<Node, Set<string>>();
  const altered = new Set<Element>();
  for (const { target, attributeName: name, oldValue } of records) {
    if (!name || seen.get(target)?.has(name)) continue;
    seen.set(target, (seen.get(target) ?? new Set<string>()).add(name));
    if (native(target as Element).getAttribute(name) !== oldValue)
      altered.add(target as Element);
  }
  return [...altered];
}

function summarize(records: MutationRecord[]): PageChange {
  // A template fills an element after adding it, so its children are reported too.
  const fresh = new Set(records.flatMap(({ addedNodes }) => [...addedNodes]));
  const outer = records.filter(
    ({ target, addedNodes, removedNodes }) =>
      !fresh.has(target) &&
      !isGuard((addedNodes[0] ?? removedNodes[0]) as Element),
  );
  const added = outer.flatMap(({ addedNodes }) => [...addedNodes]);
  const parents = outer
    .filter(({ attributeName }) => !attributeName)
    .map(({ target }) => (target.nodeType === 3 ? target.parentNode : target));
  return {
    added: [...new Set(added)]
      .filter(isElement)
      .filter((element) => native(element).isConnected),
    altered: alteredBy(records),
    parents: [...new Set(parents)].filter(isElement),
    records: outer,
  };
}

export class PageWatcher {
  readonly #listener: (change: PageChange) => void;
  readonly #signal: AbortSignal;
  readonly #observer: MutationObserver;
  readonly #watchedInFull = new WeakSet<Element>();

  constructor(signal: AbortSignal, listener: (change: PageChange) => void) {
    this.#listener = listener;
    this.#signal = signal;
    this.#observer = until(
      signal,
      new MutationObserver((records) => this.flush(records)),
    );
    this.watchRoot(document);
  }

  /** Watches a document or a shadow root for elements that come, go or change their role. */
  watchRoot(root: Node): void {
    this.#observe(root, {
      subtree: true,
      childList: true,
      attributeFilter: ROLES,
    });
  }

  /** Watches the attributes that may show or hide an element. */
  watchLook(element: Element): void {
    if (!this.#watchedInFull.has(element))
      this.#observe(element, { attributeFilter: LOOKS });
  }

  /** Watches every attribute and all text in an element. */
  watchInFull(element: Element): void {
    this.#watchedInFull.add(element);
    this.#observe(element, { subtree: true, characterData: true });
  }

  #observe(node: Node, options: MutationObserverInit): void {
    if (!this.#signal.aborted)
      this.#observer.observe(node, { ...options, attributeOldValue: true });
  }

  /** Reports now what would otherwise wait for a microtask. */
  flush(records = this.#observer.takeRecords()): void {
    if (records.length) this.#listener(summarize(records));
  }
}
