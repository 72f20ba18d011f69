import { DISABLED } from '../../dom/controls.ts';
import { onAbort } from '../../dom/signals.ts';
import { tryFocus } from '../../dom/tabbable.ts';
import type { Arguments } from '../../input/arguments.ts';
import type { Destination } from '../../portal/portal.gts';
import type { PopupDefaults } from '../../positioning/place.ts';
import type { Target } from '../../tether/options/types.ts';
import { closeWhenScrolledAway } from '../context.ts';
import type { DisclosureArgs } from '../disclosure.ts';
import { buttonTrigger, consume } from '../press.ts';
import type { TriggerType } from '../trigger.ts';
import { ITEM, submenuOpeners } from './item.ts';
import { arrowsAt } from './keys.ts';
import { MenuLevel } from './level.ts';

/** How far below a menu's top edge its first item starts, when it is not scrolled. */
function firstItemOffset(menu?: HTMLElement): number {
  const item = menu?.querySelector<HTMLElement>(ITEM);
  return item?.offsetParent === menu && item
    ? item.offsetTop + menu!.clientTop
    : 0;
}

/** A menu whose trigger is an item of another. */
export class SubmenuState extends MenuLevel {
  constructor(
    input: Arguments<DisclosureArgs>,
    readonly parent: MenuLevel,
  ) {
    super(input);
  }

  override get isOpen(): boolean {
    return super.isOpen && this.parent.isOpen;
  }

  override get data(): unknown {
    return super.data ?? this.parent.data;
  }

  override get destination(): Destination {
    return super.destination ?? this.parent.destination;
  }

  /** On a narrow screen neither side has room, and it opens below or above its trigger. */
  get defaults(): PopupDefaults {
    const { trigger } = this;
    const [end, start] =
      trigger && arrowsAt(trigger)[0] === 'ArrowLeft'
        ? (['left', 'right'] as const)
        : (['right', 'left'] as const);
    return {
      placement: `${end}-start`,
      flip: [`${start}-start`, 'bottom-end', 'top-end'],
      gap: 2,
      fitHeight: true,
    };
  }

  /** The trigger, with its top edge raised so that the first item comes level with it. */
  override get target(): Target | undefined {
    const { trigger } = this;
    if (super.target || !trigger) return super.target;
    return {
      contextElement: trigger,
      getBoundingClientRect: () => {
        const { x, y, width, height } = trigger.getBoundingClientRect();
        const scale = height / trigger.offsetHeight || 1;
        const offset = firstItemOffset(this.layer?.container) * scale;
        return new DOMRect(x, y - offset, width, height + offset);
      },
    };
  }

  readonly behaviours = [
    ...this.levelBehaviours,
    closeWhenScrolledAway(() => undefined),
  ];

  readonly #button = buttonTrigger(this.role, {
    onClick: (trigger, event) => {
      // Safari does not focus a button that is clicked.
      tryFocus(trigger.element);
      // A key or a screen reader sends a click that has no count.
      const start = event.detail ? 'trigger' : 'first';
      this.openAt(start, trigger, { reason: 'trigger', event });
    },
    onKey: (trigger, event) => {
      if (event.key !== arrowsAt(trigger.element)[0]) return;
      consume(event);
      this.openAt('first', trigger, { reason: 'trigger', event });
    },
  });

  readonly triggerType: TriggerType = {
    kind: 'button',
    start: (trigger, signal) => {
      const { element } = trigger;
      submenuOpeners.set(element, (event) => {
        if (!element.matches(DISABLED))
          this.openAt('trigger', trigger, { reason: 'hover', event });
      });
      onAbort(signal, () => submenuOpeners.delete(element));
      const { attributes } = this.#button.start(trigger, signal);
      const role = element.matches(ITEM) ? undefined : 'menuitem';
      return { attributes: { ...attributes, role, tabindex: '-1' } };
    },
  };
}
