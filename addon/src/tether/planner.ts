import { isPinned, rectOfLayout } from './geometry/describe.ts';
import { FlipMemory } from './geometry/flip-memory.ts';
import {
  add,
  moveRect,
  perAxis,
  sameRect,
  sameSize,
  type Pair,
  type Rect,
} from './geometry/rect.ts';
import { isSteady, leewayOf } from './geometry/steady.ts';
import type { Layout, Plan, Scene, Sizes } from './geometry/types.ts';
import { dropdownJoints } from './options/joints.ts';
import type { Settings } from './options/settings.ts';
import { customPosition, type CustomPosition } from './custom-position.ts';
import { visibleRectOf } from './measure/viewport.ts';
import type { Space } from './measure/space.ts';
import { boundsFor, sceneOf } from './measure/scene.ts';
import type { TargetSurvey } from './measure/target.ts';
import { shiftBy } from './shift.ts';

function customLayout(scene: Scene, custom: CustomPosition): Layout {
  const joints = dropdownJoints(custom);
  const spans = perAxis(({ start, size }) => ({
    start: custom.point[start],
    size: scene.size[size],
    joint: joints[start],
    room: Infinity,
    slid: 0,
    contacts: [],
    trail: [],
  }));
  return { ...spans, target: scene.target };
}

/** Decides where one element goes, and remembers enough to keep its side. It writes nothing. */
export class Planner {
  /** What the app's `calculatePosition` last returned. */
  custom?: CustomPosition;
  #flips = new FlipMemory();
  #plan?: Plan;
  /** Whether the plan moves with the target, as long as no edge of the window or the bounds comes near. */
  #isRigid = false;
  /** How far the target can move before an edge does come near. */
  #leeway?: Pair;

  /** Call it before the first `solve` of each pass. */
  startPass(): void {
    this.#flips.startPass();
  }

  /** Whether the visible part of the window and the bounds are still what was planned for. */
  hasBounds(settings: Settings, survey: TargetSurvey, win: Window): boolean {
    const scene = this.#plan?.scene;
    return (
      sameRect(visibleRectOf(win), scene?.view) &&
      boundsFor(settings, survey, win).every((bounds, index) =>
        sameRect(bounds, scene!.bounds[index]),
      )
    );
  }

  solve(
    settings: Settings,
    survey: TargetSurvey,
    targetRect: Rect,
    home: Space,
    sizes: Sizes,
  ): Plan {
    const { shift, calculatePosition, auto, inline, targetModifier } = settings;
    const scene = sceneOf(settings, survey, targetRect, home, sizes);
    const custom = (this.custom =
      calculatePosition &&
      customPosition(settings, home, sizes.size, this.custom));
    const layout = custom
      ? customLayout(scene, custom)
      : this.#flips.solve(scene, settings);
    const rect = rectOfLayout(layout);

    const hasShiftFunction = typeof shift === 'function';
    if (hasShiftFunction) {
      shiftBy('shift', rect, home.win, shift);
    } else if (!custom) {
      rect.top += shift.top * scene.scale.top;
      rect.left += shift.left * scene.scale.left;
    }
    this.#leeway = undefined;
    this.#isRigid =
      survey.win === home.win &&
      !(custom || hasShiftFunction || inline || targetModifier) &&
      !(isPinned(layout.top) || isPinned(layout.left)) &&
      // Any move may change which side has the most room, or let a flip go back.
      !(auto && (auto.roomiest || this.#flips.flipped));
    return (this.#plan = { scene, layout, rect });
  }

  /**
   * Moves the last plan along with its target, if that is sure to be what solving again
   * would give. Most tethers are far from any edge, and a scroll then costs them little.
   */
  carry(
    settings: Settings,
    survey: TargetSurvey,
    target: Rect,
  ): Plan | undefined {
    if (!this.#isRigid) return;
    const plan = this.#plan!;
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

  /** Whether the last plan is still right after a scroll that moves the target this far. It measures nothing. */
  survivesScroll(settings: Settings, { top, left }: Pair): boolean {
    if (!this.#isRigid) return false;
    const leeway = (this.#leeway ??= leewayOf(this.#plan!.scene, settings));
    return (
      (!top || Math.abs(top) < leeway.top) &&
      (!left || Math.abs(left) < leeway.left)
    );
  }
}
