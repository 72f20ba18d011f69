import { isDestroying, registerDestructor } from '@ember/destroyable';
import { guidFor } from '@ember/object/internals';
import { tracked } from '@glimmer/tracking';
import { createCache, getValue } from '@glimmer/tracking/primitives/cache';
import { documentOf } from '../../app/owner.ts';
import { Revision } from '../../app/revision.ts';
import { isServer } from '../../dom/ids.ts';
import { onAbort } from '../../dom/signals.ts';
import { contains, isShown, pathOf } from '../../dom/tree.ts';
import type { Arguments } from '../../input/arguments.ts';
import { toElement } from '../../input/elements.ts';
import { isElement } from '../../input/values.ts';
import type { Behaviour } from '../../layers/behaviour.ts';
import type { LayerOptions } from '../../layers/layer.ts';
import type { OpenChangeDetails } from '../../layers/reasons.ts';
import { inPhase } from '../../phases.ts';
import type { Destination } from '../../portal/portal.gts';
import type { PopupState } from '../popup.gts';
import { readSettings, type TooltipArgs } from './arguments.ts';
import { describeTarget, hideWithTarget } from './behaviours.ts';
import { Description } from './description.ts';
import { register, unregister } from './events.ts';
import { selection, targets } from './page.ts';
import type { Tip } from './selection.ts';
import { isTruncated } from './truncation.ts';

const DEFAULTS = {
  placement: 'top',
  hideWhenDetached: true,
  overlap: true,
} as const;

/** One `<Tooltip>`. While it is closed, this object is all that it costs. */
export class TooltipState implements Tip, PopupState {
  readonly defaults = DEFAULTS;
  popup?: HTMLElement;
  readonly #description = new Description();
  /** The focus, which shows and hides it, may move during a render. */
  readonly #revision = new Revision();
  /** The element that its content is rendered for. */
  #element?: HTMLElement;
  /** Whether the user's doings call for it. An app that passes `@open` has the last word. */
  #isWanted = false;
  /** What it says, which is `''` for a block that renders nothing. */
  #content?: string;
  /** The press that has hidden it until its text changes. */
  #press?: OpenChangeDetails;
  #offPage?: HTMLElement;
  /** `{{in-element}}` keeps its first render alive for good, so that one is left empty. */
  @tracked private isOffPageReady = false;

  readonly #cache = createCache(() => {
    if (!isServer(documentOf(this.input.component)))
      inPhase('notify', () => this.#watch());
    return readSettings(this.input);
  });

  constructor(
    readonly input: Arguments<TooltipArgs>,
    readonly placeholder: Node,
  ) {
    registerDestructor(input.component, () => {
      unregister(this);
      this.#description.set();
    });
  }

  get #settings(): ReturnType<typeof readSettings> {
    return getValue(this.#cache)!;
  }

  get id(): string {
    return guidFor(this);
  }

  get text(): string | undefined {
    return this.#settings.text;
  }

  get delay(): number {
    return this.#settings.delay;
  }

  get isTargetIndirect(): boolean {
    const { target } = this.#settings;
    return !!target && !isElement(target);
  }

  /** The element that its content is rendered for. Without one, nothing is. */
  get trigger(): HTMLElement | undefined {
    this.#revision.consume();
    const { disabled, open } = this.#settings;
    if (disabled || (open === false && !this.#press)) return;
    return this.#element ?? (open ? targets.targetOf(this) : undefined);
  }

  get isRendered(): boolean {
    return this.isOffPageReady && !!this.trigger;
  }

  get isOpen(): boolean {
    this.#revision.consume();
    return (this.#settings.open ?? this.#isWanted) && this.#content !== '';
  }

  /**
   * Where its block is kept from the first time that it shows. If showing and
   * hiding changed the nodes beside a field, Firefox would send a screen reader
   * back to that field after Tab has left it.
   */
  get offPage(): HTMLElement | undefined {
    if (this.trigger && !this.#offPage) {
      this.#offPage = document.createElement('div');
      inPhase('notify', () => (this.isOffPageReady = true));
    }
    return this.#offPage;
  }

  /** While it has nothing to say, or nothing new, its content waits off the page. */
  get destination(): Destination {
    return this.isOpen ? undefined : 'in-place';
  }

  get options(): LayerOptions {
    const { open, onOpenChange } = this.#settings;
    const onClose = (details: OpenChangeDetails) =>
      selection.current?.tip === this
        ? selection.dismiss(details)
        : this.hide(details);
    return {
      kind: 'tooltip',
      isTransient: true,
      trigger: this.trigger,
      closeOnEscape: true,
      // One that the app holds open, and cannot hear, lets Escape through.
      onClose: open && !onOpenChange ? undefined : onClose,
    };
  }

  readonly #onOpen: Behaviour = ({ container }, signal) => {
    this.popup = container;
    this.#describe();
    onAbort(signal, () => {
      this.popup = undefined;
      // By then its own id has left the target's description.
      inPhase('notify', () => this.#describe());
    });
  };

  get behaviours(): Behaviour[] {
    return [this.#onOpen, describeTarget, hideWithTarget];
  }

  show(element: HTMLElement, details: OpenChangeDetails): void {
    this.#update(element, true, details);
  }

  hide(details: OpenChangeDetails): void {
    this.#update(undefined, false, details);
  }

  hideUntilChanged(element: HTMLElement, details: OpenChangeDetails): void {
    // One press comes as several events. Only the first counts.
    if (this.#press && details.event?.type !== 'pointerdown') return;
    this.#update(element, false, details);
    this.#press = details;
  }

  #update(
    element: HTMLElement | undefined,
    isWanted: boolean,
    details: OpenChangeDetails,
  ): void {
    const { open, onOpenChange } = this.#settings;
    if (isWanted !== (open ?? this.#isWanted) && onOpenChange)
      inPhase('notify', () => onOpenChange(isWanted, details));
    this.#element = element;
    this.#isWanted = isWanted;
    this.#press = undefined;
    this.#revision.invalidate();
  }

  /** Called with what the content says when it is rendered or changes, and with nothing when it goes. */
  readonly onContent = (content?: string): void => {
    const [before, press, element] = [
      this.#content,
      this.#press,
      this.#element,
    ];
    this.#content = content;
    if (content === undefined || content === before) return;
    if (!content || before === '') this.#revision.invalidate();
    // The press may have opened a modal over it.
    const mayShow = element && isShown(element) && !element.closest('[inert]');
    if (press && before !== undefined && content && mayShow) {
      selection.show({ tip: this, element }, press);
      this.#press = press;
    }
  };

  #lookUpTarget(): HTMLElement {
    const { target } = this.#settings;
    const { placeholder } = this;
    return target
      ? toElement('target', target, placeholder)
      : (placeholder.parentElement ?? pathOf(placeholder.parentNode)[0]!);
  }

  findTarget(): HTMLElement | undefined {
    try {
      return this.#settings.disabled ? undefined : this.#lookUpTarget();
    } catch {
      // Its target has gone for now. One that never was there has been reported.
    }
  }

  onTargetChange(): void {
    this.#describe();
    if (this.#settings.open) this.#revision.invalidate();
  }

  matchIn(path: HTMLElement[]): HTMLElement | undefined {
    const { delegate, onlyIfTruncated } = this.#settings;
    const element = delegate
      ? path.slice(0, -1).find((each) => each.matches(delegate))
      : path.at(-1);
    return element && (!onlyIfTruncated || isTruncated(element))
      ? element
      : undefined;
  }

  #describe(): void {
    if (isDestroying(this.input.component)) return;
    const { text, delegate } = this.#settings;
    const target = delegate ? undefined : targets.targetOf(this);
    this.#description.set(target, text, !!this.popup);
  }

  /** Runs after the first render, and after each that changed the arguments. */
  #watch(): void {
    if (isDestroying(this.input.component)) return;
    const previous = targets.targetOf(this);
    register(this, this.placeholder);
    const target = targets.targetOf(this);
    if (!target && !this.#settings.disabled)
      this.input.attempt(() => this.#lookUpTarget());
    if (target === previous) this.#describe();
    if (this.#element && !(target && contains(target, this.#element))) {
      selection.forget(this);
      this.hide({ reason: 'detached', event: undefined });
    }
  }
}
