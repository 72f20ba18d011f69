import Component from '@glimmer/component';
import { rootElementOf } from '../app/config.ts';
import { documentOf, ownerOf } from '../app/owner.ts';
import type { Behaviour } from '../dialog/behaviour.ts';
import layer, { startOpening } from '../dialog/layer.ts';
import presence, { watchRemoval } from '../dialog/presence/presence.ts';
import type { LayerOptions } from '../dialog/stack.ts';
import { isServer } from '../dom/ids.ts';
import type { Arguments } from '../input/arguments.ts';
import { inPhase } from '../phases.ts';
import Portal, { type Destination } from '../portal/portal.gts';
import place, { type PopupDefaults } from '../positioning/place.ts';
import { POSITION_OPTIONS } from '../tether/options/names.ts';
import type { PositionOptions, Target } from '../tether/options/types.ts';
import { enclosureOf, matchSurroundings } from './surroundings.ts';

/** What a tooltip, a popover or a menu tells its floating element. */
export interface PopupState {
  readonly input: Pick<Arguments<object>, 'owner' | 'attempt'> & {
    pick(names: typeof POSITION_OPTIONS): PositionOptions;
  };
  /** The element that it belongs to. */
  readonly trigger: Element | undefined;
  /** What it is placed against, if that is not the trigger. */
  readonly target?: Target;
  readonly defaults: PopupDefaults;
  readonly openers?: HTMLElement[];
  readonly options: Partial<LayerOptions>;
  readonly behaviours: readonly Behaviour[];
}

interface PopupSignature {
  Element: HTMLDivElement;
  Args: { state: PopupState };
  Blocks: { default: [] };
}

/** The floating element of an open tooltip, popover or menu. */
export default class Popup extends Component<PopupSignature> {
  readonly #state = this.args.state;
  private readonly opening = startOpening({
    attempt: this.#state.input.attempt,
    openers: this.#state.openers ?? [],
  });
  private readonly behaviours = [
    matchSurroundings(() => this.#state.trigger),
    ...this.#state.behaviours,
  ];
  /** At the end of the page, content that focuses itself would scroll there. */
  #startsInPlace = !!this.#state.openers;

  private get options(): LayerOptions {
    return {
      modal: false,
      inPlace: false,
      closeOnEscape: true,
      closeOnOverlayClick: false,
      clickOutsideToClose: false,
      ...this.#state.options,
    };
  }

  private get target(): Target | undefined {
    return this.#state.target ?? this.#state.trigger;
  }

  private get given(): PositionOptions {
    return this.#state.input.pick(POSITION_OPTIONS);
  }

  private readonly destination = (): Destination => {
    if (isServer(documentOf(this))) return 'in-place';
    const { trigger } = this.#state;
    if (!this.#startsInPlace)
      return enclosureOf(trigger, rootElementOf(ownerOf(this)));
    inPhase('move', () => (this.#startsInPlace = false));
  };

  <template>
    {{~#if (watchRemoval this.opening)}}{{/if~}}
    <Portal @destination={{this.destination}}><div
        data-state="opening"
        ...attributes
        {{presence this.opening true}}
        {{layer this.opening this.options this.behaviours}}
        {{place
          this.target
          this.given
          @state.defaults
          owner=@state.input.owner
          fallbackTarget=@state.trigger
        }}
      >{{yield}}</div></Portal>
  </template>
}
