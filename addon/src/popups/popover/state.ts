import { FORM_CONTROL, isTextField } from '../../dom/controls.ts';
import { focused } from '../../dom/focus.ts';
import { isTabKey } from '../../dom/tabbable.ts';
import { contains, windowOf } from '../../dom/tree.ts';
import { toChoice } from '../../input/values.ts';
import type { Behaviour } from '../../layers/behaviour.ts';
import { takeFocus } from '../../layers/focus/first-focus.ts';
import { manageTab } from '../../layers/focus/tab.ts';
import type { LayerOptions } from '../../layers/layer.ts';
import { layerAt } from '../../layers/tree.ts';
import { inPhase } from '../../phases.ts';
import { readDelay } from '../delay.ts';
import { Disclosure, type DisclosureArgs } from '../disclosure.ts';
import { buttonTrigger, clickOnKey } from '../press.ts';
import type { TriggerType } from '../trigger.ts';
import { HoverCard } from './hover-card.ts';

export interface PopoverArgs extends DisclosureArgs {
  /** `hover` makes it a hover card, which opens on hover and keyboard focus and takes no focus. By default, `click`. */
  openOn?: 'click' | 'hover';
  /** For a hover card, the milliseconds before it opens. 400 by default. */
  delay?: number | string;
}

/** Left open, it would cover what the keyboard has moved on to. */
const closeOnTabAway: Behaviour = (layer, signal) => {
  const view = windowOf(layer.container);
  const onKeyUp = (event: KeyboardEvent) => {
    const current = isTabKey(event) && focused(view.document);
    const entrance = layer.openers[0]?.element ?? layer.container;
    if (!current || contains(entrance, current)) return;
    // The focus may be in this layer, or in any that has opened over it.
    const isNear = (layerAt(current)?.order ?? 0) >= layer.order;
    if (!isNear && !layer.foreignPopups?.isPopup(current))
      layer.close('tab', event);
  };
  view.addEventListener('keyup', onKeyUp, { capture: true, signal });
};

/** A field that is the trigger keeps the focus, so that typing can go on. */
const takeFocusUnlessTyping: Behaviour = (layer, signal) =>
  inPhase('cover', () => {
    const { trigger, container, options } = layer;
    const current = focused(container.ownerDocument);
    const isTyping =
      trigger && isTextField(current) && contains(trigger, current);
    if (!isTyping || options.initialFocus) takeFocus(layer, signal);
  });

export class PopoverState extends Disclosure<PopoverArgs> {
  readonly kind = 'popover';
  readonly role = 'dialog';
  readonly className = 'aloft-popover';
  readonly defaults = {
    placement: 'bottom',
    gap: 10,
    fitHeight: true,
  } as const;

  readonly #hoverCard = new HoverCard(this);
  readonly #button = buttonTrigger(this.role, {
    onClick: (trigger, event) => {
      // A click in a field places the caret, and is no wish to close.
      if (isTextField(trigger.element))
        this.openFrom(trigger, { reason: 'trigger', event });
      else this.toggle(trigger, event);
    },
    onKey({ element }, event) {
      if (!element.matches(FORM_CONTROL) && !isTextField(element))
        clickOnKey(element, event);
    },
  });

  get #isHoverCard(): boolean {
    const { input } = this;
    const openOn = input.attempt(() =>
      toChoice('openOn', input.get('openOn'), ['click', 'hover']),
    );
    return openOn === 'hover';
  }

  get delay(): number {
    return readDelay(this.input);
  }

  get triggerType(): TriggerType {
    // A wrong delay is reported now, and not at the first hover.
    void this.delay;
    return this.#isHoverCard ? this.#hoverCard : this.#button;
  }

  override get options(): LayerOptions {
    return { ...super.options, isTransient: this.#isHoverCard };
  }

  get behaviours(): Behaviour[] {
    return [
      ...this.sharedBehaviours,
      manageTab,
      closeOnTabAway,
      this.#isHoverCard ? this.#hoverCard.whileOpen : takeFocusUnlessTyping,
    ];
  }
}
