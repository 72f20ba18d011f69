import { patch, refreshPatch, unpatch } from '../dom/patch.ts';
import { tethered } from '../dom/tethered.ts';
import { isElement } from '../input/values.ts';
import { Faults } from './faults.ts';
import type { Features } from './features.ts';
import { sameJoints } from './geometry/joints.ts';
import { samePoint, sameRect, type Pair, type Rect } from './geometry/rect.ts';
import type { Plan } from './geometry/types.ts';
import { rectOf } from './measure/measure.ts';
import { TargetState } from './measure/target-state.ts';
import { Tracker, type Tracked } from './observe/tracker.ts';
import type { Settings } from './options/settings.ts';
import { Planner } from './planner.ts';
import { positionNow, unobserved, type Job } from './scheduler.ts';
import { Anchor } from './write/anchor.ts';
import { Containment } from './write/containment.ts';
import { Position } from './write/position.ts';
import { Sizing } from './write/sizing.ts';
import { stylingOf, writeDetached } from './write/styling.ts';

/** Takes one tether through a pass: prepare, read, write, announce. */
export class Positioner<Own extends Settings = Settings>
  implements Job, Tracked
{
  readonly tracker: Tracker = new Tracker(this);
  readonly target = new TargetState();
  readonly faults: Faults;
  readonly anchor: Anchor;
  readonly position: Position;
  readonly containment: Containment;
  /** The plan that the last pass followed, if it gave the element a position. */
  plan?: Plan;

  #planner = new Planner();
  #sizing = new Sizing();
  #isDetached = false;
  /** Whether `read` has made a new plan for `write`, and not only moved the last. */
  #isNewPlan = false;
  /** Where the last pass left it. It is unset until the first position. */
  #announced?: Pair;

  constructor(
    public settings: Own,
    readonly features: Features<Own>,
  ) {
    const { element } = settings;
    this.faults = new Faults(features.report);
    this.position = new Position(element);
    this.anchor = new Anchor(element);
    this.containment = new Containment(element, features);
    tethered.set(element, this);
  }

  get targetElement(): Element | undefined {
    const { target } = this.settings;
    return isElement(target)
      ? target
      : this.faults.attempt(() => target.contextElement);
  }

  reposition(): void {
    positionNow([this]);
  }

  configure(settings: Own): void {
    if (settings === this.settings) return;
    const { target, joints } = this.settings;
    this.settings = settings;
    if (target !== settings.target || !sameJoints(joints, settings.joints))
      this.#planner = new Planner();
  }

  setEnabled(enabled: boolean): void {
    const { settings, features, position } = this;
    unobserved(() => {
      features.classes?.setEnabled(enabled, settings, !!this.#announced);
      if (enabled) return this.tracker.start();
      this.tracker.stop();
      position.unanchor();
      position.write();
      this.anchor.write();
    });
  }

  followScroll(): boolean {
    return !!this.features.shortcuts?.followScroll(this);
  }

  prepare(): void {
    const { settings, tracker } = this;
    // A pass that failed may have left anything unmeasured.
    if (this.faults.isFailing) tracker.invalidate();
    this.faults.startPass();
    if (tracker.isStale)
      [settings.element, settings.target].forEach(refreshPatch);
    this.#planner.startPass();
    this.anchor.startPass(tracker.isStale);
    this.features.parent?.prepare(settings);
    if (!this.target.survey)
      this.position.start(this.containment.strategy(settings));
  }

  read(now: boolean): void {
    const { target, faults } = this;
    const isStale = this.tracker.beginRead();
    const rect =
      faults.attempt(() => {
        if (isStale) this.configure(target.find(this.settings));
        return target.locate(this.settings);
      }) ?? target.lose(this.settings);

    const { settings } = this;
    const canPlace = faults.attempt(() => {
      if (isStale) this.#measure(rect, now);
      this.#isDetached = target.hides(settings, rect);
      return target.isUsable(settings, rect);
    });
    const mayCarry = !isStale && !!this.plan;
    this.plan = canPlace
      ? faults.attempt(() => this.#place(settings, rect, mayCarry))
      : undefined;
    if (canPlace && !this.plan && settings.fallback) {
      const fallback = { ...settings.fallback, target: settings.target };
      this.plan = faults.attempt(() => this.#place(fallback, rect, false));
    }
    // Without a position it stays where it was, or in the flow. It never jumps to a corner.
    if (!this.plan) this.position.abandon();
  }

  /** Measures all that a scroll cannot change. */
  #measure(rect: Rect, now: boolean): void {
    const { settings, position } = this;
    const survey = this.target.survey!;
    const strategy = this.containment.strategy(settings, survey);
    const isInPlace = position.measure(strategy, rect, settings.gpu);
    this.#sizing.read(settings, position.css, position.size);
    this.tracker.watch(position.space);
    this.anchor.check(settings, survey, position, isInPlace, now);
  }

  #place(settings: Settings, rect: Rect, mayCarry: boolean): Plan | undefined {
    const { position } = this;
    const planner = this.#planner;
    const survey = this.target.survey!;
    const { modules, shortcuts } = this.features;
    const hasModules = modules?.exist();

    const carried =
      mayCarry && !hasModules
        ? shortcuts?.carry(settings, survey, rect)
        : undefined;
    const plan =
      carried ??
      planner.solve(settings, survey, rect, position.home, this.#sizing.sizes);
    this.#isNewPlan = !carried;
    if (!carried) shortcuts?.remember(plan, this, planner.isFlipped);
    if (hasModules && !modules!.run(plan)) return;

    const { custom } = planner;
    const name = this.tracker.wantsAnchor && this.anchor.use(survey, position);
    position.aim(plan.rect, !!settings.auto && !custom, rect, name);
    // An app's own styles are written as they are, unless something has changed their meaning.
    const isAsGiven =
      position.space === position.home && samePoint(plan.rect, custom?.point);
    if (isAsGiven) position.give(custom!.insets);
    return plan;
  }

  write(): Job[] {
    const { settings, plan, position, features } = this;
    const { survey, missing } = this.target;
    const { element } = settings;
    const sizing = this.#sizing;
    // Some writes may change its size or its containing block, which then have to be measured.
    let isStale = position.changesStrategy;

    const moved = position.write();
    if (moved && !this.#announced) position.skipTransitions();
    const isNewAnchor = this.anchor.write(
      position.coordinates.anchor && this.targetElement,
    );
    let isRestyled = false;
    if (plan && this.#isNewPlan) {
      const style = this.#planner.custom?.rest ?? sizing.styles(settings, plan);
      isRestyled = patch(element, this, stylingOf(plan, settings));
      isRestyled = features.classes?.showPlan(plan, settings) || isRestyled;
      isStale = patch(element, sizing, { style }) || isStale;
    }
    if (missing) features.classes?.loseTarget(settings);
    const isToggled = writeDetached(element, this.#isDetached, features);
    if (
      survey &&
      this.containment.write(survey, position.space, settings, plan)
    )
      isStale = true;

    if (isStale) this.tracker.invalidate();
    const needsCheck =
      isStale || isNewAnchor || (this.#isNewPlan && (moved || isRestyled));
    if (!needsCheck && !moved && !isToggled) return [];
    return [...(needsCheck ? [this] : []), ...this.tracker.followers];
  }

  isCurrent(): boolean {
    if (this.tracker.isDue) return false;
    const { isFailing } = this.faults;
    const isCurrent = this.faults.attempt(() => this.#matchesPage());
    // A target that has just begun to throw gets one pass, which may have to hide the element.
    if (isCurrent === undefined && !isFailing) this.tracker.invalidate();
    return isCurrent ?? isFailing;
  }

  #matchesPage(): boolean {
    const { settings, plan, target, position } = this;
    if (!target.survey) return true;
    const rect = rectOf(settings.target);
    if (target.hides(settings, rect) !== this.#isDetached) return false;
    // A virtual target may be without a box, and say so with NaN.
    if (!plan)
      return !target.isUsable(settings, rect) || sameRect(rect, target.rect);
    return (
      sameRect(rect, target.rect) &&
      this.#planner.hasBounds(settings, target.survey, position.space.win) &&
      position.isInPlace(rect)
    );
  }

  announce(): void {
    if (!this.plan || !this.tracker.isEnabled) return;
    const before = this.#announced;
    this.#announced = this.position.coordinates;
    this.features.announce?.(!samePoint(this.#announced, before));
  }

  destroy(): void {
    const { settings, features } = this;
    const { element } = settings;
    this.tracker.stop();
    unobserved(() => {
      this.anchor.write();
      features.classes?.release(settings);
      unpatch(element, this.position, this, this.#sizing);
      writeDetached(element, false, features);
      this.containment.release();
    });
    if (tethered.get(element) === this) tethered.delete(element);
  }
}
