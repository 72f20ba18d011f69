import { DEV } from 'esm-env';
import { reject } from '../../input/input-error.ts';
import { isGiven, wordsOf } from '../../input/values.ts';
import type { Pair } from '../geometry/rect.ts';
import type { Length } from '../geometry/types.ts';

const NONE: Length = { px: 0, fraction: 0 };

/** Reads up to `most` lengths in px or %, or returns nothing if it cannot. */
function toLengths(value: unknown, most: number): Length[] | undefined {
  // Nearly every tether has the default, and parsing it takes noticeable time when hundreds mount.
  if (!isGiven(value) || value === '0 0') return [];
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
  const [top = NONE, left = NONE] =
    toLengths(value, 2) ??
    reject(
      argument,
      value,
      DEV &&
        'Use "vertical horizontal" in px or %, as in "14px 0" or "0 -50%".',
    );
  return { top, left };
}

export function toDistance(argument: string, value: unknown, min = 0): number {
  const lengths = toLengths(value, 1);
  const { px, fraction } = lengths?.[0] ?? NONE;
  if (!lengths || fraction || px < min)
    reject(
      argument,
      value,
      DEV && `Use pixels${min ? '' : ', 0 or more'}, as in 8.`,
    );
  return px;
}

/** Unlike an offset, one length shifts along both axes, as it does in Tether. */
export function toShift(value: unknown): Pair {
  const pair = value as Partial<Pair> | undefined;
  const isPair = pair && typeof pair === 'object' && !Array.isArray(pair);
  const lengths = toLengths(
    isPair
      ? [pair.top, pair.left].map((each) => (isGiven(each) ? each : 0))
      : value,
    2,
  );
  if (!lengths || lengths.some(({ fraction }) => fraction))
    reject(
      'shift',
      value,
      DEV && 'Use pixels, as in "10px 5px" or { top: 10, left: 5 }.',
    );
  const [top = NONE, left = top] = lengths;
  return { top: top.px, left: left.px };
}
