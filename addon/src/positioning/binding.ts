import { registerDestructor } from '@ember/destroyable';
import { inPhase } from '../phases.ts';
import { blame, report } from '../input/report.ts';
import { isGiven, toFlag, toFunction } from '../input/values.ts';
import type { Attachments } from '../tether/options/attachments.ts';
import type {
  ClassOptions,
  PositionOptions,
  Target,
  TetherOptions,
} from '../tether/options/types.ts';
import { LOOP_LIMIT, loopError } from '../tether/evented.ts';
import type { Job } from '../tether/scheduler.ts';
import { positioners, Tether } from '../tether/tether.ts';
import { PreferFixed } from '../tether/write/prefer-fixed.ts';
import { afterRender } from './batch.ts';
import { copy, snapshot, snapshotTarget } from './snapshot.ts';

export interface TetherCallbacks {
  /** Called with `{ attachment, targetAttachment }` when a flip or a pin changes them. */
  onUpdate?: (attachments: Attachments) => unknown;
  /** Called after the element has moved. */
  onRepositioned?: () => unknown;
  /** Called with the `Tether` instance, once it has positioned the element. */
  onCreate?: (tether: Tether) => unknown;
}

export interface AttachOptions
  extends PositionOptions, ClassOptions, TetherCallbacks {
  /** A selector, an element, `'viewport'`, or anything with `getBoundingClientRect()`. Without one, it waits. */
  target?: Target | null;
  /** `false` stops following the target, and leaves the element where it is. */
  enabled?: boolean;
}

export interface Blame {
  /** What errors call the component or modifier. */
  owner: string;
  /** Its arguments' names, where they are not the engine's. */
  names?: Record<string, string>;
}

/** A `Tether` that lives as long as its element, and follows a template's arguments. */
export class Binding {
  #element!: HTMLElement;
  #options: AttachOptions = {};
  #blame!: Blame;
  #tether?: Tether;
  #callbacks: TetherCallbacks = {};
  #calls = 0;
  /** The callbacks whose last call threw. Each is reported once, until it works again. */
  readonly #failing = new WeakSet<object>();

  constructor(
    modifier: object,
    readonly prefersFixed = false,
  ) {
    registerDestructor(modifier, () => this.#release());
  }

  update(
    element: HTMLElement,
    options: AttachOptions | undefined,
    naming: Blame,
  ): void {
    this.#element = element;
    this.#options = options
      ? {
          ...snapshot(options),
          target: snapshotTarget(options.target),
          classes: copy(options.classes),
        }
      : {};
    this.#blame = naming;
    // Without a target it lets go at once, so that what follows in this render sees it untethered.
    if (isGiven(this.#options.target)) afterRender(this.#apply);
    else this.#release();
  }

  #release(): void {
    this.#options = {};
    this.#tether?.destroy();
    this.#tether = undefined;
  }

  #apply = (): Job | undefined => {
    const { onUpdate, onRepositioned, onCreate, enabled, ...rest } =
      this.#options;
    if (!isGiven(rest.target)) return;
    try {
      this.#callbacks = {
        onUpdate: toFunction('onUpdate', onUpdate),
        onRepositioned: toFunction('onRepositioned', onRepositioned),
        onCreate: toFunction('onCreate', onCreate),
      };
      const options: TetherOptions = {
        ...rest,
        target: rest.target!,
        element: this.#element,
        bodyElement: false,
      };
      const on = toFlag(enabled, true);
      let tether = this.#tether;
      if (tether) {
        // `setOptions` merges, so an argument that has gone has to be cleared.
        const cleared = Object.fromEntries(
          Object.keys(tether.options).map((key) => [key, undefined]),
        );
        tether.setOptions({ ...cleared, ...options, enabled: on }, false);
      } else {
        tether = this.#create(options);
        if (on) tether.enable(false);
      }
      // A listener forces a pass in every frame of a scroll, so there is one only while the app has a callback.
      tether.off('repositioned', this.#onRepositioned);
      if (onRepositioned) tether.on('repositioned', this.#onRepositioned);
      return positioners.get(tether);
    } catch (error) {
      report(blame(error, this.#blame.owner, this.#blame.names));
    }
  };

  #onRepositioned = (): void => this.#call(this.#callbacks.onRepositioned);

  #create(options: TetherOptions): Tether {
    const tether = (this.#tether = new Tether({ ...options, enabled: false }));
    const { features } = positioners.get(tether)!;
    features.escapesClipping = true;
    if (this.prefersFixed) features.fixed = new PreferFixed();
    tether.on('update', (attachments) =>
      this.#call(this.#callbacks.onUpdate, attachments),
    );

    const { onCreate } = this.#callbacks;
    if (onCreate) inPhase('notify', () => this.#call(onCreate, tether));
    return tether;
  }

  #call<Args extends unknown[]>(
    callback: ((...args: Args) => unknown) | undefined,
    ...args: Args
  ): void {
    if (!callback) return;
    // A callback that sets an argument is called again after the render, in the same task. Counting
    // the calls in each task catches such a loop.
    if (!this.#calls++) setTimeout(() => (this.#calls = 0));
    if (this.#calls === LOOP_LIMIT * 2 + 1) report(loopError());
    if (this.#calls > LOOP_LIMIT * 2) return;
    try {
      callback(...args);
      this.#failing.delete(callback);
    } catch (error) {
      if (!this.#failing.has(callback)) report(error);
      this.#failing.add(callback);
    }
  }
}
