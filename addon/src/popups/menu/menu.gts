import { hash } from '@ember/helper';
import Component from '@glimmer/component';
import type { ComponentLike, ModifierLike } from '@glint/template';
import { closeOnEscape } from '../../dialog/dismiss/escape.ts';
import { closeOnOutsideClick } from '../../dialog/dismiss/outside-click.ts';
import { giveFocusBack } from '../../dialog/focus/return-focus.ts';
import { coverPage } from '../../dialog/modality/cover.ts';
import { Arguments } from '../../input/arguments.ts';
import { Content, type ContentSignature } from '../content.gts';
import { Disclosure, type DisclosureArgs } from '../disclosure.ts';
import trigger, { clickOnKey } from '../trigger.ts';
import item, { type ItemSignature } from './item.ts';
import { Navigation, type Start } from './navigation.ts';

export interface MenuSignature {
  Args: DisclosureArgs;
  Blocks: {
    default: [
      menu: {
        /** Goes on the button that opens and closes it. */
        trigger: ModifierLike<{ Element: HTMLElement }>;
        /** The list, which floats while it is open. It takes attributes and modifiers. */
        Content: ComponentLike<ContentSignature>;
        /** Goes on each button or link in the list. */
        item: ModifierLike<ItemSignature>;
        /** Closes it, and returns focus to the trigger. */
        close: () => void;
        /** Whether it is open. */
        isOpen: boolean;
      },
    ];
  };
}

class MenuState extends Disclosure {
  readonly role = 'menu';
  readonly className = 'aloft-menu';
  readonly defaults = {
    placement: 'bottom-start',
    gap: 4,
    fitHeight: true,
  } as const;
  readonly behaviours: Disclosure['behaviours'] = [
    this.link,
    closeOnEscape,
    closeOnOutsideClick,
    coverPage,
    giveFocusBack,
    (layer, signal) => {
      this.#navigation = new Navigation(layer, signal, this.#start);
      this.#start = 'first';
    },
  ];
  #start: Start = 'first';
  #navigation?: Navigation;

  onTriggerClick(element: HTMLElement, event: MouseEvent): void {
    // A key or a screen reader sends a click that has no count.
    if (!this.isOpen) this.#start = event.detail ? 'none' : 'first';
    this.toggle(element);
  }

  onTriggerKey(element: HTMLElement, event: KeyboardEvent): void {
    if (!element.matches('input,textarea')) clickOnKey(element, event);
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    const start = event.key === 'ArrowUp' ? 'last' : 'first';
    if (this.isOpen) this.#navigation?.start(start);
    else this.#start = start;
    this.openFrom(element);
  }
}

/** A button's list of actions. */
export default class Menu extends Component<MenuSignature> {
  private readonly _state: Disclosure = new MenuState(
    new Arguments('<Menu>', this),
  );

  <template>
    {{~#let this._state as |state|~}}
      {{~yield
        (hash
          trigger=(modifier trigger state=state)
          Content=(component Content state=state)
          item=item
          close=state.close
          isOpen=state.isOpen
        )
      ~}}
    {{~/let~}}
  </template>
}
