import { moveRect, near, type Pair, type Rect, type Size } from './rect.ts';

/** The scale, rotation and skew of a transform: CSS's `matrix(a, b, c, d, 0, 0)`. */
export interface Matrix {
  a: number;
  b: number;
  c: number;
  d: number;
}

export const IDENTITY: Matrix = { a: 1, b: 0, c: 0, d: 1 };

export const multiply = (m: Matrix, n: Matrix): Matrix => ({
  a: m.a * n.a + m.c * n.b,
  b: m.b * n.a + m.d * n.b,
  c: m.a * n.c + m.c * n.d,
  d: m.b * n.c + m.d * n.d,
});

export const zoomed = (m: Matrix, zoom = 1): Matrix =>
  zoom === 1 ? m : multiply(m, { a: zoom, b: 0, c: 0, d: zoom });

export const apply = ({ a, b, c, d }: Matrix, { top, left }: Pair): Pair => ({
  top: b * left + d * top,
  left: a * left + c * top,
});

export function invert({ a, b, c, d }: Matrix): Matrix {
  const determinant = a * d - b * c;
  return {
    a: d / determinant,
    b: -b / determinant,
    c: -c / determinant,
    d: a / determinant,
  };
}

/** The way from `from` to `to`, in the pixels that the matrix transforms. */
export const localOffset = (matrix: Matrix, from: Pair, to: Pair): Pair =>
  apply(invert(matrix), { top: to.top - from.top, left: to.left - from.left });

/** The bounding box of a transformed box, relative to that box's own top left corner. */
export const boundsOf = (
  { a, b, c, d }: Matrix,
  { width, height }: Size,
): Rect => ({
  top: Math.min(0, b * width) + Math.min(0, d * height),
  left: Math.min(0, a * width) + Math.min(0, c * height),
  width: Math.abs(a * width) + Math.abs(c * height),
  height: Math.abs(b * width) + Math.abs(d * height),
});

export const scaleOf = ({ a, b, c, d }: Matrix): Pair => ({
  top: Math.sqrt(c * c + d * d),
  left: Math.sqrt(a * a + b * b),
});

export const transformRect = (matrix: Matrix, rect: Rect): Rect =>
  moveRect(boundsOf(matrix, rect), apply(matrix, rect));

export const sameMatrix = (m: Matrix, n: Matrix): boolean =>
  m === n ||
  (['a', 'b', 'c', 'd'] as const).every((key) => near(m[key], n[key], 1e-4));
