import { DEV } from 'esm-env';
import { toElement } from '../../input/elements.ts';
import { reject } from '../../input/input-error.ts';
import { isGiven, toChoice, wordsOf } from '../../input/values.ts';
import type { Rect, Side } from '../geometry/rect.ts';
import type { ConstraintRule, FlipMode } from '../geometry/types.ts';
import type { Constraint } from './types.ts';

/** A rect is in page coordinates. */
export type Bounds = 'window' | 'scrollparent' | Element | Rect;

export interface ParsedConstraint
  extends ConstraintRule, Pick<Constraint, 'pinnedClass' | 'outOfBoundsClass'> {
  to: Bounds;
}

export const SIDES: Side[] = ['top', 'right', 'bottom', 'left'];
const FLIP_MODES: FlipMode[] = [
  'none',
  'together',
  'element',
  'target',
  'both',
];

function toBounds(argument: string, to: unknown, near: Node): Bounds {
  const word = typeof to === 'string' ? to.trim().toLowerCase() : '';
  if (word === 'window' || word === 'scrollparent') return word;
  if (to && (to as Window).window === to) return 'window';
  try {
    if (!Array.isArray(to)) return toElement(argument, to, near);
    const [left = NaN, top = NaN, right = NaN, bottom = NaN] =
      to.map(parseFloat);
    if (!isNaN(left) && !isNaN(top) && !isNaN(right) && !isNaN(bottom)) {
      return { top, left, width: right - left, height: bottom - top };
    }
  } catch {
    // The error below is clearer, since it lists every form that bounds can take.
  }
  return reject(
    argument,
    to,
    DEV && 'Use "window", "scrollParent", an element, or [x1, y1, x2, y2].',
  );
}

export function toConstraints(value: unknown, near: Node): ParsedConstraint[] {
  if (!isGiven(value)) return [];
  if (!Array.isArray(value))
    reject(
      'constraints',
      value,
      DEV && 'Pass an array, as in [{ to: "window", pin: true }].',
    );

  return value.flatMap((constraint: Constraint, index) => {
    // A template leaves such gaps, with `(array (if …))`.
    if (!isGiven(constraint)) return [];
    const name = `constraints[${index}].`;
    const { to, attachment, pin, pinnedClass, outOfBoundsClass } = constraint;
    const [top = 'none', left = top] = wordsOf(attachment || '').map((word) =>
      toChoice(`${name}attachment`, word, FLIP_MODES),
    );
    const pins = wordsOf(pin || '').filter((word) => word !== 'false');

    return {
      to: toBounds(`${name}to`, to, near),
      flip: { top, left },
      pin:
        pins[0] === 'true'
          ? SIDES
          : pins.map((word) => toChoice(`${name}pin`, word, SIDES)!),
      pinnedClass,
      outOfBoundsClass,
    };
  });
}
