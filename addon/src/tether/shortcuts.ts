// Makes a scroll cheap for the tethers that are far from any edge, which on a page with
// hundreds is most of them. Popups are few at a time, and do without this.
import { isPinned } from './geometry/describe.ts';
import {
  add,
  moveRect,
  sameSize,
  type Pair,
  type Rect,
} from './geometry/rect.ts';
import { isSteady, leewayOf } from './geometry/steady.ts';
import type { Plan } from './geometry/types.ts';
import { boundsFor } from './measure/scene.ts';
import type { TargetSurvey } from './measure/target.ts';
import type { TargetState } from './measure/target-state.ts';
import { visibleRectOf } from './measure/viewport.ts';
import type { Settings } from './options/settings.ts';
import type { Position } from './write/position.ts';

/** The parts of a positioner that the shortcuts look at. */
interface Subject {
  settings: Settings;
  target: TargetState;
  position: Position;
  plan?: Plan;
}

export class Shortcuts {
  /** The last plan, if it moves with the target as long as no edge of the window or the bounds comes near. */
  #rigid?: Plan;
  /** How far the target can move before an edge does come near. */
  #leeway?: Pair;

  /** `needsEveryPass` says whether a module or a listener has to see each frame of a scroll. */
  constructor(readonly needsEveryPass: () => boolean) {}

  /** Call it with each new plan. */
  remember(
    plan: Plan,
    { settings, target, position }: Subject,
    isFlipped: boolean,
  ): void {
    const { auto, calculatePosition, shift, inline, targetModifier } = settings;
    const { top, left } = plan.layout;
    const isRigid =
      target.survey!.win === position.home.win &&
      typeof shift !== 'function' &&
      !(calculatePosition || inline || targetModifier) &&
      !(isPinned(top) || isPinned(left)) &&
      // Any move may change which side has the most room, or let a flip go back.
      !(auto && (auto.roomiest || isFlipped));
    this.#rigid = isRigid ? plan : undefined;
    this.#leeway = undefined;
  }

  /** Moves the last plan along with its target, if that is sure to be what solving again would give. */
  carry(
    settings: Settings,
    survey: TargetSurvey,
    target: Rect,
  ): Plan | undefined {
    const plan = this.#rigid;
    if (!plan) return;
    const { scene, layout } = plan;
    const now = {
      target,
      view: visibleRectOf(survey.win),
      bounds: boundsFor(settings, survey, survey.win),
    };
    if (!sameSize(target, scene.target) || !isSteady(scene, settings, now))
      return;

    plan.rect = moveRect(plan.rect, add(target, scene.target, -1));
    layout.target = target;
    Object.assign(scene, now);
    this.#leeway = undefined;
    return plan;
  }

  /** Leaves a scroll to the CSS anchor, if that gives what a pass would. Returns whether it did. */
  followScroll({ plan, settings, target, position }: Subject): boolean {
    if (!plan || !this.#rigid) return false;
    if (settings.hideWhenDetached || this.needsEveryPass()) return false;

    const { scrolled } = target;
    const { top, left } = scrolled;
    const leeway = (this.#leeway ??= leewayOf(plan.scene, settings));
    return (
      (!top || Math.abs(top) < leeway.top) &&
      (!left || Math.abs(left) < leeway.left) &&
      position.followScroll(scrolled)
    );
  }
}
