import { patch, refreshPatch, unpatch } from '../dom/patch.ts';
import { tethered } from '../dom/tethered.ts';
import { isElement } from '../input/values.ts';
import { sameJoints } from './geometry/joints.ts';
import { samePoint, sameRect, type Pair, type Rect } from './geometry/rect.ts';
import type { Plan } from './geometry/types.ts';
import { rectOf } from './measure/measure.ts';
import { TargetState } from './measure/target-state.ts';
import { Tracker, type Tracked } from './observe/tracker.ts';
import type { Attachments } from './options/attachments.ts';
import type { Settings } from './options/settings.ts';
import { Planner } from './planner.ts';
import { positionNow, unobserved, type Job } from './scheduler.ts';
import { Anchor } from './write/anchor.ts';
import { Classes } from './write/classes.ts';
import { Parent } from './write/parent.ts';
import { Position } from './write/position.ts';
import { Sizing } from './write/sizing.ts';
import { DETACHED, stylingOf } from './write/styling.ts';

export interface Hooks {
  /** Whether there is anything for `adjust` to do. */
  adjusts(): boolean;
  /** May move the planned rect, or cancel the write with `false`. */
  adjust(plan: Plan): boolean;
  /** Whether anything wants to hear of every move. */
  listens(): boolean;
  announce(attachments: Attachments, moved: boolean): void;
}

/** Takes one tether through a pass: prepare, read, write, announce. */
export class Positioner implements Job, Tracked {
  readonly classes = new Classes();
  readonly tracker: Tracker = new Tracker(this);
  readonly target = new TargetState();
  readonly anchor: Anchor;
  readonly parent: Parent;
  /** The plan that the last pass followed, if it gave the element a position. */
  plan?: Plan;

  #position: Position;
  #planner = new Planner();
  #sizing = new Sizing();
  #isDetached = false;
  /** Whether `read` has made a new plan for `write`, and not only moved the last. */
  #isNewPlan = false;
  #isFailing = false;
  /** Where listeners last heard that it was. It is unset until the first position. */
  #announced?: Pair;

  constructor(
    public settings: Settings,
    readonly hooks: Hooks,
  ) {
    this.#position = new Position(settings.element);
    this.anchor = new Anchor(settings.element);
    this.parent = new Parent(settings.element);
    tethered.set(settings.element, this);
  }

  get targetElement(): Element | undefined {
    const { target } = this.settings;
    return isElement(target) ? target : target.contextElement;
  }

  reposition(): void {
    positionNow([this]);
  }

  configure(settings: Settings): void {
    if (settings === this.settings) return;
    const { target, joints } = this.settings;
    this.settings = settings;
    if (target !== settings.target || !sameJoints(joints, settings.joints))
      this.#planner = new Planner();
  }

  setEnabled(enabled: boolean): void {
    const { settings, classes } = this;
    classes.state.enabled = enabled;
    unobserved(() => {
      // They may change its size, so they have to be there for the first measurement.
      if (enabled && !this.#announced) classes.show(settings, settings);
      else classes.write(settings);
      if (enabled) return this.tracker.start();
      this.tracker.stop();
      this.#position.unanchor();
      this.#position.write();
      this.anchor.write();
    });
  }

  /** Leaves a scroll to the anchor, if that gives what a pass would. Returns whether it did. */
  followScroll(): boolean {
    const { settings, hooks } = this;
    const isWatched =
      settings.hideWhenDetached || hooks.adjusts() || hooks.listens();
    if (!this.plan || isWatched) return false;
    const { scrolled } = this.target;
    return (
      this.#planner.holdsAfter(settings, scrolled) &&
      this.#position.followScroll(scrolled)
    );
  }

  prepare(): void {
    const { element, target, bodyElement } = this.settings;
    if (this.tracker.isStale) [element, target].forEach(refreshPatch);
    this.#planner.startPass();
    this.anchor.startPass(this.tracker.isStale);
    this.parent.prepare(bodyElement);
    if (!this.target.survey)
      this.#position.start(this.parent.strategy(this.settings));
  }

  read(now: boolean): void {
    const isStale = this.tracker.beginRead();
    try {
      this.plan = this.#place(isStale, now);
      this.#isFailing = false;
    } catch (error) {
      this.plan = undefined;
      // Once is enough for a fault that every pass will meet.
      if (!this.#isFailing) reportError(error);
      this.#isFailing = true;
    }
    // Without a position it stays where it was, or in the flow. It never jumps to a corner.
    if (!this.plan) this.#position.abandon();
  }

  #place(isStale: boolean, now: boolean): Plan | undefined {
    if (isStale) this.configure(this.target.find(this.settings));
    const { settings, hooks, anchor, target, tracker } = this;
    const position = this.#position;
    const planner = this.#planner;
    const survey = target.survey!;
    const rect = target.locate(settings);
    if (isStale) this.#measure(rect, now);

    this.#isDetached = target.hides(settings, rect);
    if (!target.canHold(settings, rect)) return;

    const adjusts = hooks.adjusts();
    const carried =
      !isStale && !adjusts && this.plan
        ? planner.carry(settings, survey, rect)
        : undefined;
    const plan =
      carried ??
      planner.solve(settings, survey, rect, position.home, this.#sizing.sizes);
    this.#isNewPlan = !carried;
    if (adjusts && !hooks.adjust(plan)) return;

    const { custom } = planner;
    const name = tracker.wantsAnchor && anchor.use(survey, position);
    position.aim(plan.rect, !!settings.auto && !custom, rect, name);
    // An app's own styles are written as they are, unless something has changed their meaning.
    const isAsGiven =
      position.space === position.home && samePoint(plan.rect, custom?.point);
    if (isAsGiven) position.give(custom!.insets);
    return plan;
  }

  /** Measures all that a scroll cannot change. */
  #measure(rect: Rect, now: boolean): void {
    const { settings } = this;
    const position = this.#position;
    const survey = this.target.survey!;
    const strategy = this.parent.strategy(settings, survey);
    const isInPlace = position.measure(strategy, rect, !!settings.gpu);
    this.#sizing.read(settings, position.css, position.size);
    this.tracker.watch(position.space);
    this.anchor.check(settings, survey, position, isInPlace, now);
  }

  write(): Job[] {
    const { settings, plan, classes } = this;
    const { survey, missing } = this.target;
    const { element } = settings;
    const position = this.#position;
    const sizing = this.#sizing;
    // Any of these may change its size or its containing block.
    let isStale = position.changesStrategy;

    const moved = position.write();
    if (moved && !this.#announced) position.skipTransitions();
    const isNewAnchor = this.anchor.write(
      position.coordinates.anchor && this.targetElement,
    );
    let isRestyled = false;
    if (plan && this.#isNewPlan) {
      const style = this.#planner.custom?.rest ?? sizing.styles(settings, plan);
      classes.describe(plan, settings);
      isRestyled = patch(element, this, stylingOf(plan, settings));
      isRestyled = classes.write(settings) || isRestyled;
      isStale = patch(element, sizing, { style }) || isStale;
    }
    if (missing) classes.write({ ...settings, addTargetClasses: false });
    if (this.#isDetached) patch(element, DETACHED, DETACHED);
    else unpatch(element, DETACHED);
    if (survey && this.parent.write(survey, position.space, settings, plan))
      isStale = true;

    if (isStale) this.tracker.invalidate();
    const needsCheck =
      isStale || isNewAnchor || (this.#isNewPlan && (moved || isRestyled));
    if (!needsCheck && !moved) return [];
    return [...(needsCheck ? [this] : []), ...this.tracker.followers];
  }

  isCurrent(): boolean {
    const { settings, plan, target } = this;
    const position = this.#position;
    if (this.tracker.isDue) return false;
    if (!target.survey) return true;
    const rect = rectOf(settings.target);
    if (target.hides(settings, rect) !== this.#isDetached) return false;
    // A virtual target may be without a box, and say so with NaN.
    if (!plan)
      return !target.canHold(settings, rect) || sameRect(rect, target.rect);
    return (
      sameRect(rect, target.rect) &&
      this.#planner.hasBounds(settings, target.survey, position.space.win) &&
      position.isInPlace(rect)
    );
  }

  announce(): void {
    if (!this.plan || !this.classes.state.enabled) return;
    const before = this.#announced;
    this.#announced = this.#position.coordinates;
    this.hooks.announce(
      this.classes.state,
      !samePoint(this.#announced, before),
    );
  }

  /** Puts the element at a point of the viewport, until the next pass. */
  moveTo(point: Pair): void {
    unobserved(() => {
      this.prepare();
      this.#position.moveTo(point, this.parent.strategy(this.settings));
    });
  }

  destroy(): void {
    const { classes } = this;
    const { element } = this.settings;
    classes.state.enabled = false;
    this.tracker.stop();
    unobserved(() => {
      this.anchor.write();
      unpatch(element, classes, this.#position, this, this.#sizing, DETACHED);
      classes.releaseTarget();
      this.parent.release();
    });
    if (tethered.get(element) === this) tethered.delete(element);
  }
}
