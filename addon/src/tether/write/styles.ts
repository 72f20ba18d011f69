// Turns a position into CSS.
import type { Values } from '../../dom/patch.ts';
import type { Matrix } from '../geometry/matrix.ts';
import { add, near, perAxis, samePoint, type Pair } from '../geometry/rect.ts';

/** A position, in the element's own pixels. */
export interface Coordinates extends Pair {
  /** A CSS anchor, and the same position counted from its corner. */
  anchor?: Pair & { name: string };
  /** The part of the position that is written as a transform. */
  translation?: Pair;
  /** Stands in for the ancestors' transforms, which do not reach into the top layer. */
  matrix?: Matrix;
}

/** Layout keeps 64ths of a pixel. Anything finer is noise that would cause writes. */
export const px = (value: number): string => `${Math.round(value * 64) / 64}px`;

/** How far, in pixels, an anchor may carry an element sideways before the `margin-right` below is written again. */
const REWRAP = 100;

/** Whether the styles can stay. An anchored element keeps them through a scroll, unless it goes far sideways. */
export const sameStyles = (next: Coordinates, last?: Coordinates): boolean =>
  !!last &&
  last.anchor?.name === next.anchor?.name &&
  samePoint(next.anchor ?? next, last.anchor ?? last) &&
  near(next.left, last.left, next.anchor && REWRAP) &&
  !last.translation === !next.translation &&
  !(last.matrix ?? next.matrix);

export function positionStyles(coordinates: Coordinates): Values {
  const { anchor, translation, matrix } = coordinates;
  const less = (pair: Pair): Pair =>
    translation ? add(pair, translation, -1) : pair;
  const insets = less(coordinates);

  const styles: Values = {
    ...perAxis(({ start }) => {
      if (!anchor) return px(insets[start]);
      const offset = less(anchor)[start];
      // The fallback is a pixel off on purpose, so that the next check notices an anchor that the browser has rejected.
      const fallback = px(insets[start] - offset + 1);
      // Without a percentage, Firefox takes `top` for a constant, and the next
      // reflow leaves the element behind or scrolls it twice.
      return `calc(anchor(${start}, ${fallback}) + ${px(offset)}${start === 'top' ? ' + 0%' : ''})`;
    }),
    bottom: 'auto',
    right: 'auto',
  };
  // `left` reduces the width available to the content. This margin gives it back, so text wraps the same anywhere.
  if (insets.left >= 1) styles['margin-right'] = px(-insets.left);
  if (anchor) {
    styles['position-anchor'] = anchor.name;
    styles['position-visibility'] = 'always';
  }

  let transform =
    translation && `translate(${px(translation.left)}, ${px(translation.top)})`;
  if (matrix) {
    const { a, b, c, d } = matrix;
    styles['transform-origin'] = '0 0';
    // Without a rotation, a skew or a translation, `scale` is enough, and leaves `transform` to the app.
    if (transform || b || c)
      transform = `${transform ?? ''} matrix(${[a, b, c, d].join()},0,0)`;
    else styles['scale'] = `${a} ${d}`;
  }
  if (transform) styles['transform'] = transform;
  return styles;
}
