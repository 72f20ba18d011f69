import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { DEV } from 'esm-env';
import { documentOf } from '../app/owner.ts';
import { bareId, findById, isServer, scopesOf } from '../dom/ids.ts';
import type { Arguments } from '../input/arguments.ts';
import { toElement } from '../input/elements.ts';
import { reject } from '../input/input-error.ts';
import { isGiven, isNode } from '../input/values.ts';
import { inPhase } from '../phases.ts';
import { Anchor, createAnchor } from './anchor.gts';
import { BlockContent } from './block-content.ts';
import { OnCommit } from './on-commit.ts';
import Portal, { type Destination } from './portal.gts';

export interface WormholeArgs {
  /** The id of the destination, with or without a `#`. */
  to?: string | null;
  /** Another name for `@to`. */
  destinationElementId?: string | null;
  /** The destination itself: an element or a shadow root. Wins over an id. */
  destinationElement?: Element | DocumentFragment | null;
  /** Renders the block where it is written. Wins over any destination. */
  renderInPlace?: boolean;
  /**
   * Renders nothing until the destination exists, instead of raising an
   * error, and follows when another element takes over the id.
   */
  waitForDestination?: boolean;
}

interface WormholeSignature {
  Args: { input: Arguments<WormholeArgs> };
  Blocks: { default: [] };
}

const NAMES = ['to', 'destinationElementId', 'destinationElement'] as const;

function adviceFor(value: unknown, unusable?: Node): string {
  if (unusable)
    return 'That is inside the wormhole. Choose an element outside.';
  return isGiven(value)
    ? `The element '#${bareId(String(value))}' is not in the DOM. Render it, correct the id, or set @waitForDestination={{true}}.`
    : 'Pass an id as @to or an element as @destinationElement, or set @renderInPlace={{true}}.';
}

/** A portal to the destination that a wormhole's arguments name. */
export default class Wormhole extends Component<WormholeSignature> {
  readonly #page = documentOf(this);
  /** Tells which shadow root or frame the wormhole is written in. */
  private readonly anchor = createAnchor(this);
  /** Holds the content while an awaited destination is away. */
  #holder?: DocumentFragment;
  #hasRendered = false;
  #lastSeen: Destination;
  #observer?: MutationObserver;
  @tracked private sightings = 0;

  /** The argument that names the destination, or should have. */
  get #name(): (typeof NAMES)[number] {
    const { input } = this.args;
    if (isGiven(input.get('destinationElement'))) return 'destinationElement';
    const given: WormholeArgs = input.component.args;
    return (
      NAMES.find((name) => isGiven(given[name])) ??
      NAMES.find((name) => isGiven(input.get(name))) ??
      NAMES.find((name) => name in given) ??
      'to'
    );
  }

  get #value(): unknown {
    return this.args.input.get(this.#name);
  }

  get #waits(): boolean {
    return this.args.input.flag('waitForDestination');
  }

  /** Throws for a value that could never name a destination. */
  #lookUp(): Destination {
    if (this.args.input.flag('renderInPlace')) return 'in-place';
    const value = this.#value;
    if (!isGiven(value)) return;
    if (typeof value === 'string' || typeof value === 'number')
      return findById(String(value), scopesOf(this.#page, this.anchor));
    return isNode(value) && value.nodeType === 11
      ? value
      : toElement(this.#name, value);
  }

  #find(): Destination {
    try {
      return this.#lookUp();
    } catch {
      // `explain` reports it, outside the render.
    }
  }

  private get isShown(): boolean {
    void this.sightings;
    return this.#show();
  }

  // Once rendered, content is kept, so that its state outlives a destination.
  #show(): boolean {
    return (this.#hasRendered ||= !this.#waits || !!this.#find());
  }

  private readonly destination = (): Destination => {
    void this.sightings;
    this.#lastSeen = this.#find();
    if (this.#lastSeen || !this.#waits) return this.#lastSeen;
    return (this.#holder ??= this.#page.createDocumentFragment());
  };

  private get request(): unknown {
    return [this.#waits, this.#value];
  }

  // By the `move` phase, the wormhole has reached its shadow root or frame.
  private readonly commit = (): void => inPhase('move', this.#watch);

  readonly #watch = (): void => {
    this.#observer?.disconnect();
    if (this.isDestroying || !this.#waits) return;
    const check = (): void => {
      if (!this.isDestroying && this.#find() !== this.#lastSeen)
        this.sightings++;
    };
    check();
    // A server's document has no observers, and does not change after rendering.
    if (isServer(this.#page)) return;
    // No amount of waiting would help a value of the wrong kind.
    this.args.input.attempt(() => this.#lookUp());
    this.#observer = new MutationObserver(check);
    for (const scope of scopesOf(this.#page, this.anchor))
      this.#observer.observe(scope, {
        subtree: true,
        childList: true,
        attributeFilter: ['id'],
      });
  };

  private readonly explain = (unusable?: Node): void => {
    // A server cannot see destinations in index.html. The browser will judge.
    if (isServer(this.#page)) return;
    this.args.input.attempt(() => {
      this.#lookUp();
      reject(this.#name, this.#value, DEV && adviceFor(this.#value, unusable));
    });
  };

  override willDestroy(): void {
    super.willDestroy();
    this.#observer?.disconnect();
  }

  <template>
    <OnCommit @watch={{this.request}} @run={{this.commit}} />
    {{~!~}}
    <Anchor @node={{this.anchor}} />
    {{~#if this.isShown~}}
      <Portal
        @destination={{this.destination}}
        @onMissing={{this.explain}}
        @contentType={{BlockContent}}
      >{{yield}}</Portal>
    {{~/if~}}
  </template>
}
