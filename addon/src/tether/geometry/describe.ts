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

/** The joints that classes show. As in Tether, they keep a flip that a later constraint has undone. */
export function shownJoints(layout: Layout, asked: Pair<Joint>): Pair<Joint> {
  const { top, left } = layout;
  if (![...top.contacts, ...left.contacts].some(({ pinned }) => pinned)) {
    for (let index = (top.trail?.length ?? 0) - 1; index >= 0; index--) {
      const joints = { top: top.trail![index]!, left: left.trail![index]! };
      if (!sameJoints(joints, asked)) return joints;
    }
  }
  return jointsOf(layout);
}

export const sameJoints = (a: Pair<Joint>, b: Pair<Joint>): boolean =>
  AXES.every(
    ({ start }) => a[start][0] === b[start][0] && a[start][1] === b[start][1],
  );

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
