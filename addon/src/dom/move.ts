import { rememberFocus } from './focus.ts';
import { pathOf } from './tree.ts';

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
  nodes: Node[],
  parent: Parent,
  before: Node | null = null,
): void {
  const restoreFocus = rememberFocus(nodes);
  // Chromium scrolls the focused element into view when it moves.
  const restoreView = restoreFocus && holdScroll(pathOf(parent), Boolean);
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
