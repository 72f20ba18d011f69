import { isDestroying, registerDestructor } from '@ember/destroyable';
import { guidFor } from '@ember/object/internals';
import { createCache, getValue } from '@glimmer/tracking/primitives/cache';
import { DEV } from 'esm-env';
import { Revision } from '../../app/revision.ts';
import type { Behaviour } from '../../dialog/behaviour.ts';
import { closeOnEscape } from '../../dialog/dismiss/escape.ts';
import type { LayerOptions } from '../../dialog/stack.ts';
import { focused } from '../../dom/focus.ts';
import { hold } from '../../dom/patch.ts';
import { contains, pathOf } from '../../dom/tree.ts';
import type { Arguments } from '../../input/arguments.ts';
import { toElement, type ElementLike } from '../../input/elements.ts';
import { reject } from '../../input/input-error.ts';
import { isGiven } from '../../input/values.ts';
import { inPhase } from '../../phases.ts';
import type { PositionOptions } from '../../tether/options/types.ts';
import type { PopupState } from '../popup.gts';
import { dismiss, hide, register, unregister, type Tip } from './intent.ts';

export interface TooltipArgs extends PositionOptions {
  /** What it describes: a selector or an element. By default, the element that it is written in. */
  target?: ElementLike | null;
  /** Its text, in place of a block. With neither, it does not show. */
  text?: string | number | null;
  /** Milliseconds that the pointer rests on the target before it shows. 400 by default. */
  delay?: number | string;
  /** A selector. One tooltip then serves every match inside the target, present or future. */
  delegate?: string;
  /** Turns it off. */
  disabled?: boolean;
}

const DEFAULTS = { placement: 'top', hideWhenDetached: true } as const;

function toDelay(value: unknown): number | undefined {
  if (!isGiven(value)) return;
  const [, digits, unit] =
    /^\s*(\d*\.?\d+)\s*(m?s)?\s*$/i.exec(String(value)) ?? [];
  return digits
    ? +digits * (unit?.length === 1 ? 1000 : 1)
    : reject('delay', value, DEV && 'Use milliseconds, as in 400.');
}

function toSelector(value: unknown): string | undefined {
  if (!isGiven(value)) return;
  try {
    // A server cannot check it, and has no use for it.
    globalThis.document?.documentElement.matches((value as string).trim());
    return value as string;
  } catch {
    reject('delegate', value, DEV && 'Pass a valid selector, such as "rect".');
  }
}

/** One `<Tooltip>`. While it is closed, this object is all that it costs. */
export class TooltipState implements Tip, PopupState {
  readonly defaults = DEFAULTS;
  popup?: HTMLElement;
  #trigger?: HTMLElement;
  /** Focus, which shows and hides it, may move during a render. */
  readonly #revision = new Revision();

  readonly #settings = createCache(() => {
    const { input } = this;
    const delegate = input.get('delegate');
    const selector = input.attempt(() => toSelector(delegate));
    if (typeof document !== 'undefined') inPhase('notify', () => this.#watch());
    return {
      target: input.get('target'),
      delegate: selector,
      delay: input.attempt(() => toDelay(input.get('delay'))) ?? 400,
      disabled: input.flag('disabled') || (!!delegate && !selector),
    };
  });

  constructor(
    readonly input: Arguments<TooltipArgs>,
    readonly anchor: Node,
  ) {
    registerDestructor(input.component, () => unregister(this));
  }

  get id(): string {
    return guidFor(this);
  }

  get text(): string | number | undefined {
    return this.input.get('text');
  }

  get hasText(): boolean {
    return isGiven(this.text) && !!String(this.text).trim();
  }

  get delay(): number {
    return getValue(this.#settings)!.delay;
  }

  /** The element that it is showing for. */
  get trigger(): HTMLElement | undefined {
    this.#revision.consume();
    return getValue(this.#settings)!.disabled ? undefined : this.#trigger;
  }

  showFor(element: HTMLElement | undefined): void {
    this.#trigger = element;
    this.#revision.invalidate();
  }

  /** Looked up at each use, so that a selector follows a target that is replaced. */
  #findTarget(): HTMLElement {
    const { target } = getValue(this.#settings)!;
    return target
      ? toElement('target', target, this.anchor)
      : (this.anchor.parentElement ?? pathOf(this.anchor.parentNode)[0]!);
  }

  matchIn(path: HTMLElement[]): HTMLElement | undefined {
    const { delegate, disabled } = getValue(this.#settings)!;
    if (disabled) return;
    try {
      const index = path.indexOf(this.#findTarget());
      return delegate
        ? path.find((each, depth) => depth < index && each.matches(delegate))
        : path[index];
    } catch {
      // Its target has gone for now. One that never was there has been reported.
    }
  }

  /** Runs after the first render, and after each that changed the arguments. */
  #watch(): void {
    const { input, anchor } = this;
    if (isDestroying(input.component)) return;
    const { disabled } = getValue(this.#settings)!;
    const target = disabled
      ? undefined
      : input.attempt(() => this.#findTarget());
    register(this, [anchor, target ?? anchor]);
    const shown = this.#trigger;
    if (shown && this.matchIn(pathOf(shown)) !== shown) hide();
  }

  get options(): Partial<LayerOptions> {
    this.#revision.consume();
    return { onClose: dismiss };
  }

  get behaviours(): Behaviour[] {
    return [closeOnEscape, this.#describe];
  }

  /** Joins the target's description, and hides when the target is out of sight. */
  readonly #describe: Behaviour = ({ container }, signal) => {
    const undo: (() => void)[] = [];
    const update = () => {
      for (const each of undo.splice(0)) each();
      const trigger = this.#trigger;
      if (signal.aborted || !trigger) return;
      this.popup = container;

      // A target may be a wrapper, and a screen reader is on the control inside.
      for (const each of new Set([trigger, focused()]))
        if (contains(trigger, each))
          undo.push(
            hold(each!, { tokens: { 'aria-describedby': container.id } }),
          );

      // Focus may still be scrolling it into view.
      let wasSeen = false;
      const observer = new IntersectionObserver((entries) => {
        for (const { isIntersecting } of entries)
          if (isIntersecting) wasSeen = true;
          else if (wasSeen || !trigger.getClientRects().length) hide();
      });
      observer.observe(trigger);
      undo.push(() => {
        observer.disconnect();
        this.popup = undefined;
      });
    };
    signal.addEventListener('abort', update);
    update();
    return update;
  };
}
