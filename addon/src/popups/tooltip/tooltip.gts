import Component from '@glimmer/component';
import { Arguments } from '../../input/arguments.ts';
import { createPlaceholder, Placeholder } from '../../portal/placeholder.gts';
import Popup from '../popup.gts';
import { TooltipState, type TooltipArgs } from './state.ts';

export interface TooltipSignature {
  Element: HTMLDivElement;
  Args: TooltipArgs;
  Blocks: {
    /** Gets the element that it is showing for: the target, or a match of `@delegate`. */
    default: [element: HTMLElement | SVGElement];
  };
}

/** A short description that shows while its target is hovered or has keyboard focus. */
export default class Tooltip extends Component<TooltipSignature> {
  private readonly _state = new TooltipState(
    new Arguments('<Tooltip>', this),
    createPlaceholder(this),
  );

  <template>
    {{~#let this._state as |state|~}}
      <Placeholder @node={{state.anchor}} />
      {{~#if state.trigger~}}
        {{~#if (if (has-block) true state.hasText)~}}
          <Popup
            @state={{state}}
            id={{state.id}}
            class="aloft-tooltip"
            role="tooltip"
            ...attributes
          >
            {{~#if (has-block)}}{{yield
                state.trigger
              }}{{else}}{{state.text}}{{/if~}}
          </Popup>
        {{~/if~}}
      {{~/if~}}
    {{~/let~}}
  </template>
}
