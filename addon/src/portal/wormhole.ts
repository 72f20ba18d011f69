import { isDestroying, registerDestructor } from '@ember/destroyable';
import { tracked } from '@glimmer/tracking';
import { DEV } from 'esm-env';
import { documentOf } from '../app/owner.ts';
import { bareId, findById, isServer, scopesOf } from '../dom/ids.ts';
import { Arguments } from '../input/arguments.ts';
import { unwrap } from '../input/elements.ts';
import { reject } from '../input/input-error.ts';
import { isElement, isGiven } from '../input/values.ts';
import { inPhase } from '../phases.ts';
import type { Destination } from './content.ts';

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

const NAMES = ['to', 'destinationElementId', 'destinationElement'] as const;

const isId = (value: unknown): boolean => /string|number/.test(typeof value);

function adviceFor(value: unknown, unusable?: Node): string {
  if (unusable)
    return 'That is inside the wormhole. Choose an element outside.';
  if (!isGiven(value))
    return 'Pass an id as @to or an element as @destinationElement, or set @renderInPlace={{true}}.';
  return isId(value)
    ? `The element '#${bareId(String(value))}' is not in the DOM. Render it, correct the id, or set @waitForDestination={{true}}.`
    : 'Pass an element, such as document.body, or an id.';
}

/** Finds the destination that a wormhole's arguments name. */
export class Wormhole {
  readonly #input: Arguments<WormholeArgs>;
  readonly #page: Document;
  #placeholder?: Node;
  #lastSeen: Destination;
  #observer?: MutationObserver;
  @tracked private destinationChanges = 0;

  constructor(component: { args: object }) {
    this.#input = new Arguments('<EmberWormhole>', component);
    this.#page = documentOf(component);
    registerDestructor(component, () => this.#observer?.disconnect());
  }

  /** The argument that names the destination. If none does, the one to blame in the error. */
  get #name(): (typeof NAMES)[number] {
    if (isGiven(this.#input.get('destinationElement')))
      return 'destinationElement';
    const given: WormholeArgs = this.#input.component.args;
    return (
      NAMES.find((name) => isGiven(given[name])) ??
      NAMES.find((name) => isGiven(this.#input.get(name))) ??
      NAMES.find((name) => name in given) ??
      'to'
    );
  }

  get waits(): boolean {
    return this.#input.flag('waitForDestination');
  }

  #find(): Destination {
    if (this.#input.flag('renderInPlace')) return 'in-place';
    const value = this.#input.get(this.#name);
    if (isId(value))
      return findById(String(value), scopesOf(this.#page, this.#placeholder));
    const node = unwrap(value);
    if (isElement(node) || node?.nodeType === 11) return node;
  }

  readonly destination = (placeholder: Node): Destination => {
    void this.destinationChanges;
    this.#placeholder = placeholder;
    // Start watching after the render, when the placeholder is in its final
    // document or shadow root.
    if (this.waits || this.#observer) inPhase('move', this.#watch);
    return (this.#lastSeen = this.#find());
  };

  readonly #watch = (): void => {
    this.#observer?.disconnect();
    // A server's document has no observers, and does not change after rendering.
    if (
      isDestroying(this.#input.component) ||
      !this.waits ||
      isServer(this.#page)
    )
      return;
    this.#observer = new MutationObserver(() => {
      if (this.#find() !== this.#lastSeen) this.destinationChanges++;
    });
    for (const scope of scopesOf(this.#page, this.#placeholder))
      this.#observer.observe(scope, {
        subtree: true,
        childList: true,
        attributeFilter: ['id'],
      });
  };

  readonly explain = (unusable?: Node): void => {
    const value = this.#input.get(this.#name);
    const mayArrive = !unusable && (isId(value) || !isGiven(value));
    // A server cannot see the elements of index.html, so only a browser reports.
    if (isServer(this.#page) || (this.waits && mayArrive)) return;
    this.#input.attempt(() =>
      reject(this.#name, value, DEV && adviceFor(value, unusable)),
    );
  };
}
