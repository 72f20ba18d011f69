import { isDestroying } from '@ember/destroyable';
import { guidFor } from '@ember/object/internals';
import { next } from '@ember/runloop';
import { tracked } from '@glimmer/tracking';
import { DEV } from 'esm-env';
import { Revision } from '../app/revision.ts';
import type { Behaviour } from '../dialog/behaviour.ts';
import { findOpeners } from '../dialog/openers.ts';
import type { Layer, LayerOptions } from '../dialog/stack.ts';
import { patch, unpatch } from '../dom/patch.ts';
import type { Arguments } from '../input/arguments.ts';
import { reject } from '../input/input-error.ts';
import { isGiven } from '../input/values.ts';
import { inPhase } from '../phases.ts';
import type { PositionOptions, Target } from '../tether/options/types.ts';
import type { PopupState } from './popup.gts';

export interface DisclosureArgs extends PositionOptions {
  /** Whether it is open, for an app that controls it. Left out, it keeps its own state. */
  open?: boolean;
  /** Called with `true` or `false` when the user asks to open or close it. */
  onOpenChange?: (open: boolean) => unknown;
  /** What it is placed against, in place of the trigger: a selector, an element, or anything with `getBoundingClientRect()`. */
  target?: Target | null;
}

/** What a popover and a menu share: triggers, and content that they open. */
export abstract class Disclosure<
  Args extends DisclosureArgs = DisclosureArgs,
> implements PopupState {
  abstract readonly role: 'dialog' | 'menu';
  abstract readonly className: string;
  abstract readonly defaults: PositionOptions;
  abstract readonly behaviours: readonly Behaviour[];

  readonly id = guidFor(this);
  readonly #triggers = new Set<HTMLElement>();
  /** Triggers come and go during a render. */
  readonly #revision = new Revision();
  #trigger?: HTMLElement;
  #layer?: Layer;
  /** Replaced whole, so that a render can clear it without a tracked write. */
  @tracked private own = { open: false };

  constructor(readonly input: Arguments<Args>) {}

  get isOpen(): boolean {
    const { input, own } = this;
    // Checked now, and not at the first click.
    input.handler('onOpenChange');
    if (input.get('open') === undefined) return own.open;
    own.open = false;
    return input.flag('open');
  }

  /** The trigger that was used last. */
  get trigger(): HTMLElement | undefined {
    this.#revision.consume();
    return this.#trigger;
  }

  get target(): Target | undefined {
    const target = this.input.get('target');
    return isGiven(target) ? target : undefined;
  }

  get openers(): HTMLElement[] {
    return findOpeners();
  }

  get options(): Partial<LayerOptions> {
    const onClose = () => this.request(false);
    return { onClose, clickOutsideToClose: true, trigger: this.trigger };
  }

  request(open: boolean): void {
    if (open === this.isOpen || isDestroying(this.input.component)) return;
    this.own = { open };
    this.input.handler('onOpenChange')?.(open);
  }

  /** Waits out an event, whose other handlers and default action need the content. */
  readonly close = (event?: unknown): void => {
    if (event instanceof Event) next(() => this.request(false));
    else this.request(false);
  };

  protected openFrom(trigger: HTMLElement): void {
    this.#use(trigger);
    this.request(true);
  }

  protected toggle(trigger: HTMLElement): void {
    if (this.isOpen && trigger === this.#trigger) this.request(false);
    else this.openFrom(trigger);
  }

  abstract onTriggerClick(trigger: HTMLElement, event: MouseEvent): void;
  abstract onTriggerKey(trigger: HTMLElement, event: KeyboardEvent): void;

  /** Returns what removes it again. */
  addTrigger(trigger: HTMLElement): () => void {
    this.#triggers.add(trigger);
    this.#trigger ??= trigger;
    if (this.isOpen) this.#revision.invalidate();
    if (!this.#trigger.isConnected) this.#use(trigger);
    return () => {
      this.#triggers.delete(trigger);
      inPhase('move', this.#checkTrigger);
    };
  }

  #use(trigger: HTMLElement): void {
    if (trigger !== this.#trigger) this.#revision.invalidate();
    this.#trigger = trigger;
    // The click that did this may end before the next render.
    if (this.#layer) this.#layer.options.trigger = trigger;
  }

  /** One that was replaced in the same render has a successor by now. */
  readonly #checkTrigger = (): void => {
    if (this.#triggers.has(this.#trigger!)) return;
    if (this.isOpen && !this.target) this.request(false);
    const [other] = this.#triggers;
    if (other) this.#use(other);
  };

  /** Ties the open content and the trigger to each other. */
  protected readonly link: Behaviour = (layer, signal) => {
    const { container, openers, attempt } = layer;
    let linked: HTMLElement | undefined;
    this.#layer = layer;

    const tie = () => {
      if (linked) unpatch(linked, layer);
      unpatch(container, layer);
      if (signal.aborted) return void (this.#layer = undefined);
      linked = this.#trigger;
      if (!linked) {
        if (!this.target)
          attempt(() =>
            reject(
              'target',
              undefined,
              DEV && 'Put the trigger modifier on a button, or pass a target.',
            ),
          );
        return;
      }
      if (openers[0] !== linked) openers.unshift(linked);

      const isNamed = container.matches('[aria-label],[aria-labelledby]');
      const id = isNamed || linked.id ? undefined : guidFor(linked);
      patch(linked, layer, {
        attributes: { id, 'aria-controls': container.id },
      });
      if (!isNamed)
        patch(container, layer, {
          attributes: { 'aria-labelledby': linked.id },
        });
    };
    // A trigger that is written after the content has not been added yet.
    const update = () => inPhase('move', tie);
    signal.addEventListener('abort', tie);
    update();
    return update;
  };
}
