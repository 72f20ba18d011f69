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
import { jointsOf, mainAxis, sameJoints } from './joints.ts';
import type { Joints, Layout, Plan, Span } from './types.ts';

export const rectOfLayout = ({ top, left }: Layout): Rect => ({
  top: top.start,
  left: left.start,
  width: left.size,
  height: top.size,
});

export const isPinned = ({ contacts }: Span): boolean =>
  contacts.some(({ pinned }) => pinned);

/** The joints that classes show. As in Tether, they keep a flip that a later constraint has undone. */
export function shownJoints(layout: Layout, asked: Joints): Joints {
  const { top, left } = layout;
  if (!isPinned(top) && !isPinned(left)) {
    for (let index = top.trail.length; index--;) {
      const joints = { top: top.trail[index]!, left: left.trail[index]! };
      if (!sameJoints(joints, asked)) return joints;
    }
  }
  return jointsOf(layout);
}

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
  joints: Joints,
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

/** The element's point nearest to the target's centre, kept `padding` along the edge from its corners. */
export const arrowPoint = (
  { rect, scene, layout: { target } }: Plan,
  joints: Joints,
  padding: number,
): Pair =>
  perAxis((axis) => {
    const { start, size } = axis;
    const scale = scene.scale[start];
    const length = rect[size] / scale;
    const inset = axis === mainAxis(joints) ? 0 : Math.min(padding, length / 2);
    const centre = target[start] + target[size] / 2 - rect[start];
    return clamp(centre / scale, inset, length - inset);
  });
