// Walking the composed tree: through slots, and out of shadow roots.
import { isElement } from '../input/values.ts';
import { native, read } from './native.ts';

/** The node that this one is laid out in. */
export const parentOf = (node: Node): Node | undefined =>
  read(node as Element, 'assignedSlot') ??
  read(node, 'parentNode') ??
  (node.nodeType === 11 ? (node as ShadowRoot).host : undefined);

/** The elements from a node up to its document's root, itself included. */
export function pathOf(node: Node | null | undefined): HTMLElement[] {
  const path = [];
  for (; node; node = parentOf(node)) if (isElement(node)) path.push(node);
  return path;
}

/** As `parent.contains(node)`, but also through shadow roots. */
export function contains(parent: Node, node?: Node | null): boolean {
  while (node && node !== parent) node = parentOf(node);
  return !!node;
}

/** An element's children, and those of its shadow root. */
export const childrenOf = (element: Element): Element[] => [
  ...read(element, 'children'),
  ...(element.shadowRoot?.children ?? []),
];

/** An event's target, also when that is inside a shadow root. */
export const targetOfEvent = (event: Event): HTMLElement =>
  event.composedPath()[0] as HTMLElement;

/** Whether an element is out of the flow. */
export const floats = (element: Element): boolean =>
  /absolute|fixed/.test(getComputedStyle(element).position);

export const precedes = (first: Node, second: Node): boolean =>
  !!(
    native(first).compareDocumentPosition(second) &
    Node.DOCUMENT_POSITION_FOLLOWING
  );

/** The elements that are laid out directly in one: its shadow root's, its slot's or its own. */
export function layoutChildrenOf(element: Element): HTMLElement[] {
  const box = native(element) as HTMLSlotElement;
  if (box.localName === 'slot' && box.assignedNodes().length)
    return box.assignedElements() as HTMLElement[];
  const children = [];
  // On a long list, this is several times faster than `children`.
  let child = (box.shadowRoot ?? box).firstElementChild;
  for (; child; child = native(child).nextElementSibling) children.push(child);
  return children as HTMLElement[];
}

/** All that is laid out in an element, in order. It walks only as far as it is read. */
export function* descendantsOf(element: Element): Generator<HTMLElement> {
  const pending = layoutChildrenOf(element).reverse();
  for (let next; (next = pending.pop());) {
    yield next;
    for (const child of layoutChildrenOf(next).reverse()) pending.push(child);
  }
}

/** The window that a node is shown in, which is a frame's for a node in one. */
export const windowOf = (node: Node): Window =>
  read(node, 'ownerDocument')?.defaultView ?? window;

/** Whether an element is rendered, and not hidden. */
export function isShown(element: Element): boolean {
  const box = native(element);
  // Safari has had `checkVisibility` only since 17.4.
  return (
    !!(box.checkVisibility?.() ?? box.getClientRects().length) &&
    getComputedStyle(element).visibility === 'visible'
  );
}
