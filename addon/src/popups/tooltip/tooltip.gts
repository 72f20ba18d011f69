import Component from '@glimmer/component';
import { modifier } from 'ember-modifier';
import { Arguments } from '../../input/arguments.ts';
import { createPlaceholder, Placeholder } from '../../portal/placeholder.gts';
import Popup from '../popup.gts';
import type { TooltipArgs } from './arguments.ts';
import { TooltipState } from './state.ts';

export interface TooltipSignature {
  Element: HTMLDivElement;
  Args: TooltipArgs;
  Blocks: {
    /** Gets the element that it is showing for: the target, or a match of `@delegate`. */
    default: [element: HTMLElement | SVGElement];
  };
}

/** What a tooltip says. An element with no text may still show something, such as an icon. */
function contentOf(popup: HTMLElement): string {
  const hasPicture = [...popup.querySelectorAll('*')].some((element) =>
    element.hasAttributes(),
  );
  return popup.textContent.trim() || (hasPicture ? ' ' : '');
}

const watchContent = modifier(
  (popup: HTMLElement, [onContent]: [(content?: string) => void]) => {
    const report = () => onContent(contentOf(popup));
    const observer = new MutationObserver(report);
    observer.observe(popup, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    report();
    return () => {
      observer.disconnect();
      onContent();
    };
  },
);

/** A short description that shows while its target is hovered or has keyboard focus. */
export default class Tooltip extends Component<TooltipSignature> {
  private readonly _state = new TooltipState(
    new Arguments('<Tooltip>', this),
    createPlaceholder(this),
  );

  <template>
    {{~#let this._state as |state|~}}
      <Placeholder @node={{state.placeholder}} />
      {{~#if state.offPage~}}
        {{~#in-element state.offPage~}}
          {{~#if
            (if (has-block) state.isRendered (if state.text state.isRendered))
          ~}}
            <Popup
              @state={{state}}
              id={{state.id}}
              class="aloft-tooltip"
              role="tooltip"
              {{watchContent state.onContent}}
              ...attributes
            >
              {{~#if (has-block)~}}
                {{~#if state.trigger}}{{yield state.trigger}}{{/if~}}
              {{~else~}}
                {{~state.text~}}
              {{~/if~}}
            </Popup>
          {{~/if~}}
        {{~/in-element~}}
      {{~/if~}}
    {{~/let~}}
  </template>
}
