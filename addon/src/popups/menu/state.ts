import { tracked } from '@glimmer/tracking';
import { isTextField } from '../../dom/controls.ts';
import { reveal } from '../../dom/in-view.ts';
import type { Place } from '../../layers/focus/place.ts';
import type { LayerOptions } from '../../layers/layer.ts';
import type { PopupDefaults } from '../../positioning/place.ts';
import type { Target } from '../../tether/options/types.ts';
import { closeWhenScrolledAway } from '../context.ts';
import { buttonTrigger, clickOnKey, consume, isPressKey } from '../press.ts';
import { contextTrigger, type ContextRequest } from './context-trigger.ts';
import { closeOnOutsidePress } from './dismiss.ts';
import { MenuLevel } from './level.ts';

/** A longer text than this is a whole region's, and makes no name for its menu. */
const LONGEST_NAME = 100;

/** The outermost level of a `<Menu>`. */
export class MenuState extends MenuLevel {
  readonly parent = undefined;
  /** How it was last opened as a context menu. */
  @tracked private context?: ContextRequest;

  get #context(): ContextRequest | undefined {
    return this.activeTrigger?.kind === 'context' ? this.context : undefined;
  }

  get defaults(): PopupDefaults {
    const gap = this.#context?.point ? 2 : 4;
    return { placement: 'bottom-start', gap, fitHeight: true };
  }

  override get target(): Target | undefined {
    return (
      super.target ?? this.#context?.point ?? this.#context?.focus?.element
    );
  }

  override get options(): LayerOptions {
    const options = super.options;
    const text = this.#context && this.trigger?.textContent;
    const isRegion = text && text.replace(/\s+/g, ' ').length > LONGEST_NAME;
    return isRegion ? { ...options, namedBy: undefined } : options;
  }

  override findOpeners(): Place[] {
    const focus = this.#context?.focus;
    return [...(focus ? [focus] : []), ...super.findOpeners()];
  }

  readonly behaviours = [
    ...this.levelBehaviours,
    closeOnOutsidePress,
    closeWhenScrolledAway(() => this.#context?.point?.getBoundingClientRect()),
  ];

  readonly triggerType = buttonTrigger(this.role, {
    onClick: (trigger, event) => {
      if (this.isOpen && trigger === this.activeTrigger)
        return this.closeFor({ reason: 'trigger', event });
      // A key or a screen reader sends a click that has no count.
      const start = event.detail ? 'list' : 'first';
      this.openAt(start, trigger, { reason: 'trigger', event });
    },
    onKey: (trigger, event) => {
      const { element } = trigger;
      const isArrow = event.key === 'ArrowDown' || event.key === 'ArrowUp';
      const isPress =
        isPressKey(event) && !isTextField(element) && !element.matches('input');
      if (!isArrow && !isPress) return;
      consume(event);
      // The user may have scrolled away from a trigger that still has the focus.
      reveal(element);
      const start = event.key === 'ArrowUp' ? 'last' : 'first';
      if (isArrow) this.openAt(start, trigger, { reason: 'trigger', event });
      else clickOnKey(element, event);
    },
  });

  readonly contextTriggerType = contextTrigger((trigger, request, event) => {
    this.context = request;
    const start = request.point ? 'list' : 'first';
    this.openAt(start, trigger, { reason: 'trigger', event });
  });
}
