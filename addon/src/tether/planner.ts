import { abuttedSides, rectOfLayout } from './geometry/describe.ts';
import { FlipMemory } from './geometry/flip-memory.ts';
import {
  add,
  moveRect,
  perAxis,
  sameSize,
  type Rect,
  type Size,
} from './geometry/rect.ts';
import { isSteady } from './geometry/steady.ts';
import type { Layout, Plan, Scene } from './geometry/types.ts';
import { dropdownJoints } from './options/joints.ts';
import type { Settings } from './options/settings.ts';
import { customPosition, type CustomPosition } from './custom-position.ts';
import { viewportOf } from './measure/viewport.ts';
import type { Site } from './measure/site.ts';
import { boundsFor, sceneOf } from './measure/scene.ts';
import type { TargetSurvey } from './measure/target.ts';

function customLayout(
  scene: Scene,
  {
    point,
    horizontalPosition = 'auto',
    verticalPosition = 'auto',
  }: CustomPosition,
): Layout {
  const { joints } = dropdownJoints({ horizontalPosition, verticalPosition });
  return perAxis(({ start, size }) => ({
    start: point[start],
    size: scene.size[size],
    joint: joints[start],
    contacts: [],
    reach: Infinity,
  }));
}

/** Decides where one element goes, and remembers enough to keep its side. It writes nothing. */
export class Planner {
  /** What the app's `calculatePosition` last returned. */
  custom?: CustomPosition;
  #flips = new FlipMemory();
  #plan?: Plan;

  /** Call it before the first `solve` of each pass. */
  startPass(): void {
    this.#flips.startPass();
  }

  /** Whether the window is still the size that was planned for. */
  hasView(win: Window): boolean {
    return sameSize(viewportOf(win).inner, this.#plan?.scene.view);
  }

  solve(
    settings: Settings,
    survey: TargetSurvey,
    targetRect: Rect,
    home: Site,
    size: Size,
  ): Plan {
    const { shift, calculatePosition } = settings;
    const scene = sceneOf(settings, survey, targetRect, home, size);
    const custom = (this.custom =
      calculatePosition && customPosition(settings, home, size, this.custom));
    const layout = custom
      ? customLayout(scene, custom)
      : this.#flips.solve(scene, settings);
    const rect = rectOfLayout(layout);
    const abutted = abuttedSides(rect, scene.target);

    if (!custom && typeof shift !== 'function') {
      rect.top += shift.top * scene.scale.top;
      rect.left += shift.left * scene.scale.left;
    }
    return (this.#plan = { scene, layout, rect, abutted });
  }

  /**
   * Moves the last plan along with its target, if that is sure to be what solving again
   * would give. Most tethers are far from any edge, and a scroll then costs them little.
   */
  carry(
    settings: Settings,
    survey: TargetSurvey,
    targetRect: Rect,
    win: Window,
  ): Plan | undefined {
    const plan = this.#plan;
    if (!plan || this.custom || settings.targetModifier || survey.win !== win)
      return;
    const { scene } = plan;
    const bounds = boundsFor(settings, survey, win);
    if (
      !sameSize(targetRect, scene.target) ||
      !isSteady(scene, plan.layout, targetRect, bounds)
    )
      return;

    plan.rect = moveRect(plan.rect, add(targetRect, scene.target, -1));
    scene.target = targetRect;
    scene.bounds = bounds;
    return plan;
  }
}
