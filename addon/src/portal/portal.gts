import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { documentOf } from '../app/owner.ts';
import { createMarker } from '../dom/marker.ts';
import { isElement } from '../input/values.ts';
import { inPhase } from '../phases.ts';
import { Anchor, createAnchor } from './anchor.gts';
import { Content, type Destination } from './content.ts';
import { OnCommit } from './on-commit.ts';
import {
  COPY_END,
  COPY_START,
  finishRehydration,
  renderModeOf,
} from './rehydration.ts';

export type { Destination };

export interface PortalSignature {
  Args: {
    /**
     * Says where the content belongs. It is tracked, and asked again once the
     * render is complete. `anchor` marks where the portal is written.
     */
    destination: (anchor: Node) => Destination;
    /**
     * Called in the `move` phase when there is still no destination, or with
     * the destination when that lies inside the content. The content stays put.
     */
    onMissing?: (unusable?: Node) => void;
    /** Pass `BlockContent`, unless the block is one element. */
    contentType?: typeof Content;
  };
  Blocks: { default: [] };
}

/** Whether a parent's children are SVG or MathML elements. */
const isForeign = (parent: unknown): parent is Element =>
  isElement(parent) &&
  !parent.namespaceURI!.endsWith('xhtml') &&
  parent.tagName !== 'foreignObject';

/**
 * Renders its block somewhere else, and moves the live nodes on a change.
 * `{{in-element}}` would render them afresh, so it never hears of the change.
 */
export default class Portal extends Component<PortalSignature> {
  private readonly anchor = createAnchor(this);
  readonly #page = documentOf(this);
  #mode = renderModeOf(this);
  #content?: Content;
  #current: Destination;
  /** Whether the content has been through a paint, and so may have state. */
  #isSettled = false;
  #isPlaced = false;
  @tracked private rebuilds = 0;

  get #destination(): Destination {
    return this.args.destination(this.anchor);
  }

  private get inputs(): unknown {
    return [this.#destination, this.rebuilds];
  }

  // Lazy, because the anchor has to be in the DOM first.
  private get content(): Content {
    void this.rebuilds;
    return this.#content ?? this.#createContent();
  }

  #createContent(): Content {
    const page = this.#page;
    const marker = (text: string) =>
      this.#mode === 'serialize'
        ? page.createComment(text)
        : createMarker(page);
    this.#content = new (this.args.contentType ?? Content)(
      this.anchor,
      this.#chooseHome(),
      marker(COPY_START),
      marker(COPY_END),
    );
    return this.#content;
  }

  /** The destination where it can be, or else a spare element of the same kind. */
  #chooseHome(): Element {
    const destination = this.#destination;
    const parent =
      destination === 'in-place' ? this.anchor.parentNode : destination;
    if (isElement(parent) && !this.#mode) return parent;
    if (isForeign(parent) || (isElement(parent) && this.#mode === 'serialize'))
      return this.#page.createElementNS(parent.namespaceURI, parent.tagName);
    // Unlike a `div`, it lets raw HTML be the rows of a table.
    return this.#page.createElement('template');
  }

  /** Returns whether the content is now at `destination`. */
  #moveTo(destination: Destination): boolean {
    const content = this.#content;
    const isNode = typeof destination === 'object';
    const isUsable =
      !!destination && !(isNode && content?.contains(destination));
    const next = isUsable ? destination : this.#current;
    if (!content || (this.#isPlaced && next === this.#current)) return isUsable;

    content.moveTo(next, this.#isSettled);
    this.#isPlaced = true;
    if (!this.#current && isNode && isForeign(next) && !isForeign(content.home))
      inPhase('move', this.#rebuild);
    this.#current = next;
    return isUsable;
  }

  /** An element cannot change its namespace, so a late `<svg>` means starting again. */
  readonly #rebuild = (): void => {
    this.#content?.remove();
    this.#content = undefined;
    this.#isPlaced = false;
    if (!this.isDestroying) this.rebuilds++;
  };

  // Moving waits for the end of the render: Glimmer may be using these nodes
  // as its cursor, and restoring focus runs the app's handlers.
  private readonly commit = (): void => {
    this.#moveTo(this.#destination);

    // By then modifiers have run, and other portals have left or arrived.
    inPhase('move', () => {
      if (this.isDestroying) return;
      const destination = this.#destination;
      if (!this.#moveTo(destination))
        this.args.onMissing?.(destination as Node | undefined);
      this.#isSettled = true;
    });
    if (this.#mode !== 'rehydrate') return;
    this.#mode = undefined;
    finishRehydration(this, this.#content!.head.parentNode!);
  };

  override willDestroy(): void {
    super.willDestroy();
    this.#content?.remove();
  }

  <template>
    <OnCommit @watch={{this.inputs}} @run={{this.commit}} />
    {{~!~}}
    <Anchor @node={{this.anchor}} />
    {{~#let this.content as |content|~}}
      {{~#in-element content.home insertBefore=null~}}
        {{~content.head}}{{yield}}{{content.tail~}}
      {{~/in-element~}}
    {{~/let~}}
  </template>
}
