import { isElement } from '../input/values.ts';
import { rememberFocus } from './focus.ts';
import { native } from './native.ts';
import { pathOf } from './tree.ts';

type Parent = Node & { moveBefore?(node: Node, before: Node | null): void };

/** Notes how far elements are scrolled, and returns what scrolls them back. */
function rememberScroll(elements: Element[]): () => void {
  const scrollers = elements.map(native);
  const offsets = scrollers.map((element) => ({
    top: element.scrollTop,
    left: element.scrollLeft,
    behavior: 'instant' as const,
  }));
  return () =>
    scrollers.forEach((element, index) => element.scrollTo(offsets[index]));
}

const scrolledIn = (nodes: Node[]): Element[] =>
  (nodes as Element[])
    .flatMap((node) => [node, ...(native(node).querySelectorAll?.('*') ?? [])])
    .filter((element) => element.scrollTop || element.scrollLeft);

const layOut = (node: Node): unknown =>
  node.ownerDocument!.documentElement.getBoundingClientRect();

/** `moveBefore` refuses to cross between documents, or in or out of one. */
const canMove = (node: Node, parent: Parent): boolean =>
  isElement(node) &&
  !!parent.moveBefore &&
  parent.isConnected &&
  node.isConnected &&
  parent.ownerDocument === node.ownerDocument;

/**
 * Moves nodes, keeping focus and caret. With `keepState` it keeps scroll
 * positions too, and where the browser has `moveBefore`, frames and animations
 * carry on. That costs layouts, so leave it off for nodes that are new.
 * If they had the focus, it returns the function that restores that.
 */
export function moveNodes(
  nodes: Node[],
  destination: Node,
  before: Node | null = null,
  keepState = true,
): (() => void) | undefined {
  const parent: Parent = native(destination);
  const restoreFocus = rememberFocus(nodes);
  const isLive = keepState || !!restoreFocus;
  const restoreScroll = rememberScroll([
    // Firefox resets the scroll position of moved elements, even with `moveBefore`.
    ...(isLive ? scrolledIn(nodes) : []),
    // Chromium scrolls the focused element into view when it moves.
    ...(restoreFocus ? pathOf(destination) : []),
  ]);

  for (const node of nodes) {
    if (isLive && canMove(node, parent)) {
      // Chromium's tab can crash when one layout has to handle a `moveBefore`
      // and any other change. So force a layout before the move, and after it.
      layOut(node);
      parent.moveBefore!(node, before);
      layOut(node);
    } else parent.insertBefore(node, before);
  }
  restoreFocus?.();
  restoreScroll();
  return restoreFocus;
}
