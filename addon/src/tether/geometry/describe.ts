// What a layout means for styling.
import {
  AXES,
  clamp,
  endOf,
  near,
  perAxis,
  X,
  Y,
  type Pair,
  type Rect,
  type Side,
} from './rect.ts';
import { mainAxis } from './solve.ts';
import type { Joint, Layout } from './types.ts';

export const rectOfLayout = ({ top, left }: Layout): Rect => ({
  top: top.start,
  left: left.start,
  width: left.size,
  height: top.size,
});

export const jointsOf = ({ top, left }: Layout): Pair<Joint> => ({
  top: top.joint,
  left: left.joint,
});

/** The sides of the target that an edge of the element lies on. */
export function abuttedSides(element: Rect, target: Rect): Side[] {
  const sides: Side[] = [];
  for (const axis of AXES) {
    if (
      element[axis.start] > endOf(target, axis) + 0.01 ||
      endOf(element, axis) < target[axis.start] - 0.01
    )
      return [];
    const touches = (edge: number): boolean =>
      near(edge, element[axis.start]) || near(edge, endOf(element, axis));
    if (touches(target[axis.start])) sides.push(axis.start);
    if (touches(endOf(target, axis))) sides.push(axis.end);
  }
  return sides;
}

/** The side of the target that the element is on, and how it lines up there. */
export function placementOf(
  joints: Pair<Joint>,
  rtl: boolean,
): [side: Side, align: string] | undefined {
  const axis = mainAxis(joints);
  if (!axis) return;
  const across = joints[axis === Y ? X.start : Y.start][0];
  return [
    joints[axis.start][1] ? axis.end : axis.start,
    across === 0.5
      ? 'center'
      : !across === (rtl && axis === Y)
        ? 'end'
        : 'start',
  ];
}

/** The point of the element that is nearest to the target's centre. */
export const arrowPoint = (element: Rect, target: Rect, scale: Pair): Pair =>
  perAxis(
    ({ start, size }) =>
      clamp(
        target[start] + target[size] / 2 - element[start],
        0,
        element[size],
      ) / scale[start],
  );
