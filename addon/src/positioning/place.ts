import { registerDestructor } from '@ember/destroyable';
import Modifier, { type ArgsFor } from 'ember-modifier';
import type Owner from '@ember/owner';
import { InputError } from '../input/input-error.ts';
import { blame, report } from '../input/report.ts';
import { isGiven } from '../input/values.ts';
import { FLAGS } from '../tether/options/flags.ts';
import { toSettings, type Settings } from '../tether/options/settings.ts';
import type {
  PopupDefaults,
  PositionOptions,
  Target,
} from '../tether/options/types.ts';
import { Positioner } from '../tether/positioner.ts';
import { afterRender } from './batch.ts';
import { snapshot, snapshotTarget } from './snapshot.ts';

export type { PopupDefaults };

export interface PlaceSignature {
  Element: HTMLElement;
  Args: {
    Positional: [
      /** What the popup is placed against. Without one, it waits. */
      target: Target | undefined,
      /** The app's arguments, as they arrived. */
      given: PositionOptions,
      /** The popup's own options, for what the app leaves unset or gets wrong. */
      defaults: PopupDefaults,
    ];
    Named: {
      /** What errors call the component, such as `<Menu>`. */
      owner: string;
      /** What it is placed against if `target` is wrong, such as a selector that matches nothing. */
      fallbackTarget?: Element;
    };
  };
}

type Given = PositionOptions & { target?: Target };

const SHARED_DEFAULTS: PositionOptions = {
  gap: 8,
  padding: 8,
  arrowPadding: 14,
  fitWidth: true,
};

/**
 * `visibility: hidden` would take the focus from a field that is being typed in.
 * `clip` also keeps the pointer from a child that has its own `pointer-events`.
 */
const HIDDEN_BUT_FOCUSABLE = {
  opacity: '0 !important',
  clip: 'rect(0, 0, 0, 0)',
  'pointer-events': 'none',
};

/** Leaves out what templates pass for "nothing". */
const withoutUnset = (given: Given): Given =>
  Object.fromEntries(
    Object.entries(given).filter(
      ([name, value]) =>
        isGiven(value) ||
        (value === false && FLAGS.some((flag) => flag === name)),
    ),
  );

/**
 * Places a tooltip, a popover or a menu: `{{place target given defaults owner="<Menu>"}}`.
 * It drives the engine without the Tether class, so no `tether-*` class, module or event is
 * involved, and the element stays where it is in the DOM. A wrong argument is reported
 * once, and its default takes its place.
 *
 * A tooltip should pass `{ placement: 'top', overlap: true }` among its defaults, and no
 * `fitHeight`. When no side has room it then slides over its target, and gets
 * `data-overlap`. It scrolls only if it is taller than the window.
 */
export default class Place extends Modifier<PlaceSignature> {
  #positioner?: Positioner;
  /** The latest arguments, while there is a target. */
  #input?: {
    given: Given;
    defaults: PopupDefaults & { element: HTMLElement; target?: Target };
  };
  #owner = '';
  readonly #reported = new Set<string>();

  constructor(owner: Owner, args: ArgsFor<PlaceSignature>) {
    super(owner, args);
    registerDestructor(this, () => this.#release());
  }

  override modify(
    element: HTMLElement,
    [target, given, defaults]: PlaceSignature['Args']['Positional'],
    { owner, fallbackTarget }: PlaceSignature['Args']['Named'],
  ): void {
    this.#owner = owner;
    target = snapshotTarget(target) || undefined;
    if (!target) return this.#release();
    this.#input = {
      given: withoutUnset({ ...snapshot(given), target }),
      defaults: {
        ...SHARED_DEFAULTS,
        ...defaults,
        element,
        target: fallbackTarget,
      },
    };
    afterRender(this.#apply);
  }

  #release(): void {
    this.#positioner?.destroy();
    this.#positioner = this.#input = undefined;
  }

  readonly #apply = (): Positioner | undefined => {
    if (!this.#input) return;
    const { given } = this.#input;
    const settings = this.#settingsFor(given);
    if (!settings) return;
    // These functions can only be found wrong when they are called.
    if (settings.calculatePosition || typeof settings.shift === 'function')
      settings.fallback = this.#settingsFor({
        ...given,
        calculatePosition: undefined,
        shift: typeof given.shift === 'function' ? undefined : given.shift,
      });

    if (this.#positioner) {
      this.#positioner.configure(settings);
    } else {
      this.#positioner = new Positioner(settings, {
        hiddenStyle: HIDDEN_BUT_FOCUSABLE,
        escapesClipping: true,
        report: this.#report,
      });
      this.#positioner.setEnabled(true);
    }
    return this.#positioner;
  };

  /** Drops each wrong argument in turn, until the rest can be used. */
  #settingsFor(given: Given): Settings | undefined {
    const { defaults } = this.#input!;
    const options = {
      ...defaults,
      // A placement would win over Tether's attachments.
      ...(given.attachment && { placement: undefined }),
      ...withoutUnset(given),
    };
    if (!options.target) return;
    try {
      return toSettings({ ...options, target: options.target });
    } catch (error) {
      this.#report(error);
      // The name may go on into the argument, as in `constraints[0].to`.
      const name =
        error instanceof InputError && /\w+/.exec(error.argument)![0];
      if (name && given[name as keyof Given] !== undefined)
        return this.#settingsFor({ ...given, [name]: undefined });
    }
  }

  readonly #report = (error: unknown): void => {
    const blamed = blame(error, this.#owner);
    if (!this.#reported.has(String(blamed))) report(blamed);
    this.#reported.add(String(blamed));
  };
}
