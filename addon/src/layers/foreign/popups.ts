// Tells the page around a layer from the popups that other libraries show.
import { native } from '../../dom/native.ts';
import { targetOf } from '../../dom/tethered.ts';
import { childrenOf, contains, isShown, pathOf } from '../../dom/tree.ts';
import { logicalParent } from '../../portal/origin.ts';
import type { Layer } from '../layer.ts';
import { restackSoon } from '../paint-order.ts';
import { stack } from '../stack.ts';
import { floatingBoxesOf, isUnboxed, shows, takesRoom } from './appearance.ts';
import { Matches } from './matches.ts';
import { isMessage, MARKED } from './messages.ts';
import { outsideApp } from './outside-app.ts';
import { PageWatcher, type PageChange } from './page-watcher.ts';

const DIALOGS = '[aria-modal=true],[role=dialog],[role=alertdialog]';

/** The dialog that a custom element is, or else the element itself. */
export const dialogOf = (element: Element): Element =>
  native(element).shadowRoot?.querySelector(DIALOGS) ?? element;

/** For an element with a popup's role or with `open`: whether it is an open popup. */
const isOpen = (element: Element): boolean =>
  native(element).matches('[role],[aria-modal]')
    ? isShown(element)
    : dialogOf(element) !== element;

const isInLayer = (element: Element): boolean =>
  stack.some(({ container }) => contains(container, element));

/** Whether one of our own components has put it there. Those go by their owner. */
const isOurs = (element: Element): boolean =>
  !!targetOf(element) ||
  logicalParent(element) !== native(element).parentNode ||
  stack.some(({ container }) => contains(element, container));

const floatsOverPage = (element: Element): boolean =>
  floatingBoxesOf(element).some(isUnboxed);

/**
 * A foreign popup floats, has not been showing since the layer opened, and is one
 * of three things: outside the app, added by a script, or declared by its role.
 */
export class ForeignPopups {
  /** What has been showing all along, of the things that might be popups. */
  readonly shown: Set<Element>;
  /** For a modal, what else has appeared over it. */
  toasts: Element[] = [];
  /** Called when a popup may have come, gone or been restyled. */
  onChange: () => void = restackSoon;

  readonly #owner?: object;
  readonly #watcher: PageWatcher;
  readonly #declared = new Matches(
    ['[role]', '[aria-modal]', '[open]'],
    `${DIALOGS},[role=menu],[role=listbox],[open]`,
  );
  readonly #scripted = new Set<Element>();
  /** The candidates and their ancestors, which are all that can show or hide a popup. */
  readonly #watched = new WeakSet<Element>();
  #lastPopups = new Set<Element>();

  constructor({ owner, signal }: Layer) {
    this.#owner = owner;
    this.#watcher = new PageWatcher(signal, (change) => this.#take(change));
    this.#declared.search(document);
    this.shown = new Set(this.#findCandidates());
    this.#forgetHidden();
  }

  #take(change: PageChange): void {
    const { altered, parents } = change;
    const isInPopup = (element: Element) =>
      pathOf(element).some((box) => this.#lastPopups.has(box));
    const reasons = [
      this.#declared.update(change),
      this.#noteScripted(change),
      [...altered, ...parents].some(isInPopup),
    ];
    const mayHaveChanged =
      parents.includes(document.body) ||
      altered.some((each) => this.#watched.has(each));
    if (reasons.includes(true) || (mayHaveChanged && this.#hasOtherPopups()))
      this.onChange();
  }

  #hasOtherPopups(): boolean {
    const before = this.#lastPopups;
    const now = this.popups;
    return now.length !== before.size || now.some((it) => !before.has(it));
  }

  /**
   * Notes what scripts add, and returns whether there was any. Wherever a
   * template adds something, it also takes something out: the block before, or
   * a comment that held the place.
   */
  #noteScripted({ added, records }: PageChange): boolean {
    const scripted = this.#scripted;
    const rendered = new Set<Node | null>();
    for (const { target, removedNodes } of records)
      for (const node of removedNodes)
        if (!scripted.has(node as Element)) rendered.add(target);
    for (const element of scripted)
      if (!native(element).isConnected) scripted.delete(element);

    const found = added.filter((element) => {
      const parent = native(element).parentElement!;
      return (
        element instanceof HTMLElement &&
        (!rendered.has(parent) || this.shown.has(parent)) &&
        !isInLayer(element) &&
        floatsOverPage(element)
      );
    });
    for (const element of found) scripted.add(element);
    return found.length > 0;
  }

  #forgetHidden(): void {
    for (const part of this.shown)
      if (!takesRoom(part) && !shows(part)) this.shown.delete(part);
  }

  /** The elements that are popups, or may yet turn into one. From now on they are watched. */
  #findCandidates(): Element[] {
    const others = [...outsideApp(this.#owner), ...this.#scripted];
    const declared = this.#declared.elements.filter((it) => !isInLayer(it));
    for (const candidate of [...others, ...declared])
      for (const box of pathOf(candidate)) {
        if (this.#watched.has(box) || isInLayer(box)) break;
        this.#watched.add(box);
        this.#watcher.watchLook(box);
      }
    return [
      ...others.filter((element) => !isInLayer(element)),
      ...declared.filter(isOpen),
    ];
  }

  /** Those that are still hidden count too, so that they can take focus as they show. */
  get popups(): Element[] {
    this.#watcher.flush();
    this.#forgetHidden();
    const popups = this.#findCandidates().filter(
      (element) =>
        !this.shown.has(element) &&
        floatsOverPage(element) &&
        ![element, ...childrenOf(element)].some(isOurs),
    );
    for (const popup of popups) this.#watcher.watchInFull(popup);
    this.#lastPopups = new Set(popups);
    return [...this.#lastPopups];
  }

  /** Whether a node is in another library's picker, toast or the like. */
  isPopup(node: Node): boolean {
    return this.popups.some((popup) => contains(popup, node));
  }

  /** Whether a node is in a message, or in something that the app exempts. */
  isKept(node: Node): boolean {
    if (this.toasts.some((toast) => contains(toast, node))) return true;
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
