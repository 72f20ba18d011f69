import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { documentOf } from '../app/owner.ts';
import { createMarker } from '../dom/marker.ts';
import { read } from '../dom/native.ts';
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
     * the destination when that lies inside the content.
     */
    onMissing?: (unusable?: Node) => void;
    /**
     * With no destination, content usually stays where it is. This keeps it off
     * the page, and does not render it until there has been one.
     */
    waits?: boolean;
    /** Pass `BlockContent`, unless the block is one element. */
    contentType?: typeof Content;
  };
  Blocks: { default: [] };
}

/** Whether a parent's children are SVG or MathML elements. */
const isForeign = (parent: unknown): parent is Element =>
  isElement(parent) &&
  !read(parent, 'namespaceURI')!.endsWith('xhtml') &&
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
  /** Where the content was last put. It is `null` until the first commit. */
  #current: Destination | null = null;
  /** Whether a render has finished with the content in it, so that it may have state. */
  #hasState = false;
  @tracked private restarts = 0;

  private get destination(): Destination {
    void this.restarts;
    return this.args.destination(this.anchor);
  }

  // Lazy, because the anchor has to be in the DOM first.
  private get content(): Content | undefined {
    const { destination } = this;
    if (!this.#content && (destination || !this.args.waits))
      this.#createContent(destination);
    return this.#content;
  }

  #createContent(destination: Destination): void {
    const marker = (text: string) =>
      this.#mode === 'serialize'
        ? this.#page.createComment(text)
        : createMarker(this.#page);
    this.#content = new (this.args.contentType ?? Content)(
      this.anchor,
      this.#homeIn(
        destination === 'in-place' ? this.anchor.parentNode : destination,
      ),
      marker(COPY_START),
      marker(COPY_END),
    );
  }

  /** The parent itself where possible, or else a spare element of the same kind. */
  #homeIn(parent?: Node | null): Element {
    if (isElement(parent) && !this.#mode) return parent;
    if (isForeign(parent) || (isElement(parent) && this.#mode === 'serialize'))
      return this.#page.createElementNS(parent.namespaceURI, parent.tagName);
    // Unlike a `div`, it lets raw HTML be the rows of a table.
    return this.#page.createElement('template');
  }

  /** Returns whether the content is now at `destination`. */
  #moveTo(destination: Destination): boolean {
    const content = this.#content;
    const current = this.#current;
    if (!content) return !!destination;
    const isUsable = !!destination && !content.contains(destination);
    const fallback = this.args.waits ? content.holder : (current ?? undefined);
    const next = isUsable ? destination : fallback;
    if (next !== current) content.moveTo(next, this.#hasState);
    this.#current = next;
    // An element cannot change its namespace, so a late `<svg>` means starting again.
    if (!current && isForeign(next) && !isForeign(content.home))
      inPhase('move', this.#restart);
    return isUsable;
  }

  readonly #restart = (): void => {
    this.#content?.remove();
    this.#content = undefined;
    this.#current = null;
    this.restarts++;
  };

  // Moving waits for the end of the render: Glimmer may be using these nodes
  // as its cursor, and restoring focus runs the app's handlers.
  private readonly commit = (): void => {
    this.#moveTo(this.destination);
    if (this.#mode === 'rehydrate') {
      this.#mode = undefined;
      finishRehydration(this, this.#content?.head.parentNode);
    }

    // By then modifiers have run, and other portals have left or arrived.
    inPhase('move', () => {
      if (this.isDestroying) return;
      const { destination } = this;
      if (!this.#moveTo(destination))
        this.args.onMissing?.(destination as Node | undefined);
      else if (!this.#content) this.#restart();
      this.#hasState = !!this.#content;
    });
  };

  override willDestroy(): void {
    super.willDestroy();
    this.#content?.remove();
  }

  <template>
    <OnCommit @watch={{this.destination}} @run={{this.commit}} /><Anchor
      @node={{this.anchor}}
    />
    {{~#if this.content~}}
      {{~#in-element this.content.home insertBefore=null~}}
        {{~this.content.head}}{{yield}}{{this.content.tail~}}
      {{~/in-element~}}
    {{~/if~}}
  </template>
}
