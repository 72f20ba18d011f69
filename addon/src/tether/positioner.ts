import { isElement } from '../input/values.ts';
import { tethered } from '../dom/tethered.ts';
import { sameJoints } from './geometry/joints.ts';
import {
  samePoint,
  sameRect,
  sameSize,
  type Pair,
  type Rect,
} from './geometry/rect.ts';
import type { Plan } from './geometry/types.ts';
import type { Attachments } from './options/attachments.ts';
import type { Settings } from './options/settings.ts';
import { windowOf } from './measure/ancestry.ts';
import { anchorFor, type Anchor } from './write/anchor.ts';
import { forgetMeasurements } from './measure/cache.ts';
import { Classes } from './write/classes.ts';
import { Floater } from './write/floater.ts';
import { holdsTarget, hostsOf, jobOf } from './hosts.ts';
import { lodge } from './write/lodging.ts';
import { Lookout } from './observe/lookout.ts';
import { rectOf } from './measure/measure.ts';
import { patch, unpatch, type Changes, type Values } from '../dom/patch.ts';
import { Planner } from './planner.ts';
import {
  positionNow,
  schedule,
  watcher,
  type Job,
  type Pass,
} from './scheduler.ts';
import { isClipped } from './measure/site.ts';
import { Sizing } from './write/sizing.ts';
import { stylingOf } from './write/styling.ts';
import {
  isRendered,
  isShown,
  replacementFor,
  surveyTarget,
  type TargetSurvey,
} from './measure/target.ts';

export interface Hooks {
  /** Whether there is anything for `adjust` to do. */
  adjusts(): boolean;
  /** May move the planned rect, or cancel the write with `false`. */
  adjust(plan: Plan): boolean;
  /** Whether anyone has to be told of every move. */
  listens(): boolean;
  announce(attachments: Attachments, moved: boolean): void;
}

const DETACHED: Changes = {
  style: { visibility: 'hidden' },
  attributes: { 'data-detached': '' },
};

/** Takes one tether through the phases of a pass: prepare, read, write, announce. */
export class Positioner implements Job {
  hosts: Job[] = [];
  moving = false;
  /** Whether the last pass gave the element a position. */
  placed = false;
  /** A way out of ancestors that clip the element. Returns whether it changed anything. */
  lift?: (element: HTMLElement, clipped: boolean) => boolean;
  readonly classes = new Classes();

  #floater: Floater;
  #planner = new Planner();
  #sizing = new Sizing();
  #lookout = new Lookout();
  #survey!: TargetSurvey;
  #targetRect?: Rect;
  #anchor?: Anchor;
  #unlodge?: () => void;

  // What `read` leaves for `write`. The shape can change the element's size; the styling cannot.
  #shape: Values = {};
  #styling: Changes = {};
  #detached = false;
  #clipped = false;
  #carried = false;

  #prepared = false;
  /** The last write may have changed what was measured. */
  #stale = true;
  /** It certainly has: the element has gone to the top layer. */
  #resited = false;
  #everPlaced = false;
  #failing = false;
  #announced?: Pair;

  constructor(
    public settings: Settings,
    readonly hooks: Hooks,
  ) {
    this.#floater = new Floater(settings.element);
    jobOf.set(settings.element, this);
    tethered.set(settings.element, this);
  }

  get targetElement(): Element | undefined {
    const { target } = this.settings;
    return isElement(target) ? target : target.contextElement;
  }

  reposition(): void {
    positionNow([this]);
  }

  get isNewHost(): boolean {
    return !this.#prepared && holdsTarget.has(this.settings.element);
  }

  configure(settings: Settings): void {
    const { bodyElement, target, joints } = this.settings;
    this.settings = settings;
    this.#stale = true;
    if (bodyElement !== settings.bodyElement) this.#prepared = false;
    if (target !== settings.target || !sameJoints(joints, settings.joints))
      this.#planner = new Planner();
  }

  setEnabled(enabled: boolean): void {
    const { attachment, targetAttachment } = this.settings;
    this.classes.state.enabled = enabled;
    // They may change its size, so they have to be there for the first measurement.
    if (enabled && !this.#everPlaced)
      this.showAttachments({ attachment, targetAttachment });
    else this.classes.write(this.settings);
    schedule(this, enabled);
    if (enabled) return;
    this.#stale = true;
    this.#lookout.stop();
    this.#floater.unanchor();
    this.#floater.write();
  }

  /** Makes the writes that are certain, so that the first measurement is of the final size. */
  prepare(): void {
    this.moving = false;
    this.#planner.startPass();
    if (this.#anchor) this.#anchor.benched = false;
    if (this.#prepared) return;
    this.#prepared = true;

    const { element, bodyElement, strategy } = this.settings;
    if (element.parentNode !== bodyElement) {
      this.#unlodge?.();
      this.#unlodge = bodyElement && lodge(element, bodyElement);
    }
    if (!this.#everPlaced) this.#floater.start(strategy ?? 'absolute');
  }

  isStill(painted: boolean): boolean {
    const floater = this.#floater;
    // The app's own steps may depend on anything.
    if (!this.placed || this.#resited || this.hooks.adjusts()) return false;
    const rect = rectOf(this.settings.target);
    const still =
      sameRect(rect, this.#targetRect) &&
      this.#planner.hasView(floater.site.win) &&
      floater.isInPlace(rect) &&
      (this.#anchor?.isSettled(floater, this.#survey, painted) ?? true);
    if (still) this.#stale = floater.switched = false;
    return still;
  }

  coast(): boolean {
    const { settings, hooks } = this;
    const floater = this.#floater;
    const anchor = floater.spot?.anchor;
    if (
      !anchor ||
      this.#stale ||
      settings.hideWhenDetached ||
      hooks.listens() ||
      hooks.adjusts()
    )
      return false;
    const { site } = floater;
    const rect = anchor.estimate(this.#survey);
    const plan = this.#planner.carry(settings, this.#survey, rect, site.win);
    if (
      !plan ||
      (this.lift && isClipped(site, plan.rect)) ||
      !floater.ride(rect)
    )
      return false;
    this.#lookout.saw((this.#targetRect = rect));
    this.#announced = floater.plain;
    return true;
  }

  read(pass: Pass, scrolled: boolean): void {
    this.placed = this.#carried = false;
    try {
      this.placed = this.#place(pass, scrolled);
      this.#failing = false;
    } catch (error) {
      // Once is enough for a fault that every pass will meet.
      if (!this.#failing) reportError(error);
      this.#failing = true;
    }
    // Without a position it stays where it was, or in the flow. It never jumps to a corner.
    if (this.placed) this.#everPlaced = true;
    else if (this.#everPlaced) this.#floater.unanchor();
    else this.#floater.give({});
  }

  #place(pass: Pass, scrolled: boolean): boolean {
    const fresh = pass !== 'scroll' || this.#stale;
    if (fresh) this.#resurvey();
    const { settings, hooks } = this;
    const floater = this.#floater;
    const survey = this.#survey;
    const riding = !fresh && floater.spot?.anchor;
    const rect = riding ? riding.estimate(survey) : rectOf(settings.target);
    if (!riding) this.#anchor?.note(survey, rect);
    const rendered = isRendered(settings, survey, rect);

    this.moving ||=
      rendered && !!this.#targetRect && !sameRect(rect, this.#targetRect);
    this.#targetRect = rect;
    this.#lookout.saw(rect);
    this.#detached =
      settings.hideWhenDetached && !(rendered && isShown(survey, rect));
    if (!rendered || (fresh && !floater.element.isConnected)) return false;

    const conditions = {
      pass,
      scrolled,
      atRest: pass === 'frame' && !scrolled && !this.moving,
    };
    if (fresh) {
      const hit = floater.verify(rect);
      floater.spot?.anchor?.check(floater, hit, conditions, survey);
    }

    const adjusts = hooks.adjusts();
    let plan =
      fresh || adjusts
        ? undefined
        : this.#planner.carry(settings, survey, rect, floater.site.win);
    this.#carried = !!plan;
    if (!plan) {
      plan = this.#planner.solve(
        settings,
        survey,
        rect,
        floater.home,
        this.#sizing.sizes,
      );
      this.classes.describe(plan, settings);
      if (adjusts && !hooks.adjust(plan)) return false;
      this.#styling = stylingOf(plan, settings);
      this.#shape =
        this.#planner.custom?.rest ?? this.#sizing.styles(settings, plan);
    }

    const { custom } = this.#planner;
    const anchor = this.#anchor?.isTrusted(conditions)
      ? this.#anchor
      : undefined;
    floater.aim(plan.rect, !!settings.auto && !custom, anchor, rect);
    if (
      custom &&
      floater.site === floater.home &&
      samePoint(plan.rect, custom.point)
    )
      floater.give(custom.insets);
    this.#clipped = !!this.lift && isClipped(floater.site, plan.rect);
    return true;
  }

  #resurvey(): void {
    const target = replacementFor(this.settings);
    if (target) this.configure({ ...this.settings, target });

    const { settings } = this;
    const floater = this.#floater;
    const { size } = floater;
    const survey = (this.#survey = surveyTarget(settings));
    const targetIsFixed =
      survey.fixed && survey.win === windowOf(floater.element);
    if (!this.#announced && floater.glides) floater.skipTransitions();
    floater.survey(
      settings.strategy ?? (targetIsFixed ? 'fixed' : 'absolute'),
      settings.gpu,
    );

    this.moving ||= this.#everPlaced && !sameSize(size, floater.size);
    this.#sizing.read(settings, floater.css, floater.size);
    this.#lookout.watch(settings, survey, floater.site);
    this.hosts = hostsOf(this, survey, floater.site.parent);
    this.#anchor = anchorFor(settings, survey, floater, this.#anchor);
  }

  write(pass: Pass): ReturnType<Job['write']> {
    const floater = this.#floater;
    const moved = floater.write();

    if (
      !this.#carried ||
      this.#clipped ||
      floater.switched ||
      this.settings.hideWhenDetached
    ) {
      patch(floater.element, this, this.#styling);
      patch(floater.element, DETACHED, this.#detached ? DETACHED : {});
      this.#resited = !!this.lift?.(floater.element, this.#clipped);
      this.#stale = [
        this.placed && this.classes.write(this.settings),
        patch(floater.element, this.#sizing, { style: this.#shape }),
        this.#resited,
        floater.switched,
        // A move can bring a scrollbar. Later passes would notice, but these have to be right now.
        moved && (pass === 'now' || !this.#announced),
      ].some(Boolean);
    }
    return this.#stale ? 'recheck' : moved ? 'moved' : undefined;
  }

  announce(): void {
    if (!this.placed || !this.classes.state.enabled) return;
    const before = this.#announced;
    this.#announced = this.#floater.plain;
    this.hooks.announce(
      this.classes.state,
      !samePoint(this.#announced, before),
    );
  }

  rest(): void {
    if (this.#targetRect)
      this.#lookout.rest(this.settings, this.#survey, this.#targetRect);
  }

  /** Puts the element at a point of the viewport, until the next pass. */
  moveTo(point: Pair): void {
    const floater = this.#floater;
    watcher.unwatched(() => {
      this.prepare();
      forgetMeasurements();
      floater.survey(this.settings.strategy ?? 'absolute', this.settings.gpu);
      floater.aim(point, false);
      floater.write();
    });
  }

  showAttachments(attachments: Attachments): void {
    Object.assign(this.classes.state, attachments);
    this.classes.write(this.settings);
  }

  destroy(): void {
    const { element } = this.settings;
    this.classes.state.enabled = false;
    schedule(this, false);
    this.#lookout.stop();
    this.#floater.release();
    this.classes.release();
    for (const owner of [this, this.#sizing, DETACHED]) unpatch(element, owner);
    this.#unlodge?.();
    if (jobOf.get(element) === this) jobOf.delete(element);
    if (tethered.get(element) === this) tethered.delete(element);
  }
}
