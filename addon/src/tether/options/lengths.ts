import { DEV } from 'esm-env';
import { reject } from '../../input/input-error.ts';
import { isGiven, wordsOf } from '../../input/values.ts';
import type { Pair } from '../geometry/rect.ts';
import type { Length } from '../geometry/types.ts';

const NONE: Length = { px: 0, fraction: 0 };

/** Reads up to `most` lengths, or returns nothing if any is not in px or %. */
function toLengths(value: unknown, most: number): Length[] | undefined {
  const lengths = wordsOf(String(value).replace(/\s+(px|%)/gi, '$1')).map(
    (word) => {
      const [, digits, unit] = /^([-+.\de]+)(px|%)?$/.exec(word) ?? [];
      return unit === '%'
        ? { px: 0, fraction: Number(digits) / 100 }
        : { px: Number(digits), fraction: 0 };
    },
  );
  if (
    lengths.length <= most &&
    lengths.every(({ px, fraction }) => isFinite(px + fraction))
  )
    return lengths;
}

export function toOffset(argument: string, value: unknown): Pair<Length> {
  // Nearly every tether has the default, and parsing it shows when hundreds mount.
  const [top = NONE, left = NONE] =
    isGiven(value) && value !== '0 0'
      ? (toLengths(value, 2) ??
        reject(
          argument,
          value,
          DEV &&
            'Use "vertical horizontal" in px or %, as in "14px 0" or "0 -50%".',
        ))
      : [];
  return { top, left };
}

function toPixelList(
  argument: string,
  value: unknown,
  text: unknown,
  most: number,
  example: string,
): number[] {
  const lengths = isGiven(value) ? toLengths(text, most) : [];
  if (!lengths || lengths.some(({ fraction }) => fraction))
    reject(argument, value, DEV && `Use pixels, as in ${example}.`);
  return lengths.map(({ px }) => px);
}

export const toGap = (value: unknown): number =>
  toPixelList('gap', value, value, 1, '8')[0] ?? 0;

/** Unlike an offset, one length shifts along both axes, as it does in Tether. */
export function toShift(value: unknown): Pair {
  const pair = value as Partial<Pair> | undefined;
  const text =
    pair && typeof pair === 'object' && !Array.isArray(pair)
      ? [pair.top ?? 0, pair.left ?? 0]
      : value;
  const [top = 0, left = top] = toPixelList(
    'shift',
    value,
    text,
    2,
    '"10px 5px" or { top: 10, left: 5 }',
  );
  return { top, left };
}
