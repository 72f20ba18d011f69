import { hash } from '@ember/helper';
import Component from '@glimmer/component';
import type { ComponentLike, ModifierLike } from '@glint/template';
import { Arguments } from '../../input/arguments.ts';
import { Content, type ContentSignature } from '../content.gts';
import trigger, { type TriggerSignature } from '../trigger.ts';
import { PopoverState, type PopoverArgs } from './state.ts';

/* eslint-disable @typescript-eslint/no-explicit-any -- No argument says what `data` is. `Popover<Issue>` does. */

/** What `<Popover>` yields. */
export interface PopoverApi<Data = any> {
  /** Goes on each element that opens it. A value given to it is yielded as `data`. */
  trigger: ModifierLike<TriggerSignature<Data>>;
  /** What floats while it is open. It takes attributes and modifiers. */
  Content: ComponentLike<ContentSignature>;
  /** Closes it, and returns focus to the trigger. */
  close: () => void;
  /** Whether it is open. */
  isOpen: boolean;
  /** The value given to the trigger that was used last. */
  data: Data;
}

export interface PopoverSignature<Data = any> {
  Args: PopoverArgs;
  Blocks: { default: [popover: PopoverApi<Data>] };
}

/** A dialog beside its trigger, which leaves the page usable. */
export default class Popover<Data = any> extends Component<
  PopoverSignature<Data>
> {
  private readonly _state = new PopoverState(new Arguments('<Popover>', this));

  private get _data(): Data {
    // It is what the block gave to `trigger`.
    return this._state.data as Data;
  }

  <template>
    {{~#let this._state as |state|~}}
      {{~yield
        (hash
          trigger=(modifier trigger state=state type=state.triggerType)
          Content=(component Content state=state)
          close=state.close
          isOpen=state.isOpen
          data=this._data
        )
      ~}}
    {{~/let~}}
  </template>
}
