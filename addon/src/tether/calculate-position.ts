import { native } from '../dom/native.ts';
import { restoreParentNode } from './custom-position.ts';
import { forgetMeasurements } from './measure/cache.ts';
import { layoutSize, rectOf } from './measure/measure.ts';
import { homeOf, spaceOrigin } from './measure/space.ts';
import { surveyTarget } from './measure/target.ts';
import { sceneOf } from './measure/scene.ts';
import { rectOfLayout } from './geometry/describe.ts';
import { localOffset, scaleOf } from './geometry/matrix.ts';
import { solve } from './geometry/solve.ts';
import { dropdownJoints } from './options/joints.ts';
import { toSettings } from './options/settings.ts';
import type {
  CalculatedPosition,
  CalculatePositionOptions,
  VirtualTarget,
} from './options/types.ts';

/**
 * The built-in dropdown strategy, for a `calculatePosition` of your own to wrap.
 * `top` and `left` are for `content` when it is absolutely positioned where it is now.
 */
export function calculatePosition(
  trigger: VirtualTarget,
  content: HTMLElement,
  _destination?: Element | null,
  options: Partial<CalculatePositionOptions> = {},
): CalculatedPosition & { style: { top: number; left: number } } {
  const { horizontalPosition, verticalPosition, matchTriggerWidth } = options;
  restoreParentNode(native(content).parentElement);
  const settings = toSettings({
    element: content,
    target: trigger,
    horizontalPosition,
    verticalPosition: verticalPosition || 'auto',
  });
  const previous = dropdownJoints({
    horizontalPosition:
      options.previousHorizontalPosition ??
      settings.dropdown!.horizontalPosition,
    verticalPosition: options.previousVerticalPosition,
  });

  forgetMeasurements();
  const home = homeOf(content, 'absolute');
  const target = rectOf(trigger);
  const size = layoutSize(content, rectOf(content), home.matrix);
  if (matchTriggerWidth) size.width = target.width / scaleOf(home.matrix).left;
  const scene = sceneOf(settings, surveyTarget(settings), target, home, {
    size,
    min: size,
  });
  const layout = solve(scene, settings, { kept: previous });
  const edge = layout.left.joint[0];

  return {
    horizontalPosition: edge === 0.5 ? 'center' : edge ? 'right' : 'left',
    verticalPosition: layout.top.joint[0] ? 'above' : 'below',
    style: {
      ...localOffset(home.matrix, spaceOrigin(home), rectOfLayout(layout)),
      ...(matchTriggerWidth && { width: size.width }),
    },
  };
}
