import { schedule } from '@ember/runloop';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { inPhase } from '../phases.ts';
import { documentOf } from '../app/owner.ts';
import { rememberScroll } from '../dom/move.ts';
import { OnCommit } from './on-commit.ts';
import { endsInPortal } from './origin.ts';
import { StandIn, type Destination } from './stand-in.ts';

export type { Destination };

export interface PortalSignature {
  Args: {
    /**
     * Says where the content belongs. It is tracked, and asked again once the
     * render is complete. `anchor` marks where the portal is written.
     */
    destination: (anchor: Node) => Destination;
    /**
     * Called in `afterRender` when there is still no destination, or with the
     * destination when that lies inside the content. The content stays put.
     */
    onMissing?: (unusable?: Node) => void;
  };
  Blocks: { default: [] };
}

const overtaken = new WeakSet<Node>();

/** Renders its block somewhere else, and moves the live nodes on a change. */
export default class Portal extends Component<PortalSignature> {
  private readonly page = documentOf(this);
  private readonly anchor = this.page.createTextNode('');
  private content?: StandIn;
  private current: Destination;
  private isNew = true;
  /** Takes over from content that was built for the wrong kind of parent. */
  @tracked private rebuilt?: StandIn;

  private get destination(): Destination {
    return this.args.destination(this.anchor);
  }

  // Lazy, because the anchor has to be in the DOM first.
  private get standIn(): Element {
    // It has every member of an element that Glimmer uses.
    return (this.rebuilt ?? this.content ?? this.open()) as unknown as Element;
  }

  private open(): StandIn {
    this.content = new StandIn(this.page, this.anchor);
    this.content.moveTo((this.current = this.destination));
    return this.content;
  }

  /** Returns whether the content is now at `destination`. */
  private moveTo(destination: Destination): boolean {
    const { content, current } = this;
    if (!content || !destination) return false;
    if (destination === current) return true;
    const isNode = destination !== 'in-place';
    if (isNode && content.contains(destination)) return false;

    const restoreScroll = rememberScroll(this.isNew ? [] : content.nodes);
    content.moveTo((this.current = destination));
    restoreScroll();
    if (isNode && !current && !content.suits(destination)) {
      // An element cannot change its namespace, so a late `<svg>` means
      // starting again. So do rows that were parsed outside a table.
      schedule('actions', () => {
        content.remove();
        if (!this.isDestroying) this.rebuilt = this.open();
      });
    }
    return true;
  }

  // Moving waits for the end of the render: Glimmer may be using these nodes
  // as its cursor, and restoring focus runs the app's handlers.
  private readonly commit = (): void => {
    const first = this.current;
    this.moveTo(this.destination);
    if (this.isNew) this.keepOrder(first !== this.current);
    this.isNew = false;

    // By then modifiers have run, and other portals have left or arrived.
    inPhase('move', () => {
      if (this.isDestroying) return;
      const { destination } = this;
      if (!this.moveTo(destination))
        this.args.onMissing?.(destination as Node | undefined);
    });
  };

  /**
   * New content goes last, in template order. But a portal written before its
   * destination is late, and one written inside it is early.
   */
  private keepOrder(isLate: boolean): void {
    const { current } = this;
    if (typeof current !== 'object') return;
    if (!isLate) {
      if (endsInPortal(current) && !overtaken.has(current)) return;
      this.content?.moveTo(current);
    }
    // The other new portals there have to follow, to stay in order.
    overtaken.add(current);
    schedule('actions', () => overtaken.delete(current));
  }

  override willDestroy(): void {
    super.willDestroy();
    this.content?.remove();
  }

  <template>
    <OnCommit @watch={{this.destination}} @run={{this.commit}} />
    {{~this.anchor~}}
    {{~#in-element this.standIn insertBefore=null~}}
      {{~yield~}}
    {{~/in-element~}}
  </template>
}
