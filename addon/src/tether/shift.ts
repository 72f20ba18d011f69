// The app's own steps get a position in page coordinates, and may return another.
import { DEV } from 'esm-env';
import { reject } from '../input/input-error.ts';
import { add, type Pair } from './geometry/rect.ts';
import { viewportOf } from './measure/viewport.ts';

/** Lets `step` move `point`, which is in the viewport of `win`. Returns the step's result. */
export function shiftBy<Result extends Partial<Pair> | boolean | void>(
  name: string,
  point: Pair,
  win: Window,
  step: (page: Pair) => Result,
): Result {
  const { scroll } = viewportOf(win);
  const page = add(point, scroll);
  const result = step({ ...page });
  if (!result || result === true) return result;

  const { top = page.top, left = page.left }: Partial<Pair> = result;
  if (!Number.isFinite(top + left))
    reject(
      `${name}'s result`,
      result,
      DEV && 'Return { top, left } as numbers.',
    );
  Object.assign(point, add({ top, left }, scroll, -1));
  return result;
}
