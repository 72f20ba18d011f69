import { Content, type Destination } from './content.ts';
import { forwardCalls } from './forward.ts';
import { spansByMarker, watchers } from './origin.ts';
import { ParentWatcher, type WatchedSpan } from './parent-watcher.ts';
import { createMarker } from './placeholder.gts';

/** How often the markers are put back after `normalize()`, before they become comments. */
const MAX_RESTORES = 50;

/** Content that may have text and blocks at its top level, as a wormhole's does. */
export class BlockContent extends Content implements WatchedSpan {
  /** Apps' tests compare a destination's `innerHTML`, where a comment would show. */
  static override createMarker = (page: Document): Node =>
    page.createTextNode('');

  /** For each parent that it has left, what ends the forwarding of Glimmer's calls. */
  readonly #formerParents = new Map<Node, () => void>();
  #parent: Node = this.home;
  #watcher?: ParentWatcher;
  #destination: Destination;
  /** The destination that other code emptied, while the nodes wait in `fragment`. */
  #emptied?: Node;
  #restores = 0;

  override get nodes(): Node[] {
    this.#watcher?.flush();
    return super.nodes;
  }

  get isRendered(): boolean {
    return (
      typeof this.#destination === 'object' || !!this.placeholder.parentNode
    );
  }

  override moveTo(destination: Destination, keepState?: boolean): void {
    const { nodes } = this;
    const left = this.head.parentNode;
    // Wormholes that render in place at the top level go along.
    const movers = nodes.flatMap((node) => {
      const span = spansByMarker.get(node);
      return span instanceof BlockContent && node === span.head ? span : [];
    });
    const watched = movers.filter((mover) => mover.#watcher || mover === this);
    for (const mover of watched) mover.#stopWatching();

    this.#destination = destination;
    this.#emptied = undefined;
    super.moveTo(destination, keepState);

    const previous = this.#parent;
    const parent = this.head.parentNode ?? previous;
    if (parent !== previous)
      this.#formerParents.set(previous, forwardCalls(previous, this));
    this.#parent = parent;

    // A server's nodes have no `baseURI`, and no observers.
    if (!parent.baseURI) return;
    // Let the watchers take in the move before the movers are watched again.
    for (const each of [left, parent]) if (each) watchers.get(each)?.flush();
    for (const mover of watched) {
      mover.#watcher = ParentWatcher.of(parent);
      mover.#watcher.add(mover);
    }
  }

  didChange(wasNormalized: boolean): void {
    // Code that calls `normalize()` on every mutation would answer us for ever.
    if (wasNormalized && ++this.#restores > MAX_RESTORES) this.#useComments();
    this.recordNodes();

    const destination = this.#destination;
    if (this.#emptied) this.moveTo(this.#emptied);
    else if (!this.head.parentNode && typeof destination === 'object') {
      // Other code has emptied the destination. Glimmer needs the nodes to be
      // siblings, so they wait together, and go back when it next changes them.
      this.moveTo(this.fragment);
      this.#emptied = destination;
    }
  }

  #useComments(): void {
    for (const end of ['head', 'tail'] as const) {
      const comment = createMarker(this.home.ownerDocument);
      (this[end] as Text).replaceWith(comment);
      spansByMarker.delete(this[end]);
      spansByMarker.set(comment, this);
      this[end] = comment;
    }
  }

  #stopWatching(): void {
    this.#watcher?.delete(this);
    this.#watcher = undefined;
  }

  /** Glimmer's removal of plain text would look just like `normalize()`. */
  override willRemove(): void {
    this.recordNodes();
    this.#stopWatching();
  }

  override remove(): void {
    this.willRemove();
    super.remove();
    this.#formerParents.forEach((stopForwarding) => stopForwarding());
    this.#formerParents.clear();
  }
}
