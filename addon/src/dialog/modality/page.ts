import type { Layer } from '../stack.ts';
import { childrenOf, floats, pathOf } from '../../dom/tree.ts';

const isPlainBox = (element: Element) =>
  element.matches('div:not([tabindex],[contenteditable],[role])') &&
  ![...element.childNodes].some(
    (it) => it.nodeType === 3 && it.nodeValue!.trim(),
  );

/** An empty `div` may be where some library will put its popups or toasts. */
const isVacant = (element: Element) =>
  isPlainBox(element) && !childrenOf(element).length;

const hasNothingInFlow = (element: Element): boolean =>
  floats(element) ||
  (isPlainBox(element) && childrenOf(element).every(hasNothingInFlow));

/** Some pickers keep one hidden popup in `body`, and show it when asked. */
const isDormant = (element: Element) =>
  element.parentNode === document.body &&
  getComputedStyle(element).display === 'none' &&
  floats(element);

/** Everything beside a container, and beside each of its ancestors. */
function besides(container: Element): Element[] {
  const path: Element[] = pathOf(container);
  return path
    .slice(1, -1)
    .flatMap(childrenOf)
    .filter((element) => !path.includes(element));
}

/** Tells the page around a dialog from the popups that other libraries add. */
export class Page {
  #container: Element;
  #known: Set<Node>;
  #vacant: Set<Element>;
  #dormant: Set<Element>;

  /** `inBody` is what `body` held before the dialog's content could add to it. */
  constructor(container: Element, inBody: Node[]) {
    const around = besides(container);
    const inner = pathOf(container)
      .slice(1, -2)
      .flatMap((ancestor) => [...ancestor.childNodes, ...childrenOf(ancestor)]);
    this.#container = container;
    this.#known = new Set([...inBody, ...inner]);
    this.#vacant = new Set(around.filter(isVacant));
    this.#dormant = new Set(around.filter(isDormant));
  }

  #includes(part: Element): boolean {
    if (this.#dormant.has(part)) return false;
    if (this.#vacant.has(part)) return !hasNothingInFlow(part);
    if (this.#known.has(part)) return true;
    // Libraries append. What arrives further up, in the flow, is the app's.
    for (let next = part.nextSibling; next; next = next.nextSibling)
      if (this.#known.has(next)) return !hasNothingInFlow(part);
    return false;
  }

  /** The outermost elements of the page. */
  get parts(): Element[] {
    return besides(this.#container).filter((part) => this.#includes(part));
  }

  /** The way up from a node in a popup to the popup's edge. Otherwise empty. */
  popupPath(node: Node): Element[] {
    const own = pathOf(this.#container);
    const path = pathOf(node).filter((element) => !own.includes(element));
    const part = path.at(-1);
    const isPopup =
      part &&
      besides(this.#container).includes(part) &&
      !this.#includes(part) &&
      !(part === node && this.#vacant.has(part));
    return isPopup ? path : [];
  }
}

/** Whether a node is in something that was added to the page, such as a picker. */
export function isNewcomer({ page, options }: Layer, node: Node): boolean {
  const path = page?.popupPath(node) ?? [];
  // Around a non-modal dialog the app carries on, and renders more page.
  return options.modal ? !!path.length : path.some(floats);
}
