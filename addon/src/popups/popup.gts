import Component from '@glimmer/component';
import { modifier } from 'ember-modifier';
import { rootElementOf } from '../app/config.ts';
import { documentOf, ownerOf } from '../app/owner.ts';
import { isServer } from '../dom/ids.ts';
import { hold } from '../dom/patch.ts';
import type { Arguments } from '../input/arguments.ts';
import { toFlag } from '../input/values.ts';
import type { Behaviour } from '../layers/behaviour.ts';
import { closeOnEscape } from '../layers/dismiss/escape.ts';
import type { Place } from '../layers/focus/place.ts';
import { Layer, type LayerOptions } from '../layers/layer.ts';
import asLayer from '../layers/modifier.ts';
import { keepInPaintOrder } from '../layers/paint-order.ts';
import presence, {
  watchRemoval,
  type Frame,
} from '../layers/presence/presence.ts';
import { inPhase } from '../phases.ts';
import Portal, { type Destination } from '../portal/portal.gts';
import place, { type PopupDefaults } from '../positioning/place.ts';
import { POSITION_OPTIONS } from '../tether/options/names.ts';
import type { PositionOptions, Target } from '../tether/options/types.ts';
import { destinationFor } from './destination.ts';
import { inheritFromTrigger } from './inherit.ts';
import { riseAbovePage } from './rise.ts';

/** What a tooltip, a popover or a menu tells its floating element. */
export interface PopupState {
  readonly input: Pick<Arguments<object>, 'owner' | 'attempt'> & {
    pick(names: typeof POSITION_OPTIONS): PositionOptions;
  };
  /** While this is false, the content is rendered but hidden. */
  readonly isOpen: boolean;
  /** The element that it belongs to. */
  readonly trigger: HTMLElement | undefined;
  /** What it is placed against, if that is not the trigger. */
  readonly target?: Target;
  /** Where it renders, if that is not the end of the app's element. */
  readonly destination?: Destination;
  readonly defaults: PopupDefaults;
  readonly options: LayerOptions;
  readonly behaviours: readonly Behaviour[];
  /** Where the focus returns to. A popup that never has the focus leaves it out. */
  findOpeners?(): Place[];
}

interface PopupSignature {
  Element: HTMLDivElement;
  Args: { state: PopupState };
  Blocks: { default: [] };
}

const EVERY_POPUP = [
  inheritFromTrigger,
  riseAbovePage,
  keepInPaintOrder,
  closeOnEscape,
];

const hideUnless = modifier((element: Element, [isOpen]: [boolean]) =>
  isOpen ? undefined : hold(element, { style: { display: 'none !important' } }),
);

/** The floating element of a tooltip, a popover or a menu. */
export default class Popup extends Component<PopupSignature> {
  readonly #state = this.args.state;
  private readonly frame: Frame = {};
  #layer = this.#state.isOpen ? this.#createLayer() : undefined;
  /** At the end of the page, content that focuses itself would scroll there. */
  #startsInPlace = !!this.#state.findOpeners;

  #createLayer(): Layer {
    return new Layer({
      attempt: this.#state.input.attempt,
      openers: this.#state.findOpeners?.(),
      owner: ownerOf(this),
    });
  }

  /** Content that stays rendered gets a new layer each time that it opens. */
  private get layer(): Layer | undefined {
    // eslint-disable-next-line ember/no-side-effects -- The field is a cache, and is not tracked.
    return (this.#layer = this.#state.isOpen
      ? (this.#layer ?? this.#createLayer())
      : undefined);
  }

  private get behaviours(): Behaviour[] {
    return [...EVERY_POPUP, ...this.#state.behaviours];
  }

  private get target(): Target | undefined {
    const { isOpen, target, trigger } = this.#state;
    return isOpen ? (target ?? trigger) : undefined;
  }

  private get given(): PositionOptions {
    return this.#state.input.pick(POSITION_OPTIONS);
  }

  /** The stylesheet then drops its cap on the width. */
  private get matchesTriggerWidth(): boolean {
    return toFlag(this.given.matchTriggerWidth);
  }

  private readonly destination = (): Destination => {
    if (isServer(documentOf(this))) return 'in-place';
    const { trigger, destination } = this.#state;
    if (destination) return destination;
    if (!this.#startsInPlace)
      return destinationFor(trigger, rootElementOf(ownerOf(this)));
    inPhase('move', () => (this.#startsInPlace = false));
  };

  <template>
    {{~#if (watchRemoval this.frame)}}{{/if~}}
    <Portal @destination={{this.destination}}><div
        data-state="opening"
        data-match-width={{if this.matchesTriggerWidth ""}}
        ...attributes
        {{hideUnless @state.isOpen}}
        {{presence this.frame @state.isOpen}}
        {{asLayer this.layer @state.options this.behaviours}}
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
