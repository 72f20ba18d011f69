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

/** An element and all that is laid out in it, in order, as far as `enters` allows. */
export function flatten(
  element: Element,
  enters?: (element: HTMLElement) => boolean,
  found: HTMLElement[] = [],
): HTMLElement[] {
  if (enters?.(element as HTMLElement) === false) return found;
  found.push(element as HTMLElement);
  const box = native(element) as HTMLSlotElement;
  if (box.localName === 'slot' && box.assignedNodes().length)
    for (const child of box.assignedElements()) flatten(child, enters, found);
  else {
    // On a whole page, this is several times faster than `children`.
    let child = (box.shadowRoot ?? box).firstElementChild;
    for (; child; child = native(child).nextElementSibling)
      flatten(child, enters, found);
  }
  return found;
}

/** Whether an element is rendered, and not hidden. */
export function isShown(element: Element): boolean {
  const box = native(element);
  // Safari has had `checkVisibility` only since 17.4.
  return (
    !!(box.checkVisibility?.() ?? box.getClientRects().length) &&
    getComputedStyle(element).visibility === 'visible'
  );
}
