// Tells the page around a layer from the popups that other libraries show.
import { rootElementOf } from '../../app/config.ts';
import { hostOf } from '../../app/owner.ts';
import { CONTROL } from '../../dom/controls.ts';
import { native } from '../../dom/native.ts';
import { onAbort } from '../../dom/signals.ts';
import { targetOf } from '../../dom/tethered.ts';
import {
  childrenOf,
  contains,
  floats,
  isShown,
  pathOf,
} from '../../dom/tree.ts';
import { logicalParent } from '../../portal/origin.ts';
import type { Layer } from '../layer.ts';
import { stack, topModal } from '../stack.ts';
import {
  isOrContains,
  isUnboxed,
  zIndexOf,
  shows,
  takesRoom,
} from './appearance.ts';

export const MARKED = '[data-aloft-keep]';
export const LIVE =
  '[aria-live]:not([aria-live=off]),[role=alert],[role=status],[role=log]';
export const DIALOGS = '[aria-modal=true],[role=dialog],[role=alertdialog]';

/** Private API, which Ember Inspector reads too. A test fails if it changes. */
interface Renderer {
  _roots?: { result?: { firstNode(): Node; lastNode(): Node } }[];
}

/** The outermost elements that the app's templates did not render. */
function outsideApp(owner?: object): Element[] {
  const { body } = document;
  const path: Element[] = pathOf(rootElementOf(owner) ?? body);
  // An app that renders into `body` shares it with everything else.
  const isShared = path[0] === body;
  const outside = new Set(path.slice(isShared ? 0 : 1).flatMap(childrenOf));
  for (const element of [...path, document.head]) outside.delete(element);
  if (!isShared) return [...outside];

  const nodes: Node[] = [...body.childNodes];
  const renderer = hostOf(owner).lookup?.('renderer:-dom') as Renderer;
  for (const { result } of renderer?._roots ?? []) {
    const first = nodes.indexOf(result?.firstNode() as Node);
    const last = nodes.indexOf(result?.lastNode() as Node);
    for (const node of nodes.slice(first, last + 1))
      outside.delete(node as Element);
  }
  return [...outside];
}

/** The dialog that a custom element is, or else the element itself. */
export const dialogOf = (element: Element): Element =>
  native(element).shadowRoot?.querySelector(DIALOGS) ?? element;

/** What is open and says that it is a dialog or a list, whoever rendered it. */
const declared = (): Element[] =>
  [
    ...document.querySelectorAll(
      `${DIALOGS},[role=menu],[role=listbox],[open]`,
    ),
  ].filter((element) =>
    native(element).matches('[role],[aria-modal]')
      ? isShown(element)
      : dialogOf(element) !== element,
  );

/** Whether one of our own components has put it there. Those go by their owner. */
const isOurs = (element: Element): boolean =>
  !!targetOf(element) ||
  logicalParent(element) !== native(element).parentNode ||
  stack.some(({ container }) => contains(element, container));

/** The boxes that take an element out of the flow, or over the top modal. */
function floatingBoxes(element: Element): Element[] {
  const modal = topModal();
  const level = (modal && zIndexOf(modal.overlay ?? modal.container)) || 0;
  return pathOf(element).filter((box) =>
    box === element ? !takesRoom(box) : floats(box) && zIndexOf(box) >= level,
  );
}

/** Whether it is a live region that is a status line or a toast, and not a part of the page. */
export const isMessage = (element: Element): boolean =>
  native(element).matches(LIVE) &&
  !isOrContains(element, 'main,[role=main],h1') &&
  (!isOrContains(element, CONTROL) || floatingBoxes(element).length > 0);

/**
 * Whatever has been showing since the layer opened is page, and so is what the
 * app renders, unless it has a popup's role. Anything else is a popup for as
 * long as it floats.
 */
export class ForeignPopups {
  #owner?: object;
  /** What has been showing all along, of the things that might be popups. */
  readonly shown: Set<Element>;
  #added = new Set<Element>();
  #observer = new MutationObserver((records) => this.#noteAdded(records));

  constructor({ owner, signal }: Layer) {
    this.#owner = owner;
    this.shown = new Set([...outsideApp(owner), ...declared()]);
    this.#forgetHidden();
    this.#observer.observe(document, { subtree: true, childList: true });
    onAbort(signal, () => this.#observer.disconnect());
  }

  #forgetHidden(): void {
    for (const part of this.shown)
      if (!takesRoom(part) && !shows(part)) this.shown.delete(part);
  }

  /**
   * Notes what scripts add. Wherever a template adds something, it also takes
   * something out: the block before, or a comment that held the place.
   */
  #noteAdded(records: MutationRecord[]): void {
    const rendered = new Set<Node>();
    for (const { target, removedNodes } of records)
      for (const node of removedNodes)
        if (!this.#added.has(node as Element)) rendered.add(target);

    // A template fills an element after adding it, so only the outermost count.
    const fresh = new Set(records.flatMap(({ addedNodes }) => [...addedNodes]));
    for (const { target, addedNodes } of records)
      if (
        !fresh.has(target) &&
        (!rendered.has(target) || this.shown.has(target as Element))
      )
        for (const node of addedNodes)
          if (node instanceof HTMLElement) this.#added.add(node);
    for (const element of this.#added)
      if (!native(element).isConnected) this.#added.delete(element);
  }

  /** The elements that are popups, or may yet turn into one. */
  get candidates(): Element[] {
    this.#noteAdded(this.#observer.takeRecords());
    return [...outsideApp(this.#owner), ...this.#added, ...declared()].filter(
      (element) => !stack.some(({ container }) => contains(container, element)),
    );
  }

  /** Those that are still hidden count too, so that they can take focus as they show. */
  get popups(): Element[] {
    this.#forgetHidden();
    return this.candidates.filter(
      (element) =>
        !this.shown.has(element) &&
        floatingBoxes(element).some(isUnboxed) &&
        ![element, ...childrenOf(element)].some(isOurs),
    );
  }

  /** Whether a node is in another library's picker, toast or the like. */
  isPopup(node: Node): boolean {
    return this.popups.some((popup) => contains(popup, node));
  }

  /** Whether a node is in a message, or in something that the app exempts. */
  isKept(node: Node): boolean {
    return pathOf(node).some(
      (element) =>
        (native(element).matches(MARKED) || isMessage(element)) &&
        !stack.some(
          ({ container, foreignPopups }) =>
            foreignPopups === this && contains(element, container),
        ),
    );
  }
}

/** Call it once the render is in the page, before any modifier shows a picker. */
export function watchForeignPopups(layer: Layer): ForeignPopups {
  return (layer.foreignPopups ??= new ForeignPopups(layer));
}
