import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { DEV } from 'esm-env';
import { inPhase } from '../phases.ts';
import { documentOf } from '../app/owner.ts';
import { toElement } from '../input/elements.ts';
import { reject } from '../input/input-error.ts';
import { blame, report } from '../input/report.ts';
import { isGiven, isNode, toFlag } from '../input/values.ts';
import { bareId, findById, isServer, scopesOf } from '../dom/ids.ts';
import { OnCommit } from '../portal/on-commit.ts';
import Portal, { type Destination } from '../portal/portal.gts';
import { watchIds } from '../portal/watch.ts';

export interface EmberWormholeSignature {
  Args: {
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
  };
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

/**
 * Renders its block at the end of another element, with no wrapper. When the
 * destination changes, the same nodes move, and keep their state and focus.
 */
export default class EmberWormhole extends Component<EmberWormholeSignature> {
  readonly #page = documentOf(this);
  /** Tells which shadow root or frame the wormhole is written in. */
  private readonly marker = this.#page.createTextNode('');
  /** Holds the content while an awaited destination is away. */
  #limbo?: DocumentFragment;
  #hasRendered = false;
  #lastSeen: Destination;
  #stopWatching?: () => void;
  @tracked private sightings = 0;

  /** A subclass may give any argument as a field. */
  #arg(name: keyof EmberWormholeSignature['Args']): unknown {
    return this.args[name] ?? Reflect.get(this, name);
  }

  /** The argument that names the destination. */
  get #name(): (typeof NAMES)[number] {
    if (isGiven(this.#arg('destinationElement'))) return 'destinationElement';
    return (
      NAMES.find((name) => isGiven(this.#arg(name))) ??
      NAMES.find((name) => name in this.args) ??
      'to'
    );
  }

  private get waits(): boolean {
    return toFlag(this.#arg('waitForDestination'));
  }

  /** Throws for a value that could never name a destination. */
  #lookUp(): Destination {
    if (toFlag(this.#arg('renderInPlace'))) return 'in-place';
    const value = this.#arg(this.#name);
    if (!isGiven(value)) return;
    if (typeof value === 'string' || typeof value === 'number')
      return findById(String(value), scopesOf(this.#page, this.marker));
    const node = isNode(value) ? value : toElement(this.#name, value);
    return node.nodeType === 1 || node.nodeType === 11
      ? node
      : reject(
          this.#name,
          value,
          DEV && 'Pass an element, such as document.body.',
        );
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
    return (this.#hasRendered ||= !this.waits || !!this.#find());
  }

  private readonly destination = (): Destination => {
    void this.sightings;
    this.#lastSeen = this.#find();
    return this.#lastSeen ?? this.#waitingRoom();
  };

  #waitingRoom(): Destination {
    if (this.waits)
      return (this.#limbo ??= this.#page.createDocumentFragment());
  }

  private get request(): unknown[] {
    return [this.waits, this.#arg(this.#name)];
  }

  private readonly watch = (): void => {
    this.#stopWatching?.();
    if (!this.waits) return;
    const check = (): void => {
      if (!this.isDestroying && this.#find() !== this.#lastSeen)
        this.sightings++;
    };
    // By then the wormhole itself has reached its shadow root or frame.
    inPhase('move', () => {
      if (this.isDestroying) return;
      this.#stopWatching?.();
      this.#stopWatching = watchIds(scopesOf(this.#page, this.marker), check);
      // No amount of waiting would help a value of the wrong kind.
      this.#reporting(() => this.#lookUp());
      check();
    });
  };

  private readonly explain = (unusable?: Node): void => {
    this.#reporting(() => {
      this.#lookUp();
      const value = this.#arg(this.#name);
      reject(this.#name, value, DEV && adviceFor(value, unusable));
    });
  };

  #reporting(attempt: () => unknown): void {
    // A server cannot see destinations in index.html. The browser will judge.
    if (isServer(this.#page)) return;
    try {
      attempt();
    } catch (error) {
      report(blame(error, '<EmberWormhole>'));
    }
  }

  override willDestroy(): void {
    super.willDestroy();
    this.#stopWatching?.();
  }

  <template>
    <OnCommit @watch={{this.request}} @run={{this.watch}} />
    {{~this.marker~}}
    {{~#if this.isShown~}}
      <Portal @destination={{this.destination}} @onMissing={{this.explain}}>
        {{~yield~}}
      </Portal>
    {{~/if~}}
  </template>
}
