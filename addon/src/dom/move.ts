import { isElement } from '../input/values.ts';
import { lineageOf, rememberFocus } from './focus.ts';

type Parent = Node & { moveBefore?(node: Node, before: Node | null): void };

function holdScroll(nodes: Node[], isHeld: (element: Element) => unknown) {
  const offsets = (nodes as Element[])
    .filter(isHeld)
    .map(
      (element) => [element, element.scrollTop, element.scrollLeft] as const,
    );

  return () => {
    for (const [element, top, left] of offsets)
      element.scrollTo({ top, left, behavior: 'instant' });
  };
}

/**
 * Notes what is scrolled, and returns a function that scrolls it back. Firefox
 * resets scrolling even with `moveBefore`. This forces a layout.
 */
export const rememberScroll = (nodes: Node[]): (() => void) =>
  holdScroll(
    (nodes as Element[]).flatMap((node) => [
      node,
      ...(node.querySelectorAll?.('*') ?? []),
    ]),
    (element) => element.scrollTop || element.scrollLeft,
  );

/**
 * Moves live nodes, keeping focus and caret. Where the browser has
 * `moveBefore`, frames and animations carry on too.
 */
export function moveNodes(
  parent: Parent,
  nodes: Node[],
  before: Node | null,
): void {
  const restoreFocus = rememberFocus(nodes);
  // Chromium scrolls the focused element into view when it moves.
  const restoreView = restoreFocus && holdScroll(lineageOf(parent), isElement);
  for (const node of nodes) {
    // `moveBefore` refuses to cross between documents, or in or out of one.
    if (
      parent.moveBefore &&
      parent.isConnected &&
      node.isConnected &&
      parent.ownerDocument === node.ownerDocument
    )
      parent.moveBefore(node, before);
    else parent.insertBefore(node, before);
  }
  restoreFocus?.();
  restoreView?.();
}

export function moveNode(parent: Node, node: Node, before: Node | null): void {
  moveNodes(parent, [node], before);
}
