/** For each portal's closing marker, the place where the portal is written. */
const anchors = new WeakMap<Node, Node>();
const heads = new WeakSet<Node>();
const contents = new WeakMap<Node, { nodes: Node[] }>();

export function markRange(
  head: Node,
  tail: Node,
  anchor: Node,
  content: { nodes: Node[] },
): void {
  contents.set(anchor, content);
  heads.add(head);
  anchors.set(tail, anchor);
}

/** The top-level nodes of the portal written at `anchor`, if there is one. */
const contentAt = (anchor: Node): Node[] => contents.get(anchor)?.nodes ?? [];

/** Whether the last thing in `parent` is some portal's content. */
export const endsInPortal = (parent: Node): boolean =>
  anchors.has(parent.lastChild!);

/** The anchor of the innermost portal whose markers enclose `node`. */
function originOf(node: Node): Node | undefined {
  let depth = 0;
  for (let next = node.nextSibling; next; next = next.nextSibling) {
    if (heads.has(next)) depth++;
    else if (anchors.has(next) && !depth--) return anchors.get(next);
  }
}

/**
 * The next node up, as the template has it: a portal's content leads to the
 * place where the portal is written, and a shadow root to its host.
 */
export function logicalParent(node: Node): Node | null {
  return (
    originOf(node) ??
    node.parentNode ??
    (node.nodeType === 11 ? ((node as ShadowRoot).host ?? null) : null)
  );
}

/** The elements that are written in `scope` and wormholed out of it. */
export function wormholedFrom(scope: Element): HTMLElement[] {
  const found = new Set([scope as Node]);
  for (const root of found) {
    const texts = document.createNodeIterator(root, NodeFilter.SHOW_TEXT);
    for (let text; (text = texts.nextNode());)
      for (const node of contentAt(text))
        if (!scope.contains(node)) found.add(node);
  }
  return [...found].filter(
    (node): node is HTMLElement => node !== scope && node.nodeType === 1,
  );
}
