import { DEV } from 'esm-env';
import { query } from '../input/elements.ts';
import { reject } from '../input/input-error.ts';
import { toFlag } from '../input/values.ts';
import { windowOf } from './measure/ancestry.ts';
import { forgetMeasurements } from './measure/cache.ts';
import { ORIGIN, rectOf } from './measure/measure.ts';
import { viewportOf } from './measure/viewport.ts';
import { Positioner } from './positioner.ts';
import { positionNow, unobserved } from './scheduler.ts';
import { targetPart } from './measure/scene.ts';
import { surveyTarget } from './measure/target.ts';
import { Evented, LOOP_LIMIT, loopError } from './evented.ts';
import { add, moveRect, type Pair, type Rect } from './geometry/rect.ts';
import { callModules, runModules, type TetherModule } from './modules.ts';
import {
  sameAttachments,
  type Attachment,
  type Attachments,
} from './options/attachments.ts';
import {
  toTetherSettings,
  type TetherSettings,
} from './options/tether-settings.ts';
import type { TetherOptions, VirtualTarget } from './options/types.ts';
import { Shortcuts } from './shortcuts.ts';
import { Classes } from './write/classes.ts';
import { Parent } from './write/parent.ts';

const DEFAULTS = {
  offset: '0 0',
  targetOffset: '0 0',
  targetAttachment: 'auto auto',
  classPrefix: 'tether',
};

/** For the modifier, which positions many tethers together. */
export const positioners = new WeakMap<Tether, Positioner<TetherSettings>>();

/** Keeps an element attached to a target. */
export class Tether extends Evented {
  /** Steps that every tether runs after its own. */
  static modules: TetherModule[] = [];

  /** Repositions every tether in one pass. */
  static position(this: void): void {
    positionNow();
  }

  /** The options so far, as they were given. */
  options: TetherOptions;

  #positioner: Positioner<TetherSettings>;
  #classes!: Classes;
  #cache = new Map<string, unknown>();
  #attachments: Attachments;
  #depth = 0;
  #events = 0;
  #destroyed = false;

  constructor(options: TetherOptions) {
    super();
    this.options = { ...DEFAULTS, ...options };
    const settings = this.#toSettings(this.options);
    this.#positioner = this.#createPositioner(settings);
    this.#attachments = settings;
    // Apps pass `tether.position` as a listener, without binding it.
    this.position = this.position.bind(this);

    this.#positioner.setEnabled(toFlag(options.enabled, true));
    callModules(this, Tether.modules, 'initialize');
    this.position();
  }

  /** The positioned element. */
  get element(): HTMLElement {
    return this.#positioner.settings.element;
  }

  /** The element or virtual target that it is attached to. */
  get target(): Element | VirtualTarget {
    return this.#positioner.settings.target;
  }

  /** The element's attachment, before any flip. */
  get attachment(): Attachment {
    return this.#positioner.settings.attachment;
  }

  /** The target's attachment, before any flip. */
  get targetAttachment(): Attachment {
    return this.#positioner.settings.targetAttachment;
  }

  /** Whether it is following its target. */
  get enabled(): boolean {
    return this.#positioner.tracker.isEnabled;
  }

  /** Merges `options` into the current ones. If one is wrong, it throws and changes nothing. */
  setOptions(options: Partial<TetherOptions>, position = true): void {
    if (this.#destroyed) return;
    const merged = { ...this.options, ...options };
    const { selector } = this.#positioner.settings;
    // An unchanged selector keeps its element, since it may match nothing at this moment.
    const kept =
      !!selector &&
      selector === merged.target &&
      !('target' in options && query(selector, this.element));
    const settings = this.#toSettings({
      ...merged,
      element: options.element ?? this.element,
      target: kept ? this.target : merged.target,
    });
    if (kept) settings.selector = selector;
    const enabled = toFlag(options.enabled, this.enabled);

    this.options = merged;
    if (settings.element === this.element) {
      this.#positioner.configure(settings);
    } else {
      this.#positioner.destroy();
      this.#positioner = this.#createPositioner(settings);
    }
    if (enabled) this.enable(position);
    else this.disable();
  }

  /** Starts following the target. With `false`, positioning waits for the next pass. */
  enable(position = true): void {
    if (this.#destroyed) return;
    this.#positioner.setEnabled(true);
    if (position) this.position();
  }

  /** Stops following the target, and leaves the element where it is. */
  disable(): void {
    if (!this.#destroyed) this.#positioner.setEnabled(false);
  }

  /** Positions the element now, or with `false` in the next pass. Returns whether it did. */
  position(flush = true): boolean {
    if (!this.enabled) return false;
    if (flush) positionNow([this.#positioner]);
    else this.#positioner.tracker.invalidate();
    return !flush || !!this.#positioner.plan;
  }

  /** Undoes everything: classes, styles, listeners, and the move to `bodyElement`. */
  destroy(): void {
    if (this.#destroyed) return;
    this.#destroyed = true;
    this.#positioner.destroy();
    callModules(this, Tether.modules, 'destroy');
    this.off();
  }

  /** The target's box in page coordinates, after `targetModifier`. */
  getTargetBounds(): Rect {
    const { settings } = this.#positioner;
    const win = windowOf(settings.element);
    forgetMeasurements();
    return moveRect(
      targetPart(
        settings,
        surveyTarget(settings),
        rectOf(settings.target),
        win,
      ),
      viewportOf(win).scroll,
    );
  }

  /** Calls `getter` once for each positioning, so that modules can share a measurement. */
  cache<Value>(key: string, getter: (this: this) => Value): Value {
    if (!this.#cache.has(key)) this.#cache.set(key, getter.call(this));
    // The caller stored this key.
    return this.#cache.get(key) as Value;
  }

  /** Forgets what `cache` has stored. */
  clearCache(): void {
    this.#cache.clear();
  }

  /** Sets the attachment classes, until the next positioning. */
  updateAttachClasses(
    attachment?: Attachment,
    targetAttachment?: Attachment,
  ): void {
    if (this.#destroyed) return;
    const { settings } = this.#positioner;
    unobserved(() =>
      this.#classes.show(
        {
          attachment: attachment ?? this.attachment,
          targetAttachment: targetAttachment ?? this.targetAttachment,
        },
        settings,
      ),
    );
  }

  /** Puts the element at `page`, or else at `viewport`, until the next positioning. */
  move(to: { page?: Pair; viewport?: Pair; offset?: Pair }): void {
    if (this.#destroyed) return;
    const { scrollY, scrollX } = windowOf(this.element);
    const point = to?.page
      ? add(to.page, { top: scrollY, left: scrollX }, -1)
      : to?.viewport;
    if (!point || !Number.isFinite(point.top + point.left))
      reject("move's argument", to, DEV && 'Pass { page: { top, left } }.');
    const positioner = this.#positioner;
    unobserved(() => {
      const { position, containment, settings } = positioner;
      positioner.prepare();
      forgetMeasurements();
      position.measure(containment.strategy(settings), ORIGIN);
      position.aim(point, false, ORIGIN);
      position.write();
    });
    this.#announce(undefined, true);
  }

  #toSettings(options: TetherOptions): TetherSettings {
    const settings = toTetherSettings(options);
    if (typeof settings.shift === 'function')
      settings.shift = settings.shift.bind(this);
    return settings;
  }

  #createPositioner(settings: TetherSettings): Positioner<TetherSettings> {
    const classes = (this.#classes = new Classes());
    const positioner: Positioner<TetherSettings> = new Positioner(settings, {
      hiddenStyle: { visibility: 'hidden' },
      report: (error) => reportError(error),
      classes,
      parent: new Parent(settings.element),
      modules: {
        exist: () => {
          // Each positioning asks this first, and starts with an empty cache.
          if (this.#cache.size) this.clearCache();
          return Tether.modules.length > 0;
        },
        run: (plan) =>
          runModules(this, Tether.modules, positioner.settings, plan),
      },
      shortcuts: new Shortcuts(
        () => Tether.modules.length > 0 || this.listensTo('repositioned'),
      ),
      announce: (moved) => this.#announce(classes.state, moved),
    });
    positioners.set(this, positioner);
    return positioner;
  }

  #announce(attachments: Attachments | undefined, moved: boolean): void {
    const changed =
      !!attachments && !sameAttachments(attachments, this.#attachments);
    if (changed) this.#attachments = { ...attachments };
    if (!changed && !(moved && this.listensTo('repositioned'))) return;

    if (!this.#depth) this.#events = 0;
    if (++this.#events > LOOP_LIMIT) {
      if (this.#events === LOOP_LIMIT + 1) reportError(loopError());
      return;
    }
    this.#depth++;
    if (changed)
      this.trigger('update', {
        attachment: { ...attachments.attachment },
        targetAttachment: { ...attachments.targetAttachment },
      });
    if (moved) this.trigger('repositioned');
    this.#depth--;
  }
}
