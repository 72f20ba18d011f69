import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { documentOf } from '../app/owner.ts';
import { read } from '../dom/native.ts';
import { isElement } from '../input/values.ts';
import { inPhase } from '../phases.ts';
import { Content, type Destination } from './content.ts';
import { finishFailedRenders, noteRenderStart } from './failed-render.ts';
import { OnCommit } from './on-commit.ts';
import { createPlaceholder, Placeholder } from './placeholder.gts';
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
     * render is complete. `placeholder` marks where the portal is written.
     */
    destination: (placeholder: Node) => Destination;
    /**
     * Called in the `move` phase when there is still no destination, or with
     * the destination when that lies inside the content.
     */
    onMissing?: (unusable?: Node) => void;
    /**
     * Keeps the content off the page while there is no destination, and does
     * not render it before the first one. Otherwise it stays where it was.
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
 * `{{in-element}}` renders afresh when its element changes, so it is given the
 * first parent only, and never learns of a move.
 */
export default class Portal extends Component<PortalSignature> {
  private readonly placeholder = createPlaceholder(this);
  readonly #page = documentOf(this);
  #mode = renderModeOf(this);
  #content?: Content;
  /** What the template renders. It stays the same even if the content changes its markers. */
  #rendered?: Pick<Content, 'home' | 'head' | 'tail'>;
  /** Where the content was last put. It is `null` until the first commit. */
  #current: Destination | null = null;
  /** Whether a render has finished with the content in it, so that it may have state. */
  #hasState = false;
  @tracked private restarts = 0;

  private get destination(): Destination {
    void this.restarts;
    return this.args.destination(this.placeholder);
  }

  // Lazy, because the placeholder has to be in the DOM first.
  private get rendered(): Pick<Content, 'home' | 'head' | 'tail'> | undefined {
    const { destination } = this;
    if (!this.#content && (destination || !this.args.waits))
      this.#createContent(destination);
    return this.#rendered;
  }

  #createContent(destination: Destination): void {
    const Type = this.args.contentType ?? Content;
    const marker = (text: string) =>
      this.#mode === 'serialize'
        ? this.#page.createComment(text)
        : Type.createMarker(this.#page);
    this.#content = new Type(
      this.placeholder,
      this.#homeIn(
        destination === 'in-place' ? this.placeholder.parentNode : destination,
      ),
      marker(COPY_START),
      marker(COPY_END),
    );
    noteRenderStart(this.#content);
    const { home, head, tail } = this.#content;
    this.#rendered = { home, head, tail };
  }

  /**
   * What `{{in-element}}` renders into: the parent itself where possible, or
   * else a detached element whose children get the right namespace.
   */
  #homeIn(parent?: Node | null): Element {
    if (isElement(parent) && !this.#mode) return parent;
    if (isForeign(parent) || (isElement(parent) && this.#mode === 'serialize'))
      return this.#page.createElementNS(parent.namespaceURI, parent.tagName);
    // In a `template`, raw HTML may be the rows of a table. A `div` would drop them.
    return this.#page.createElement('template');
  }

  /** Returns whether the content is now at `destination`. */
  #moveTo(destination: Destination): boolean {
    const content = this.#content;
    const current = this.#current;
    if (!content) return !!destination;
    const isUsable = !!destination && !content.contains(destination);
    const fallback = this.args.waits
      ? content.fragment
      : (current ?? undefined);
    const next = isUsable ? destination : fallback;
    if (next !== current) content.moveTo(next, this.#hasState);
    this.#current = next;
    // An element cannot change its namespace. If the destination turns out to
    // be an `<svg>` that came later in the render, render the block again.
    if (!current && isForeign(next) && !isForeign(content.home))
      inPhase('move', this.#restart);
    return isUsable;
  }

  readonly #restart = (): void => {
    this.#content?.remove();
    this.#content = this.#rendered = undefined;
    this.#current = null;
    this.restarts++;
  };

  // Moving waits for the end of the render: Glimmer may be using these nodes
  // as its cursor, and restoring focus runs the app's handlers.
  private readonly commit = (): void => {
    if (this.#content) finishFailedRenders(this.#content);
    this.#moveTo(this.destination);
    if (this.#mode === 'rehydrate') {
      this.#mode = undefined;
      finishRehydration(this, this.#content?.head.parentNode);
    }

    // Ask again once modifiers have run and other portals have moved, because
    // either may supply the destination.
    inPhase('move', () => {
      if (this.isDestroying) return;
      const { destination } = this;
      if (!this.#moveTo(destination))
        this.args.onMissing?.(destination as Node | undefined);
      else if (!this.#content) this.#restart();
      this.#hasState = !!this.#content;
    });
  };

  private readonly teardown = (): void => this.#content?.willRemove();

  override willDestroy(): void {
    super.willDestroy();
    this.#content?.remove();
    // An `{{in-element}}` further out keeps the last component of its first render alive.
    this.#content = undefined;
  }

  <template>
    <OnCommit
      @watch={{this.destination}}
      @run={{this.commit}}
      @teardown={{this.teardown}}
    /><Placeholder @node={{this.placeholder}} />
    {{~#if this.rendered~}}
      {{~#in-element this.rendered.home insertBefore=null~}}
        {{~this.rendered.head}}{{yield}}{{this.rendered.tail~}}
      {{~/in-element~}}
    {{~/if~}}
  </template>
}
