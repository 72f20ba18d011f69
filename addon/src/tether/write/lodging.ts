/** Appends an element to a parent, and returns a function that puts it back. */
export function lodge(element: Element, parent: Node): () => void {
  const { parentNode, nextSibling, previousSibling } = element;
  const move = (into: Node, before: Node | null): void => {
    const focused =
      element.contains(element.ownerDocument.activeElement) &&
      element.ownerDocument.activeElement;
    into.insertBefore(element, before);
    if (focused) (focused as HTMLElement).focus({ preventScroll: true });
  };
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
