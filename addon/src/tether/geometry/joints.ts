import { AXES, X, Y, type Axis } from './rect.ts';
import type { Joint, Joints, Layout, Rules } from './types.ts';

export const mirror = ([element, target]: Joint): Joint => [
  1 - element,
  1 - target,
];

const isOutside = ([element, target]: Joint): boolean =>
  Math.abs(element - target) === 1;

/** The axis on which the element is beside the target rather than level with it. */
export const mainAxis = ({ top, left }: Joints): Axis | undefined =>
  isOutside(top) ? Y : isOutside(left) ? X : undefined;

export const jointsOf = ({ top, left }: Layout): Joints => ({
  top: top.joint,
  left: left.joint,
});

export const differOn = ({ start }: Axis, a: Joints, b: Joints): boolean =>
  a[start][0] !== b[start][0] || a[start][1] !== b[start][1];

export const sameJoints = (a: Joints, b: Joints): boolean =>
  !AXES.some((axis) => differOn(axis, a, b));

/** Where the element may go, best first. A placement's start and end follow the text. */
export function candidatesOf({ auto, joints }: Rules, rtl: boolean): Joints[] {
  if (!auto) return [joints];
  if (!rtl || auto.dropdown) return auto.candidates;
  return auto.candidates.map((each) =>
    mainAxis(each) === Y ? { top: each.top, left: mirror(each.left) } : each,
  );
}
