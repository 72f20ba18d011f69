// How a position is said in CSS.
import type { Matrix } from '../geometry/matrix.ts';
import type { Pair } from '../geometry/rect.ts';
import type { Anchor } from './anchor.ts';
import type { Values } from '../../dom/patch.ts';

/** A position in the element's own pixels. */
export interface Spot extends Pair {
  /** With an anchor, it counts from the target's corner and not the containing block's. */
  anchor?: Anchor;
}

/** A margin that moves nothing, and is negative only when the browser turns the anchor down. */
export const ANCHOR_PROBE = 'min(0px, anchor-size(height, -1px))';

/** Layout keeps 64ths of a pixel. Anything finer is noise that would cause writes. */
export const px = (value: number): string => `${Math.round(value * 64) / 64}px`;

/**
 * `base` is where the anchor's corner is, for when the target goes away.
 * `matrix` stands in for transforms that the element has left behind.
 */
export function spotStyles(
  spot: Spot,
  base: Pair,
  gpu: boolean,
  pixelRatio: number,
  matrix?: Matrix,
): Values {
  // A fraction of a device pixel would blur text in a transform, but not in an inset.
  const whole = (value: number): number =>
    gpu ? Math.round(value * pixelRatio) / pixelRatio : 0;
  const inset = (side: keyof Pair): string => {
    const rest = px(spot[side] - whole(spot[side]));
    if (!spot.anchor) return rest;
    const edge = `anchor(${side}, ${px(base[side])})`;
    // Without a percentage, Firefox takes the inset for a constant, and the
    // next reflow leaves the element behind or scrolls it twice.
    if (side === 'top') return `calc(${edge} + ${rest} + 0%)`;
    return rest === '0px' ? edge : `calc(${edge} + ${rest})`;
  };
  const transform =
    (gpu ? `translate(${px(whole(spot.left))}, ${px(whole(spot.top))})` : '') +
    (matrix
      ? ` matrix(${[matrix.a, matrix.b, matrix.c, matrix.d].join()},0,0)`
      : '');

  const left = base.left + spot.left - whole(spot.left);
  const { anchor } = spot;

  return {
    top: inset('top'),
    left: inset('left'),
    bottom: 'auto',
    right: 'auto',
    // This gives back the width that `left` takes, so text wraps the same anywhere.
    'margin-right': left >= 1 ? px(-left) : undefined,
    transform: transform || undefined,
    'transform-origin': matrix && '0 0',
    'position-anchor': anchor?.name,
    'position-visibility': anchor && 'always',
    'margin-bottom': anchor && ANCHOR_PROBE,
  };
}
