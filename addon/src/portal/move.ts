type Parent = Node & { moveBefore?(node: Node, before: Node | null): void };

function focusedIn(root: DocumentOrShadowRoot | null): HTMLElement | null {
  const element = root?.activeElement as HTMLElement | null;
  return (element && focusedIn(element.shadowRoot)) ?? element;
}

/** Notes the focus and the caret, and returns a function that restores them. */
function rememberFocus(page: Document | null): (() => void) | undefined {
  const focused = focusedIn(page);
  if (!focused || focused === page?.body) return;
  // A field keeps its own caret. In editable content it is the page's
  // selection, which collapses on any move, even by `moveBefore`.
  const selection = focused.isContentEditable ? page?.getSelection() : null;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection ?? {};

  return () => {
    const { ownerDocument } = focused;
    if (focusedIn(ownerDocument) !== focused)
      focused.focus({ preventScroll: true });
    if (anchorNode && focusNode)
      ownerDocument
        .getSelection()
        ?.setBaseAndExtent(anchorNode, anchorOffset!, focusNode, focusOffset!);
  };
}

/**
 * Notes what is scrolled, and returns a function that scrolls it back. Firefox
 * resets scrolling even with `moveBefore`. This forces a layout.
 */
export function rememberScroll(nodes: Node[]): () => void {
  const scrolled = (nodes as Element[])
    .flatMap((node) => [node, ...(node.querySelectorAll?.('*') ?? [])])
    .filter((element) => element.scrollTop || element.scrollLeft)
    .map(
      (element) => [element, element.scrollTop, element.scrollLeft] as const,
    );

  return () => {
    for (const [element, top, left] of scrolled)
      element.scrollTo({ top, left, behavior: 'instant' });
  };
}

/**
 * Moves live nodes, keeping focus and caret. Where the browser has
 * `moveBefore`, frames and animations carry on too.
 */
export function moveNodes(
  parent: Parent,
  nodes: Node[],
  before: Node | null,
): void {
  const restoreFocus = rememberFocus(nodes[0]?.ownerDocument ?? null);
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
}

export function moveNode(parent: Node, node: Node, before: Node | null): void {
  moveNodes(parent, [node], before);
}
