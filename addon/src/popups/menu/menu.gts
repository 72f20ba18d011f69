import { hash } from '@ember/helper';
import Component from '@glimmer/component';
import type { ComponentLike, ModifierLike } from '@glint/template';
import { Arguments } from '../../input/arguments.ts';
import { Content, type ContentSignature } from '../content.gts';
import type { DisclosureArgs } from '../disclosure.ts';
import trigger, { type TriggerSignature } from '../trigger.ts';
import item, { type ItemSignature } from './item.ts';
import type { MenuLevel } from './level.ts';
import { MenuState } from './state.ts';
import { SubmenuState } from './submenu.ts';

/* eslint-disable @typescript-eslint/no-explicit-any -- No argument says what `data` is. `Menu<Issue>` does. */

/** What a submenu yields. */
export interface SubmenuApi<Data = any> {
  /** Goes on each button that opens it. A value given to it is yielded as `data`. */
  trigger: ModifierLike<TriggerSignature<Data>>;
  /** The list, which floats while it is open. It takes attributes and modifiers. */
  Content: ComponentLike<ContentSignature>;
  /** Goes on each button or link in the list. */
  item: ModifierLike<ItemSignature>;
  /** A submenu, written in `Content`. It takes a menu's arguments, and yields all of this but `contextTrigger`. */
  Sub: ComponentLike<SubmenuSignature<Data>>;
  /** Closes it, and returns focus to the trigger. */
  close: () => void;
  /** Whether it is open. */
  isOpen: boolean;
  /** The value given to the trigger that was used last. */
  data: Data;
}

/** What `<Menu>` yields. */
export interface MenuApi<Data = any> extends SubmenuApi<Data> {
  /** Goes on each element that opens it as a context menu. A value given to it is yielded as `data`. */
  contextTrigger: ModifierLike<TriggerSignature<Data>>;
}

export interface SubmenuSignature<Data = any> {
  Args: DisclosureArgs;
  Blocks: { default: [submenu: SubmenuApi<Data>] };
}

export interface MenuSignature<Data = any> {
  Args: DisclosureArgs;
  Blocks: { default: [menu: MenuApi<Data>] };
}

class Sub extends Component<
  SubmenuSignature & { Args: { parent: MenuLevel } }
> {
  private readonly state = new SubmenuState(
    new Arguments('<Menu.Sub>', this),
    this.args.parent,
  );

  <template>
    {{~#let this.state as |state|~}}
      {{~yield
        (hash
          trigger=(modifier trigger state=state type=state.triggerType)
          Content=(component Content state=state)
          item=item
          Sub=(component Sub parent=state)
          close=state.close
          isOpen=state.isOpen
          data=state.data
        )
      ~}}
    {{~/let~}}
  </template>
}

/** A list of actions that opens from a button, or as a context menu. */
export default class Menu<Data = any> extends Component<MenuSignature<Data>> {
  private readonly _state = new MenuState(new Arguments('<Menu>', this));

  private get _data(): Data {
    // It is what the block gave to a trigger.
    return this._state.data as Data;
  }

  <template>
    {{~#let this._state as |state|~}}
      {{~yield
        (hash
          trigger=(modifier trigger state=state type=state.triggerType)
          contextTrigger=(modifier
            trigger state=state type=state.contextTriggerType
          )
          Content=(component Content state=state)
          item=item
          Sub=(component Sub parent=state)
          close=state.close
          isOpen=state.isOpen
          data=this._data
        )
      ~}}
    {{~/let~}}
  </template>
}
