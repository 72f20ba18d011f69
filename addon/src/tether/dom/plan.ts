// Measures a scene and solves it. Nothing here writes.
import {
  abuttedSides,
  arrowPoint,
  jointsOf,
  placementOf,
  rectOfLayout,
} from '../geometry/describe.ts';
import { boundsOf, scaleOf } from '../geometry/matrix.ts';
import {
  add,
  moveRect,
  perAxis,
  sameSize,
  type Pair,
  type Rect,
  type Side,
  type Size,
} from '../geometry/rect.ts';
import type { FlipMemory } from '../geometry/flip-memory.ts';
import { isSteady } from '../geometry/steady.ts';
import type { Joint, Layout, Scene } from '../geometry/types.ts';
import { dropdownJoints } from '../options/joints.ts';
import type { Settings } from '../options/settings.ts';
import type { CustomPosition } from './custom-position.ts';
import { viewportOf } from './measure.ts';
import type { Values } from './patch.ts';
import type { Site } from './site.ts';
import { px } from './spot.ts';
import { boundsRect, targetPart, type TargetSurvey } from './target.ts';

export interface Plan {
  scene: Scene;
  layout: Layout;
  /** The element's box in the viewport. */
  rect: Rect;
  abutted: Side[];
}

export function sceneOf(
  settings: Settings,
  survey: TargetSurvey,
  targetRect: Rect,
  { win, matrix }: Site,
  size: Size,
): Scene {
  const target = targetPart(settings, survey, targetRect, win);
  return {
    target,
    size: boundsOf(matrix, size),
    view: viewportOf(win).inner,
    bounds: settings.constraints.map(({ to }) => boundsRect(to, survey, win)),
    scale: scaleOf(matrix),
    rtl: survey.rtl,
  };
}

/**
 * Moves a plan along with its target, if that is sure to be what solving again would
 * give. Most tethers are far from any edge, and a scroll then costs them almost nothing.
 */
export function carryPlan(
  plan: Plan,
  settings: Settings,
  survey: TargetSurvey,
  targetRect: Rect,
  win: Window,
): boolean {
  const { scene, layout, rect } = plan;
  if (survey.win !== win || !sameSize(targetRect, scene.target)) return false;
  const bounds = settings.constraints.map(({ to }) =>
    boundsRect(to, survey, win),
  );
  if (!isSteady(scene, layout, targetRect, bounds)) return false;

  plan.rect = moveRect(rect, add(targetRect, scene.target, -1));
  scene.target = targetRect;
  scene.bounds = bounds;
  return true;
}

function planOf(scene: Scene, layout: Layout): Plan {
  const rect = rectOfLayout(layout);
  return { scene, layout, rect, abutted: abuttedSides(rect, scene.target) };
}

export function solvePlan(
  scene: Scene,
  settings: Settings,
  flips: FlipMemory,
): Plan {
  const plan = planOf(scene, flips.solve(scene, settings));
  if (typeof settings.shift !== 'function') {
    plan.rect.top += settings.shift.top * scene.scale.top;
    plan.rect.left += settings.shift.left * scene.scale.left;
  }
  return plan;
}

export function customPlan(
  scene: Scene,
  {
    point,
    horizontalPosition = 'auto',
    verticalPosition = 'auto',
  }: CustomPosition,
): Plan {
  const { joints } = dropdownJoints({ horizontalPosition, verticalPosition });
  return planOf(
    scene,
    perAxis(({ start, size }) => ({
      start: point[start],
      size: scene.size[size],
      joint: joints[start],
      contacts: [],
      reach: Infinity,
    })),
  );
}

/** The side as seen, for a position that the app chose. */
function jointsAsSeen({ rect, scene: { target }, layout }: Plan): Pair<Joint> {
  const gap = add(rect, target, -1);
  return perAxis(({ start, size }): Joint => {
    if (gap[start] > target[size] - 1) return [0, 1];
    if (gap[start] < 1 - rect[size]) return [1, 0];
    return start === 'left' ? layout.left.joint : [0.5, 0.5];
  });
}

/** The attributes and variables that the app's CSS can use. */
export function stylingOf(plan: Plan, custom: boolean): Values {
  const { rect, scene } = plan;
  const placement = placementOf(
    custom ? jointsAsSeen(plan) : jointsOf(plan.layout),
    scene.rtl,
  );
  if (!placement) return {};
  const arrow = arrowPoint(rect, scene.target, scene.scale);
  return {
    'data-side': placement[0],
    'data-align': placement[1],
    '--tether-arrow-x': px(arrow.left),
    '--tether-arrow-y': px(arrow.top),
  };
}
