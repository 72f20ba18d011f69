import { focused, trackFocus } from '../dom/focus.ts';
import { moveNodes } from '../dom/move.ts';
import { read } from '../dom/native.ts';
import { contains } from '../dom/tree.ts';
import { isNode } from '../input/values.ts';
import { inPhase } from '../phases.ts';
import { markRange } from './origin.ts';

/** `undefined` means that the destination is not there yet. */
export type Destination = Node | 'in-place' | undefined;

/** A portal's nodes: the run of siblings from `head` to `tail`. */
export class Content {
  #nodes: Node[] = [];
  #holder?: Node;

  constructor(
    /** Where the portal is written. */
    readonly anchor: Node,
    /** What Glimmer renders into, and takes for the parent from then on. */
    readonly home: Element,
    readonly head: Node,
    readonly tail: Node,
  ) {
    markRange(this);
    trackFocus(home.ownerDocument);
  }

  /** With those of any portal that renders in place among them. */
  get nodes(): Node[] {
    const nodes = [];
    for (let node: Node | null = this.head; node;) {
      nodes.push(node);
      if (node === this.tail) return (this.#nodes = nodes);
      node = read(node, 'nextSibling');
    }
    // Other code has emptied the parent.
    return this.#nodes;
  }

  /** A place for it off the page. */
  get holder(): Node {
    return (this.#holder ??= this.home.ownerDocument.createDocumentFragment());
  }

  contains(other: Destination): boolean {
    return isNode(other) && this.nodes.some((node) => contains(node, other));
  }

  /** Puts it last in a destination, or else after the anchor. */
  moveTo(destination: Destination, keepState?: boolean): void {
    const { nodes, head, tail, anchor } = this;
    const [parent, before, isThere] = isNode(destination)
      ? [
          destination,
          null,
          tail.parentNode === destination && !tail.nextSibling,
        ]
      : [anchor.parentNode, anchor.nextSibling, anchor.nextSibling === head];
    if (!parent || isThere) return;

    const restoreFocus = moveNodes(nodes, parent, before, keepState);
    // Under a modal, the new place is inert until the `cover` phase.
    if (restoreFocus) inPhase('focus', () => focused() ?? restoreFocus());
  }

  remove(): void {
    for (const node of this.nodes) read(node, 'parentNode')?.removeChild(node);
  }
}
