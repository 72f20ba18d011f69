import { contains } from '../dom/tree.ts';
import { trackFocus } from '../dom/focus.ts';
import { moveNodes } from '../dom/move.ts';
import { markRange } from './origin.ts';

/** `undefined` means that the destination is not there yet. */
export type Destination = Node | 'in-place' | undefined;

type Parent = Node & { tagName?: string; namespaceURI?: string | null };

const HTML = 'http://www.w3.org/1999/xhtml';
const TABLE_PART = /^(table|thead|tbody|tfoot|tr|colgroup)$/i;

/**
 * What Glimmer takes for the parent of a portal's content.
 *
 * Glimmer remembers the parent of each block, so a bare `{{#if}}` crashes once
 * its nodes have moved. `{{in-element}}` re-creates its content for a new
 * destination, and a wrapper element would break `tbody`, `svg` and flex
 * parents. So the content is rendered into this object, which never changes.
 * It has the few members of an element that Glimmer uses, and applies them to
 * the run of siblings between two markers, wherever that is now.
 */
export class StandIn {
  readonly nodeType = 1;
  readonly nextSibling = null;

  /** The real parent, which decides the namespace of new elements. */
  private context?: Parent | null;
  private hasRawHTML = false;
  /** What Glimmer has inserted, for when the markers no longer tell. */
  private readonly inserted = new Set<Node>();
  private readonly head: Node;
  private readonly tail: Node;

  constructor(
    private readonly page: Document,
    private readonly anchor: Node,
  ) {
    // Unlike comments, empty text shows in no `innerHTML` and no `<title>`.
    this.head = page.createTextNode('');
    this.tail = page.createTextNode('');
    markRange(this.head, this.tail, anchor, this);
    trackFocus(page);
  }

  /** The top-level nodes, with those of portals that render in place here. */
  get nodes(): Node[] {
    const nodes = [];
    for (let node: Node | null = this.head; node; node = node.nextSibling) {
      nodes.push(node);
      if (node === this.tail) return nodes;
    }
    // Other code has emptied the destination, or normalized the markers away.
    return [this.head, ...this.inserted, this.tail];
  }

  contains(other: Node): boolean {
    return this.nodes.some((node) => contains(node, other));
  }

  /** Whether content that was built as plain HTML is right for this parent. */
  suits({ namespaceURI, tagName = '' }: Parent): boolean {
    return (
      ((namespaceURI ?? HTML) === HTML || tagName === 'foreignObject') &&
      !(this.hasRawHTML && TABLE_PART.test(tagName))
    );
  }

  /** With no destination, content waits at the anchor and is built as HTML. */
  moveTo(destination: Destination): void {
    const { parentNode, nextSibling } = this.anchor;
    this.context = destination === 'in-place' ? parentNode : destination;
    if (typeof destination === 'object') moveNodes(this.nodes, destination);
    else if (parentNode && nextSibling !== this.head)
      moveNodes(this.nodes, parentNode, nextSibling);
  }

  remove(): void {
    for (const node of this.nodes) this.removeChild(node);
  }

  // Glimmer calls the rest.

  get tagName(): string {
    return this.context?.tagName ?? 'DIV';
  }

  get namespaceURI(): string {
    return this.context?.namespaceURI ?? HTML;
  }

  get lastChild(): Node | null {
    return this.tail.previousSibling;
  }

  insertBefore(node: Node, reference: Node | null): void {
    const before = reference ?? this.tail;
    if (before.parentNode) before.parentNode.insertBefore(node, before);
    else this.context?.appendChild(node);
    this.inserted.add(node);
  }

  removeChild(node: Node): void {
    this.inserted.delete(node);
    node.parentNode?.removeChild(node);
  }

  insertAdjacentHTML(_position: 'beforeend', html: string): void {
    this.hasRawHTML = true;
    // Only an element can ask for HTML to be parsed as its parent would.
    const probe = this.page.createElement('template');
    this.insertBefore(probe, null);
    probe.insertAdjacentHTML('beforebegin', html);
    this.removeChild(probe);
  }

  /** Rehydration asks for the server's copy. Finding none, it renders anew. */
  querySelector(): null {
    return null;
  }
}
