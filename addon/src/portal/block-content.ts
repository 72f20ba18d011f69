import { read } from '../dom/native.ts';
import { Content, type Destination } from './content.ts';

/** The contents that rely on each parent to forward. */
const forwarders = new WeakMap<Node, Set<Content>>();

/**
 * Glimmer remembers the parent of each `{{#if}}` and `{{#each}}`, and updates
 * the block with that parent's `insertBefore` and `removeChild`. Both throw
 * once the nodes have moved, so the parent passes the calls to where they are.
 */
function forward(parent: Node, content: Content): () => void {
  const native = Object.getPrototypeOf(parent) as Node;
  const users = forwarders.get(parent) ?? new Set();
  forwarders.set(parent, users.add(content));

  const parentOf = (node: Node | null) =>
    (node && read(node, 'parentNode')) ?? parent;
  const methods = {
    insertBefore: (node: Node, before: Node | null) =>
      native.insertBefore.call(parentOf(before), node, before),
    removeChild: (node: Node) => native.removeChild.call(parentOf(node), node),
  };
  Object.assign(parent, methods);

  return () => {
    users.delete(content);
    if (!users.size)
      for (const name in methods) Reflect.deleteProperty(parent, name);
  };
}

/** Content that may have blocks at its top level, as a wormhole's does. */
export class BlockContent extends Content {
  #left = new Map<Node, () => void>();
  #parent: Node = this.home;
  #observer?: MutationObserver;

  override moveTo(destination: Destination, keepState?: boolean): void {
    super.moveTo(destination, keepState);
    const previous = this.#parent;
    const parent = this.head.parentNode ?? previous;
    if (parent !== previous) this.#left.set(previous, forward(previous, this));
    this.#parent = parent;

    this.#observer?.disconnect();
    // A server's nodes have no `baseURI`, and no observers.
    if (parent === destination && parent.baseURI)
      this.#watch(parent, () => {
        // Reading the nodes also remembers them.
        if (!this.nodes[0]!.parentNode) this.#setAside(parent);
      });
  }

  /**
   * Other code has emptied the destination. Glimmer needs the nodes to be
   * siblings, so they wait together until it next changes them.
   */
  #setAside(destination: Node): void {
    this.moveTo(this.holder);
    this.#watch(this.holder, () => this.moveTo(destination));
  }

  #watch(parent: Node, callback: () => void): void {
    this.#observer?.disconnect();
    this.#observer = new MutationObserver(callback);
    this.#observer.observe(parent, { childList: true });
  }

  override remove(): void {
    this.#observer?.disconnect();
    super.remove();
    this.#left.forEach((stop) => stop());
  }
}
