import { read } from '../dom/native.ts';
import { spansByMarker, spansByNode, watchers, type Span } from './origin.ts';
import { isText, undoNormalize } from './undo-normalize.ts';

/** A span that is told when its top-level nodes may have changed. */
export interface WatchedSpan extends Span {
  /** False when Glimmer has removed it along with the block around it. */
  readonly isRendered: boolean;
  didChange(wasNormalized: boolean): void;
}

/** The spans around the nodes that these records name. */
function spansTouchedBy(records: MutationRecord[]): Set<Span> {
  const touched = new Set<Span>();
  for (const { removedNodes, previousSibling } of records) {
    // A span starts with a marker, so what is added to it follows a node of its own.
    for (const node of [...removedNodes, previousSibling]) {
      let span = node && (spansByMarker.get(node) ?? spansByNode.get(node));
      for (; span && !touched.has(span); span = spansByNode.get(span.head))
        touched.add(span);
    }
  }
  return touched;
}

/** One observer of an element's children, shared by all the wormholes in it. */
export class ParentWatcher {
  static of(parent: Node): ParentWatcher {
    // Only this class writes to `watchers`.
    const existing = watchers.get(parent) as ParentWatcher | undefined;
    return existing ?? new ParentWatcher(parent);
  }

  readonly #spans = new Set<Span>();
  readonly #observer = new MutationObserver((records) => this.flush(records));

  private constructor(readonly parent: Node) {
    this.#observer.observe(parent, { childList: true });
    watchers.set(parent, this);
  }

  add(span: WatchedSpan): void {
    this.#spans.add(span);
    this.#watchText(span);
  }

  /** Undoing a merge takes knowing what the text said at the time. */
  #watchText({ nodes }: Span): void {
    for (const node of nodes.slice(1, -1))
      if (isText(node))
        this.#observer.observe(node, { characterDataOldValue: true });
  }

  delete(span: WatchedSpan): void {
    if (!this.#spans.delete(span) || this.#spans.size) return;
    this.#observer.disconnect();
    watchers.delete(this.parent);
  }

  readonly #has = (span: Span): span is WatchedSpan => this.#spans.has(span);

  /** Deals with the changes so far, without waiting for the observer to call. */
  flush(records = this.#observer.takeRecords()): void {
    if (!records.length) return;
    const isEmptied = !read(this.parent, 'firstChild');
    const restored = new Set(
      undoNormalize(
        records,
        (span) => !isEmptied && this.#has(span) && span.isRendered,
      ),
    );
    const touched = spansTouchedBy([
      ...records,
      ...this.#observer.takeRecords(),
    ]);
    for (const span of touched) {
      if (!this.#has(span)) continue;
      this.#watchText(span);
      span.didChange(restored.has(span));
    }
  }
}
