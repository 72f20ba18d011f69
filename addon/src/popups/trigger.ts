import { registerDestructor } from '@ember/destroyable';
import Modifier from 'ember-modifier';
import { hold, type Changes } from '../dom/patch.ts';
import { abort, onAbort } from '../dom/signals.ts';
import { windowOf } from '../dom/tree.ts';
import { toFlag } from '../input/values.ts';
import { trackGestures } from '../layers/gesture.ts';

/** One element that opens a popover or a menu. */
export interface Trigger {
  readonly element: HTMLElement;
  readonly kind: 'button' | 'context' | 'hover';
  /** The value that the app gave the modifier. */
  data: unknown;
  stopsPropagation: boolean;
}

/** One way of opening a popup from an element. */
export interface TriggerType {
  readonly kind: Trigger['kind'];
  /** Adds its listeners, and returns what the element needs for as long as it is a trigger. */
  start(trigger: Trigger, signal: AbortSignal): Changes;
}

/** The part of a popover's or a menu's state that keeps count of its triggers. */
export interface TriggerOwner {
  addTrigger(trigger: Trigger, signal: AbortSignal): void;
  onTriggerData(trigger: Trigger): void;
}

export interface TriggerSignature<Data = unknown> {
  Element: HTMLElement;
  Args: {
    Positional: [data?: Data];
    Named: {
      /** Keeps the trigger's clicks and keys from the elements around it, such as a clickable row. */
      stopPropagation?: boolean;
    };
  };
}

type Named = TriggerSignature['Args']['Named'] & {
  state: TriggerOwner;
  type: TriggerType;
};

/**
 * Makes its element a trigger. It does not follow whether the popup is open, so
 * opening costs the same with one trigger as with one in every row.
 */
export default class TriggerModifier extends Modifier<{
  Element: HTMLElement;
  Args: { Positional: [data?: unknown]; Named: Named };
}> {
  #current?: { trigger: Trigger; type: TriggerType; lifetime: AbortController };

  override modify(
    element: HTMLElement,
    [data]: [unknown?],
    { state, type, stopPropagation }: Named,
  ): void {
    const stopsPropagation = toFlag(stopPropagation);
    if (type === this.#current?.type) {
      Object.assign(this.#current.trigger, { data, stopsPropagation });
      return state.onTriggerData(this.#current.trigger);
    }

    if (this.#current) abort(this.#current.lifetime);
    else registerDestructor(this, () => abort(this.#current?.lifetime));
    const trigger = { element, kind: type.kind, data, stopsPropagation };
    const lifetime = new AbortController();
    const { signal } = lifetime;
    this.#current = { trigger, type, lifetime };
    trackGestures(windowOf(element));
    onAbort(signal, hold(element, type.start(trigger, signal)));
    state.addTrigger(trigger, signal);
  }
}
