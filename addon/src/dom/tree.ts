import { isFocusable, tabbable } from 'tabbable';

const THROUGH_SHADOWS = { getShadowRoot: true };

export const tabbablesIn = (scope: Element): HTMLElement[] =>
  tabbable(scope, THROUGH_SHADOWS) as HTMLElement[];

export const canFocus = (element?: Element | null): element is HTMLElement =>
  !!element?.isConnected && isFocusable(element, THROUGH_SHADOWS);

/** An element and its ancestors, out of any shadow roots. */
export function pathOf(node: Node | null | undefined): HTMLElement[] {
  const path = [];
  while (node) {
    if (node.nodeType === 1) path.push(node as HTMLElement);
    node = node.nodeType === 11 ? (node as ShadowRoot).host : node.parentNode;
  }
  return path;
}

export const holds = (parent: Element, node?: Node | null): boolean =>
  pathOf(node).includes(parent as HTMLElement);

/** The focused element, inside any shadow roots. */
export function focused(): HTMLElement | undefined {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement)
    element = element.shadowRoot.activeElement;
  return element && element !== document.body
    ? (element as HTMLElement)
    : undefined;
}

export const originOf = (event: Event): HTMLElement =>
  event.composedPath()[0] as HTMLElement;

export const floats = (element: Element): boolean =>
  /absolute|fixed/.test(getComputedStyle(element).position);

export const precedes = (first: Node, second: Node): boolean =>
  !!(first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING);
