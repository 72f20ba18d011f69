import { focused, trackFocus } from '../dom/focus.ts';
import { moveNodes } from '../dom/move.ts';
import { read } from '../dom/native.ts';
import { contains } from '../dom/tree.ts';
import { isNode } from '../input/values.ts';
import { inPhase } from '../phases.ts';
import {
  forgetSpan,
  notePlaced,
  spansByMarker,
  spansByNode,
  type Span,
} from './origin.ts';
import { createMarker } from './placeholder.gts';

/** `undefined` means that the destination is not there yet. */
export type Destination = Node | 'in-place' | undefined;

/** A portal's nodes: the run of siblings from `head` to `tail`. */
export class Content implements Span {
  /** Makes a `head` or a `tail`. */
  static createMarker = createMarker;

  /** The nodes as they were last seen together. */
  #lastSeen: Node[] = [];
  #fragment?: Node;

  constructor(
    /** Where the portal is written. */
    readonly placeholder: Node,
    /** What Glimmer renders into, and takes for the parent from then on. */
    readonly home: Element,
    public head: Node,
    public tail: Node,
  ) {
    spansByMarker.set(head, this).set(tail, this);
    trackFocus(home.ownerDocument);
  }

  /** These include the nodes of any portal that renders in place among them. */
  get nodes(): Node[] {
    const nodes = [];
    for (let node: Node | null = this.head; node;) {
      nodes.push(node);
      if (node === this.tail) return nodes;
      node = read(node, 'nextSibling');
    }
    // They are no longer siblings, because other code has emptied the parent.
    return this.#lastSeen;
  }

  /** A parent for the nodes while they are kept off the page. */
  get fragment(): Node {
    return (this.#fragment ??=
      this.home.ownerDocument.createDocumentFragment());
  }

  /** Records which nodes are this content's, for `logicalParent`. */
  protected recordNodes(nodes = this.nodes): void {
    for (const node of this.#lastSeen)
      if (spansByNode.get(node) === this) spansByNode.delete(node);
    this.#lastSeen = nodes;

    // What lies between another portal's markers is that portal's to record.
    let inner: Span | undefined;
    for (const node of nodes.slice(1, -1)) {
      if (node === inner?.tail) inner = undefined;
      if (inner) continue;
      spansByNode.set(node, this);
      const span = spansByMarker.get(node);
      if (node === span?.head) inner = span;
    }
  }

  contains(other: Destination): boolean {
    return isNode(other) && this.nodes.some((node) => contains(node, other));
  }

  /** Puts it last in a destination, or else after the placeholder. */
  moveTo(destination: Destination, keepState?: boolean): void {
    const { nodes, head, tail, placeholder } = this;
    this.recordNodes(nodes);
    notePlaced(this, nodes);

    const isElsewhere = isNode(destination);
    const parent = isElsewhere ? destination : placeholder.parentNode;
    const before = isElsewhere ? null : placeholder.nextSibling;
    const isThere = isElsewhere
      ? tail.parentNode === parent && !tail.nextSibling
      : before === head;
    if (!parent || isThere) return;

    const restoreFocus = moveNodes(nodes, parent, before, keepState);
    // Under a modal, the new place is inert until the `cover` phase.
    if (restoreFocus) inPhase('focus', () => focused() ?? restoreFocus());
  }

  /** Called just before Glimmer removes the nodes, if it is going to. */
  willRemove(): void {}

  remove(): void {
    for (const node of this.nodes) read(node, 'parentNode')?.removeChild(node);
    this.recordNodes([]);
    forgetSpan(this);
  }
}
