/** The element that had the focus last, until it loses it while in the page. */
let lastFocused: HTMLElement | undefined;

function onFocusChange(event: Event): void {
  const target = event.composedPath()[0] as HTMLElement;
  if (event.type === 'focusin') lastFocused = target;
  // A removal may also send `focusout`, while the element is still connected.
  else
    queueMicrotask(() => {
      if (
        lastFocused === target &&
        target.isConnected &&
        !target.matches(':focus')
      )
        lastFocused = undefined;
    });
}

/** Lets focus be restored to content whose old destination was removed first. */
export function trackFocus(page: Document): void {
  for (const type of ['focusin', 'focusout'])
    page.addEventListener?.(type, onFocusChange, true);
}

function focusedIn(root: DocumentOrShadowRoot | null): HTMLElement | null {
  const element = root?.activeElement as HTMLElement | null;
  return (element && focusedIn(element.shadowRoot)) ?? element;
}

/** A node and its ancestors, through shadow roots. */
export function lineageOf(node: Node | null | undefined): Node[] {
  const nodes = [];
  for (
    ;
    node;
    node =
      node.parentNode ??
      (node.nodeType === 11 ? (node as ShadowRoot).host : null)
  )
    nodes.push(node);
  return nodes;
}

/**
 * If the focus is within these nodes, notes it and the caret, and returns a
 * function that restores them.
 */
export function rememberFocus(nodes: Node[]): (() => void) | undefined {
  const page = nodes[0]?.ownerDocument ?? null;
  let focused: HTMLElement | null | undefined = focusedIn(page);
  if (focused === page?.body && !lastFocused?.isConnected)
    focused = lastFocused;
  if (!focused || !lineageOf(focused).some((node) => nodes.includes(node)))
    return;

  // A field keeps its own caret. In editable content it is the page's
  // selection, which collapses on any move, even by `moveBefore`.
  const selection =
    focused.isContentEditable && focused.isConnected
      ? page?.getSelection()
      : null;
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
