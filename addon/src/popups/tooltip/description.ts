import { guidFor } from '@ember/object/internals';
import { CONTROL, isControl } from '../../dom/controls.ts';
import { native } from '../../dom/native.ts';
import { patch, unpatch } from '../../dom/patch.ts';

const ATTRIBUTE = 'aria-description';

/** For each document or shadow root, the hidden element that holds its descriptions. */
const stores = new WeakMap<Node, HTMLElement>();

function storeFor(element: HTMLElement): HTMLElement {
  const root = native(element).getRootNode() as ParentNode & Partial<Document>;
  const store = stores.get(root) ?? document.createElement('div');
  stores.set(root, store);
  store.hidden = true;
  // A field in a modal refers to it too, so it must not be made inert.
  store.setAttribute('data-aloft-keep', '');
  if (!store.parentNode) (root.body ?? root).append(store);
  return store;
}

/** A target may be a wrapper, and a screen reader is on the one control inside. */
function describedIn(target: HTMLElement): HTMLElement {
  const controls = isControl(target)
    ? []
    : native(target).querySelectorAll<HTMLElement>(CONTROL);
  return controls.length === 1 ? controls[0]! : target;
}

/** A screen reader would say the same words twice. */
const repeatsName = (element: HTMLElement, text: string) =>
  (
    native(element).getAttribute('aria-label') ?? native(element).textContent
  ).trim() === text.trim();

/**
 * Describes a target by a tooltip's text, whether or not the tooltip shows. That
 * takes only `aria-description`, unless the app gives the target an
 * `aria-describedby`. That one wins, so the text then has to be in an element.
 */
export class Description {
  #described?: HTMLElement;
  #text?: string;
  #holder?: HTMLElement;

  /** `isShowing` says that the tooltip's own element is in `aria-describedby` for now. */
  set(target?: HTMLElement, text?: string, isShowing = false): void {
    this.#removeHolder();
    const found = target && text ? describedIn(target) : undefined;
    const element = found && !repeatsName(found, text!) ? found : undefined;
    // A screen reader may read a description again each time that it is written.
    if (element !== this.#described || text !== this.#text)
      this.#setAttribute(element, text);
    if (this.#described && !isShowing) this.#addHolder(this.#described, text!);
  }

  #setAttribute(element?: HTMLElement, text?: string): void {
    const previous = this.#described && native(this.#described);
    if (previous?.getAttribute(ATTRIBUTE) === this.#text)
      previous?.removeAttribute(ATTRIBUTE);
    // The app's own wins.
    const isFree = element && !native(element).hasAttribute(ATTRIBUTE);
    this.#described = isFree ? element : undefined;
    this.#text = text;
    if (isFree) native(element).setAttribute(ATTRIBUTE, text!);
  }

  #addHolder(element: HTMLElement, text: string): void {
    if (!native(element).getAttribute('aria-describedby')) return;
    const holder = (this.#holder = document.createElement('span'));
    holder.id = guidFor(this);
    holder.textContent = text;
    storeFor(element).append(holder);
    patch(element, this, { tokens: { 'aria-describedby': holder.id } });
  }

  #removeHolder(): void {
    if (!this.#holder) return;
    unpatch(this.#described!, this);
    const store = this.#holder.parentElement;
    this.#holder.remove();
    if (!store?.firstChild) store?.remove();
    this.#holder = undefined;
  }
}
