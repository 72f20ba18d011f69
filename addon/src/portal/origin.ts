// Where portals' content was written, for code that starts from the DOM.
import { native, read } from '../dom/native.ts';
import { isElement } from '../input/values.ts';

interface Range {
  anchor: Node;
  head: Node;
  tail: Node;
  nodes: Node[];
}

/** Each portal's content, by any of its three markers. */
const ranges = new WeakMap<Node, Range>();

export function markRange(range: Range): void {
  for (const marker of [range.anchor, range.head, range.tail])
    ranges.set(marker, range);
}

/** The anchor of the innermost portal whose markers enclose `node`. */
function anchorAround(node: Node): Node | undefined {
  let depth = 0;
  for (let next: Node | null = node; (next = read(next, 'nextSibling'));) {
    const range = ranges.get(next);
    if (next === range?.head) depth++;
    else if (next === range?.tail && !depth--) return range.anchor;
  }
}

/**
 * The next node up, as the template has it: a portal's content leads to the
 * place where the portal is written, and a shadow root to its host.
 */
export function logicalParent(node: Node): Node | null {
  return (
    anchorAround(node) ??
    read(node, 'parentNode') ??
    (node.nodeType === 11 ? ((node as ShadowRoot).host ?? null) : null)
  );
}

/** The elements that are written in `scope` and wormholed out of it. */
export function wormholedFrom(scope: Element): HTMLElement[] {
  const found = new Set([scope as Node]);
  for (const root of found) {
    const markers = document.createNodeIterator(
      root,
      NodeFilter.SHOW_CDATA_SECTION,
    );
    for (let marker; (marker = markers.nextNode());) {
      const range = ranges.get(marker);
      if (marker === range?.anchor)
        for (const node of range.nodes)
          if (!native(scope).contains(node)) found.add(node);
    }
  }
  return [...found].filter(
    (node): node is HTMLElement => node !== scope && isElement(node),
  );
}
