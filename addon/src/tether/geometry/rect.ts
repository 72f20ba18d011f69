export type Side = 'top' | 'right' | 'bottom' | 'left';

/** One value for each axis, under the names that Tether gives them. */
export interface Pair<T = number> {
  top: T;
  left: T;
}

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Pair, Size {}

export interface Axis {
  start: keyof Pair;
  end: 'bottom' | 'right';
  size: keyof Size;
}

export const Y: Axis = { start: 'top', end: 'bottom', size: 'height' };
export const X: Axis = { start: 'left', end: 'right', size: 'width' };
export const AXES = [Y, X];

export const perAxis = <T>(valueFor: (axis: Axis) => T): Pair<T> => ({
  top: valueFor(Y),
  left: valueFor(X),
});

export const add = (a: Pair, b: Pair, times = 1): Pair => ({
  top: a.top + b.top * times,
  left: a.left + b.left * times,
});

export const endOf = (rect: Rect, axis: Axis): number =>
  rect[axis.start] + rect[axis.size];

export const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(value, max));

export const moveRect = (
  { top, left, width, height }: Rect,
  by: Pair,
  times = 1,
): Rect => ({
  top: top + by.top * times,
  left: left + by.left * times,
  width,
  height,
});

/** The size is negative on an axis where the two do not meet. */
export function intersect(a: Rect, b: Rect): Rect {
  const top = Math.max(a.top, b.top);
  const left = Math.max(a.left, b.left);
  return {
    top,
    left,
    width: Math.min(a.left + a.width, b.left + b.width) - left,
    height: Math.min(a.top + a.height, b.top + b.height) - top,
  };
}

export function union(a: Rect, b: Rect): Rect {
  const top = Math.min(a.top, b.top);
  const left = Math.min(a.left, b.left);
  return {
    top,
    left,
    width: Math.max(endOf(a, X), endOf(b, X)) - left,
    height: Math.max(endOf(a, Y), endOf(b, Y)) - top,
  };
}

export const near = (a: number, b: number, tolerance = 0.02): boolean =>
  Math.abs(a - b) < tolerance;

export const samePoint = (
  a: Pair,
  b: Pair | undefined,
  tolerance?: number,
): boolean =>
  !!b && near(a.top, b.top, tolerance) && near(a.left, b.left, tolerance);

export const sameSize = (
  a: Size,
  b: Size | undefined,
  tolerance?: number,
): boolean =>
  !!b &&
  near(a.width, b.width, tolerance) &&
  near(a.height, b.height, tolerance);

export const sameRect = (
  a: Rect,
  b: Rect | undefined,
  tolerance?: number,
): boolean => samePoint(a, b, tolerance) && sameSize(a, b, tolerance);
