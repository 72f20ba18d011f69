import { hash } from '@ember/helper';
import Component from '@glimmer/component';
import type { ComponentLike, ModifierLike } from '@glint/template';
import type { Behaviour } from '../dialog/behaviour.ts';
import { closeOnEscape } from '../dialog/dismiss/escape.ts';
import { closeOnOutsideClick } from '../dialog/dismiss/outside-click.ts';
import { takeFocus } from '../dialog/focus/first-focus.ts';
import { giveFocusBack } from '../dialog/focus/return-focus.ts';
import { manageTab } from '../dialog/focus/tab-order.ts';
import { labelByHeading } from '../dialog/label.ts';
import { coverPage } from '../dialog/modality/cover.ts';
import { owns } from '../dialog/ownership.ts';
import { stack, type LayerOptions } from '../dialog/stack.ts';
import { focused } from '../dom/focus.ts';
import { isTabKey } from '../dom/tabbable.ts';
import { contains } from '../dom/tree.ts';
import { Arguments } from '../input/arguments.ts';
import type { ElementLike } from '../input/elements.ts';
import { Content, type ContentSignature } from './content.gts';
import { Disclosure, type DisclosureArgs } from './disclosure.ts';
import trigger, { clickOnKey, NATIVE_CONTROL } from './trigger.ts';

export interface PopoverArgs extends DisclosureArgs {
  /** What gets the focus as it opens: a selector or an element. `false` is the content itself. By default, the first control. */
  initialFocus?: ElementLike | false;
}

export interface PopoverSignature {
  Args: PopoverArgs;
  Blocks: {
    default: [
      popover: {
        /** Goes on the button that opens and closes it. */
        trigger: ModifierLike<{ Element: HTMLElement }>;
        /** What floats while it is open. It takes attributes and modifiers. */
        Content: ComponentLike<ContentSignature>;
        /** Closes it, and returns focus to the trigger. */
        close: () => void;
        /** Whether it is open. */
        isOpen: boolean;
      },
    ];
  };
}

/** Left open, it would cover what the keyboard has moved on to. */
const closeOnTabAway: Behaviour = (layer, signal) =>
  addEventListener(
    'keyup',
    (event) => {
      const current = isTabKey(event) && focused();
      const isAway =
        current &&
        !contains(layer.openers[0] ?? layer.container, current) &&
        !stack.some((each) => each.order >= layer.order && owns(each, current));
      if (isAway) layer.options.onClose?.();
    },
    { capture: true, signal },
  );

class PopoverState extends Disclosure<PopoverArgs> {
  readonly role = 'dialog';
  readonly className = 'aloft-popover';
  readonly defaults = {
    placement: 'bottom',
    gap: 10,
    fitHeight: true,
  } as const;
  readonly behaviours = [
    labelByHeading,
    this.link,
    closeOnEscape,
    closeOnOutsideClick,
    closeOnTabAway,
    manageTab,
    coverPage,
    takeFocus,
    giveFocusBack,
  ];

  override get options(): Partial<LayerOptions> {
    return { ...super.options, initialFocus: this.input.get('initialFocus') };
  }

  onTriggerClick(element: HTMLElement): void {
    this.toggle(element);
  }

  onTriggerKey(element: HTMLElement, event: KeyboardEvent): void {
    if (!element.matches(NATIVE_CONTROL)) clickOnKey(element, event);
  }
}

/** A dialog beside its trigger, which leaves the page usable. */
export default class Popover extends Component<PopoverSignature> {
  private readonly _state: Disclosure = new PopoverState(
    new Arguments('<Popover>', this),
  );

  <template>
    {{~#let this._state as |state|~}}
      {{~yield
        (hash
          trigger=(modifier trigger state=state)
          Content=(component Content state=state)
          close=state.close
          isOpen=state.isOpen
        )
      ~}}
    {{~/let~}}
  </template>
}
