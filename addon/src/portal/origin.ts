// Where portals' content was written, for code that starts from the DOM. Both
// questions are asked on key presses and clicks, so the answers are looked up.
import { read } from '../dom/native.ts';
import { pageWide } from '../dom/page-wide.ts';
import { contains, parentOf, precedes } from '../dom/tree.ts';
import { isElement } from '../input/values.ts';

/** A portal's content: the siblings from the `head` marker to the `tail` marker. */
export interface Span {
  readonly placeholder: Node;
  readonly head: Node;
  readonly tail: Node;
  readonly nodes: Node[];
}

// One copy of the addon handles the keys and clicks for the layers of all copies.
const registry = pageWide('spans', () => ({
  /** Each span, by its head and by its tail. */
  spansByMarker: new WeakMap<Node, Span>(),
  /** The innermost span around each node that is at the top level of one. */
  spansByNode: new WeakMap<Node, Span>(),
  /** For a parent whose children may change: brings `spansByNode` up to date. */
  watchers: new WeakMap<Node, { flush(): void }>(),
  /** For each placeholder and each of its ancestors, the spans written in it. */
  spansByAncestor: new WeakMap<Node, Set<Span>>(),
  listedUnder: new WeakMap<Span, Node[]>(),
  /** Spans whose ancestors are to be listed when somebody next asks. */
  unlisted: new Set<Span>(),
}));

export const { spansByMarker, spansByNode, watchers } = registry;
const { spansByAncestor, listedUnder, unlisted } = registry;

function unlist(span: Span): void {
  for (const ancestor of listedUnder.get(span) ?? [])
    spansByAncestor.get(ancestor)!.delete(span);
  listedUnder.delete(span);
}

function list(span: Span): void {
  unlist(span);
  const ancestors = [];
  let node: Node | undefined = span.placeholder;
  for (; node; node = parentOf(node)) {
    ancestors.push(node);
    spansByAncestor.set(
      node,
      (spansByAncestor.get(node) ?? new Set<Span>()).add(span),
    );
  }
  listedUnder.set(span, ancestors);
  // One that is off the page will have more ancestors when it arrives.
  if (span.placeholder.isConnected) unlisted.delete(span);
}

/** Call this when a span has been put somewhere, along with its `nodes`. */
export function notePlaced(span: Span, nodes: Node[]): void {
  // A server's nodes have no `baseURI`, and nobody asks about them.
  if (!span.placeholder.baseURI) return;
  unlisted.add(span);
  for (const node of nodes)
    for (const inner of spansByAncestor.get(node) ?? []) unlisted.add(inner);
}

export function forgetSpan(span: Span): void {
  unlist(span);
  unlisted.delete(span);
  spansByMarker.delete(span.head);
  spansByMarker.delete(span.tail);
}

function spanAround(node: Node, parent: Node): Span | undefined {
  watchers.get(parent)?.flush();
  const span = spansByNode.get(node);
  if (span?.head.parentNode === parent) return span;

  // A span of one element is not watched, but a node may be put beside it.
  const previous = read(node, 'previousSibling');
  const next = read(node, 'nextSibling');
  const before = previous && spansByMarker.get(previous);
  const after = next && spansByMarker.get(next);
  if (before && before.head === previous) return before;
  if (after && after.tail === next) return after;
}

/**
 * The next node up, as the template has it: a portal's content leads to the
 * place where the portal is written, and a shadow root to its host.
 */
export function logicalParent(node: Node): Node | null {
  const parent = read(node, 'parentNode');
  if (parent) return spanAround(node, parent)?.placeholder ?? parent;
  return node.nodeType === 11 ? ((node as ShadowRoot).host ?? null) : null;
}

/** The spans that are written in `root`, in the order of the page. */
const spansIn = (root: Node): Span[] =>
  [...(spansByAncestor.get(root) ?? [])]
    .filter(({ placeholder }) => contains(root, placeholder))
    .sort((a, b) => (precedes(a.placeholder, b.placeholder) ? -1 : 1));

/** The elements that are written in `scope` and wormholed out of it. */
export function wormholedFrom(scope: Element): HTMLElement[] {
  unlisted.forEach(list);
  const found = new Set<Node>([scope]);
  for (const root of found)
    for (const { nodes } of spansIn(root))
      for (const node of nodes) if (!contains(scope, node)) found.add(node);
  found.delete(scope);
  return [...found].filter(isElement);
}
