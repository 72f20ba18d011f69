import { arrowPoint, jointsOf, placementOf } from '../geometry/describe.ts';
import { add, perAxis, type Pair } from '../geometry/rect.ts';
import type { Joint, Plan } from '../geometry/types.ts';
import type { Changes } from '../../dom/patch.ts';
import { px } from './spot.ts';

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
export function stylingOf(plan: Plan, custom: boolean): Changes {
  const { rect, scene } = plan;
  const placement = placementOf(
    custom ? jointsAsSeen(plan) : jointsOf(plan.layout),
    scene.rtl,
  );
  if (!placement) return {};
  const arrow = arrowPoint(rect, scene.target, scene.scale);
  return {
    attributes: { 'data-side': placement[0], 'data-align': placement[1] },
    style: {
      '--tether-arrow-x': px(arrow.left),
      '--tether-arrow-y': px(arrow.top),
    },
  };
}
