import { isDestroying } from '@ember/destroyable';
import { guidFor } from '@ember/object/internals';
import { tracked } from '@glimmer/tracking';
import { Revision } from '../app/revision.ts';
import { DISABLED } from '../dom/controls.ts';
import { onAbort } from '../dom/signals.ts';
import { pathOf } from '../dom/tree.ts';
import type { Arguments } from '../input/arguments.ts';
import type { ElementLike } from '../input/elements.ts';
import { isGiven } from '../input/values.ts';
import type { Behaviour } from '../layers/behaviour.ts';
import { closeOnOutsideClick } from '../layers/dismiss/outside-click.ts';
import { keepFocus } from '../layers/focus/keep-focus.ts';
import { findOpeners } from '../layers/focus/openers.ts';
import type { Place } from '../layers/focus/place.ts';
import { giveFocusBack } from '../layers/focus/return-focus.ts';
import { watchForeignPopups } from '../layers/foreign/popups.ts';
import { label } from '../layers/label.ts';
import type { Layer, LayerOptions } from '../layers/layer.ts';
import type { OpenChangeDetails } from '../layers/reasons.ts';
import { inPhase } from '../phases.ts';
import type { Destination } from '../portal/portal.gts';
import type { PopupDefaults } from '../positioning/place.ts';
import type { PositionOptions, Target } from '../tether/options/types.ts';
import type { ContentState } from './content.gts';
import { closeOnNavigation, closeWhenResizeHidesTrigger } from './context.ts';
import { linkTrigger } from './link-trigger.ts';
import type { Trigger, TriggerOwner } from './trigger.ts';

export interface DisclosureArgs extends PositionOptions {
  /** Whether it is open, for an app that controls it. Left out, it keeps its own state. */
  open?: boolean;
  /** Called with `true` or `false` when it is asked to open or close, and with `{ reason, event }`. */
  onOpenChange?: (open: boolean, details: OpenChangeDetails) => unknown;
  /** What it is placed against, in place of the trigger: a selector, an element, or anything with `getBoundingClientRect()`. */
  target?: Target | null;
  /** `false` stops Escape from closing it. */
  closeOnEscape?: boolean;
  /** `false` stops a click outside from closing it. */
  clickOutsideToClose?: boolean;
  /** What gets the focus as it opens: a selector or an element. `false` is the content itself. By default, the first control or item. */
  initialFocus?: ElementLike | false | null;
  /** What is focused after closing: a selector or an element, or `false` for nothing. By default, the trigger. */
  returnFocus?: ElementLike | false | null;
  /** Leaves the content where it is written, so that its fields belong to the form around it. It still floats. */
  renderInPlace?: boolean;
}

/** What a popover and a menu share: triggers, and content that they open. */
export abstract class Disclosure<Args extends DisclosureArgs = DisclosureArgs>
  implements ContentState, TriggerOwner
{
  abstract readonly kind: 'popover' | 'menu';
  abstract readonly role: string;
  abstract readonly className: string;
  abstract readonly defaults: PopupDefaults;
  abstract readonly behaviours: readonly Behaviour[];

  readonly id = guidFor(this);
  /** Its layer, while it is open. */
  layer?: Layer;
  readonly #triggers = new Set<Trigger>();
  /** The triggers that the current render has added and removed. */
  readonly #added: Trigger[] = [];
  readonly #removed: Trigger[] = [];
  #active?: Trigger;
  /** Outlasts its trigger, whose row an item may remove. */
  #data: unknown;
  /** Triggers come and go during a render. */
  readonly #revision = new Revision();
  /** Replaced whole, so that a render can clear it without a tracked write. */
  @tracked private own = { open: false };

  constructor(readonly input: Arguments<Args>) {}

  get isOpen(): boolean {
    const { input, own } = this;
    // A wrong handler is reported now, and not at the first click.
    input.handler('onOpenChange');
    if (input.get('open') === undefined) return own.open;
    own.open = false;
    return input.flag('open');
  }

  get isRendered(): boolean {
    return this.isOpen;
  }

  /** The trigger that was used last. */
  get activeTrigger(): Trigger | undefined {
    this.#revision.consume();
    return this.#active;
  }

  get trigger(): HTMLElement | undefined {
    return this.activeTrigger?.element;
  }

  get data(): unknown {
    this.#revision.consume();
    return this.#data;
  }

  get target(): Target | undefined {
    const target = this.input.get('target');
    return isGiven(target) ? target : undefined;
  }

  get destination(): Destination {
    return this.input.flag('renderInPlace') ? 'in-place' : undefined;
  }

  get options(): LayerOptions {
    const { input, kind, trigger } = this;
    return {
      ...input.pick(['initialFocus', 'returnFocus']),
      kind,
      trigger,
      namedBy: trigger,
      isOnTrigger: (node, event) => this.#isOnTrigger(node, event),
      onClose: (details) => this.request(false, details),
      closeOnEscape: input.flag('closeOnEscape', true),
      clickOutsideToClose: input.flag('clickOutsideToClose', true),
    };
  }

  protected readonly sharedBehaviours: readonly Behaviour[] = [
    (layer, signal) => {
      this.layer = layer;
      onAbort(signal, () => (this.layer = undefined));
      watchForeignPopups(layer);
    },
    linkTrigger(this),
    label,
    closeOnOutsideClick,
    closeOnNavigation,
    closeWhenResizeHidesTrigger,
    keepFocus,
    giveFocusBack,
  ];

  findOpeners(): Place[] {
    return findOpeners();
  }

  protected request(open: boolean, details: OpenChangeDetails): void {
    if (open === this.isOpen || isDestroying(this.input.component)) return;
    this.own = { open };
    this.input.handler('onOpenChange')?.(open, details);
  }

  /** Opens it for a trigger, or moves it there if it is open. */
  openFrom(trigger: Trigger, details: OpenChangeDetails): void {
    this.#activate(trigger);
    this.#revision.invalidateNow();
    this.request(true, details);
  }

  closeFor(details: OpenChangeDetails): void {
    // With no `Content` rendered, there is no layer.
    if (this.layer) this.layer.close(details.reason, details.event);
    else this.request(false, details);
  }

  /** What the block gets. As a listener, it lets the event's other handlers and default action finish. */
  readonly close = (event?: unknown): void => {
    if (event instanceof Event && this.layer)
      this.layer.closeAfter('close', event);
    else this.closeFor({ reason: 'close', event: undefined });
  };

  protected toggle(trigger: Trigger, event: Event): void {
    const details = { reason: 'trigger', event } as const;
    if (this.isOpen && trigger === this.#active) this.closeFor(details);
    else this.openFrom(trigger, details);
  }

  /** A context trigger handles only a right click. Any other press on it is outside. */
  #isOnTrigger(node: Node, event?: Event): boolean {
    const path = new Set(pathOf(node));
    const isRightClick = (event as MouseEvent | undefined)?.button === 2;
    return [...this.#triggers].some(
      ({ element, kind }) =>
        path.has(element) &&
        (kind === 'context') === isRightClick &&
        !element.matches(DISABLED),
    );
  }

  addTrigger(trigger: Trigger, signal: AbortSignal): void {
    this.#triggers.add(trigger);
    this.#added.push(trigger);
    if (!this.#active) this.#activate(trigger);
    inPhase('move', this.#checkTriggers);
    onAbort(signal, () => {
      this.#triggers.delete(trigger);
      this.#removed.push(trigger);
      inPhase('move', this.#checkTriggers);
    });
  }

  onTriggerData(trigger: Trigger): void {
    if (trigger === this.#active) this.#activate(trigger);
  }

  #activate(trigger: Trigger | undefined): void {
    if (trigger !== this.#active || (trigger && trigger.data !== this.#data))
      this.#revision.invalidate();
    this.#active = trigger;
    if (trigger) this.#data = trigger.data;
  }

  /** If the active trigger has gone, the one that the same render put in its place takes over. */
  readonly #checkTriggers = (): void => {
    const hasSameData = ({ data }: Trigger) => data === this.#data;
    const added = this.#added.splice(0).filter(hasSameData);
    const removed = this.#removed.splice(0).filter(hasSameData);
    if (!this.#active || this.#triggers.has(this.#active)) return;
    const successor = added.filter((each) => this.#triggers.has(each))[
      removed.indexOf(this.#active)
    ];
    if (!successor && this.isOpen && !isGiven(this.input.get('target')))
      this.closeFor({ reason: 'detached', event: undefined });
    // Another row's trigger would change `data` under whatever still shows it.
    this.#activate(successor ?? [...this.#triggers].find(hasSameData));
  };
}
