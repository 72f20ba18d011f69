// How a position is said in CSS.
import type { Matrix } from '../geometry/matrix.ts';
import type { Pair } from '../geometry/rect.ts';
import type { Anchor } from './anchor.ts';
import type { Values } from './patch.ts';

/** A position in the element's own pixels. */
export interface Spot extends Pair {
  /** With an anchor, it counts from the target's corner and not the containing block's. */
  anchor?: Anchor;
}

/** Layout keeps 64ths of a pixel. Anything finer is noise that would cause writes. */
export const px = (value: number): string => `${Math.round(value * 64) / 64}px`;

/**
 * `plain` is the same position without the anchor, for when the target goes away.
 * `matrix` stands in for transforms that the element has left behind.
 */
export function spotStyles(
  spot: Spot,
  plain: Pair,
  gpu: boolean,
  pixelRatio: number,
  matrix?: Matrix,
): Values {
  // A fraction of a device pixel would blur text in a transform, but not in an inset.
  const whole = (value: number): number =>
    gpu ? Math.round(value * pixelRatio) / pixelRatio : 0;
  const inset = (side: keyof Pair): string => {
    const rest = px(spot[side] - whole(spot[side]));
    return spot.anchor
      ? `calc(anchor(${side}, ${px(plain[side] - spot[side])}) + ${rest})`
      : rest;
  };
  const transform =
    (gpu ? `translate(${px(whole(spot.left))}, ${px(whole(spot.top))})` : '') +
    (matrix
      ? ` matrix(${[matrix.a, matrix.b, matrix.c, matrix.d].join()},0,0)`
      : '');

  // `right` and `margin-right` give back the width that `left` takes, so text wraps the same anywhere.
  const styles: Values = {
    top: inset('top'),
    left: inset('left'),
    bottom: 'auto',
    right: 'auto',
    transform: transform || undefined,
    'transform-origin': matrix && '0 0',
  };
  if (spot.anchor) {
    // This fallback is a pixel out, which shows without harm that the anchor was not found.
    styles['right'] =
      `calc(anchor(left, calc(100% - ${px(plain.left - spot.left + 1)})) - 100% - ${px(spot.left - whole(spot.left))})`;
    styles['position-anchor'] = spot.anchor.name;
    styles['position-visibility'] = 'always';
    styles['justify-self'] = 'unsafe left';
  } else if (!gpu && spot.left > 0) {
    styles['margin-right'] = px(-spot.left);
  }
  return styles;
}
