import { patch, unpatch, type Changes } from '../../dom/patch.ts';
import type { Features } from '../features.ts';
import { arrowPoint, placementOf } from '../geometry/describe.ts';
import { jointsOf } from '../geometry/joints.ts';
import { perAxis } from '../geometry/rect.ts';
import type { Joint, Joints, Plan } from '../geometry/types.ts';
import type { Settings } from '../options/settings.ts';
import { px } from './styles.ts';

/** Hides or shows the element for `hideWhenDetached`. Returns whether that was a change. */
export function writeDetached(
  element: Element,
  isDetached: boolean,
  features: Features<never>,
): boolean {
  if (!isDetached) return unpatch(element, features);
  return patch(element, features, {
    style: features.hiddenStyle,
    attributes: { 'data-detached': '' },
  });
}

/** The side that the element is really on, for a position that the app chose. */
const jointsAsSeen = ({ rect, layout }: Plan): Joints =>
  perAxis(({ start, size }): Joint => {
    const distance = rect[start] - layout.target[start];
    if (distance > layout.target[size] - 1) return [0, 1];
    if (distance < 1 - rect[size]) return [1, 0];
    return start === 'left' ? layout.left.joint : [0.5, 0.5];
  });

/** The attributes and variables that the app's CSS can use. */
export function stylingOf(
  plan: Plan,
  { calculatePosition, arrowPadding }: Settings,
): Changes {
  const joints = calculatePosition ? jointsAsSeen(plan) : jointsOf(plan.layout);
  const placement = placementOf(joints, plan.scene.rtl);
  if (!placement) return {};
  const arrow = arrowPoint(plan, joints, arrowPadding);
  return {
    attributes: {
      'data-side': placement[0],
      'data-align': placement[1],
      'data-overlap': plan.layout.overlaps ? '' : undefined,
    },
    style: {
      '--tether-arrow-x': px(arrow.left),
      '--tether-arrow-y': px(arrow.top),
    },
  };
}
