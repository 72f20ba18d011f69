import { moveNodes } from '../../dom/move.ts';
/** Appends an element to a parent, and returns a function that puts it back. */
export function lodge(element: Element, parent: Node): () => void {
  const { parentNode, nextSibling, previousSibling } = element;
  const move = (into: Node, before: Node | null): void =>
    moveNodes([element], into, before);
  move(parent, null);

  return () => {
    // If the app has moved or removed it since, that stands.
    if (element.parentNode !== parent) return;
    if (!parentNode) element.remove();
    else if (nextSibling?.parentNode === parentNode)
      move(parentNode, nextSibling);
    else
      move(
        parentNode,
        previousSibling?.parentNode === parentNode
          ? previousSibling.nextSibling
          : null,
      );
  };
}
