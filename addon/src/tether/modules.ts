// The app's own steps: a `shift` function, then `Tether.modules`.
import { DEV } from 'esm-env';
import { reject } from '../input/input-error.ts';
import { viewportOf } from './measure/viewport.ts';
import { windowOf } from './measure/ancestry.ts';
import { rectOf } from './measure/measure.ts';
import {
  add,
  moveRect,
  perAxis,
  type Pair,
  type Rect,
  type Size,
} from './geometry/rect.ts';
import { toPixels } from './geometry/place.ts';
import type { Length, Plan } from './geometry/types.ts';
import type { Attachments } from './options/attachments.ts';
import type { Settings } from './options/settings.ts';
import type { Tether } from './tether.ts';

/** Positions and boxes are in page coordinates. */
export interface ModuleState extends Pair, Attachments {
  targetPos: Rect;
  elementPos: Rect;
  /** From each box's corner to its attachment point. */
  offset: Pair;
  targetOffset: Pair;
  /** The `offset` and `targetOffset` options in pixels. */
  manualOffset: Pair;
  manualTargetOffset: Pair;
}

export interface TetherModule {
  initialize?(this: Tether): void;
  /** Returns a new position, nothing to keep it, or `false` to cancel the move. */
  position?(this: Tether, state: ModuleState): Pair | boolean | void;
  destroy?(this: Tether): void;
}

/** Moves `plan.rect`. Returns `false` if a module cancels. */
export function runModules(
  tether: Tether,
  modules: TetherModule[],
  settings: Settings,
  { rect, scene }: Plan,
): boolean {
  const { shift, joints, attachment, targetAttachment, element } = settings;

  const { scroll } = viewportOf(windowOf(element));
  let page = add(rect, scroll);
  const accept = (
    name: string,
    result: Partial<Pair> | boolean | void,
  ): void => {
    if (!result || result === true) return;
    const { top = page.top, left = page.left } = result;
    if (!Number.isFinite(top + left))
      reject(
        `${name}'s result`,
        result,
        DEV && 'Return { top, left } as numbers.',
      );
    page = { top, left };
  };
  const manual = (lengths: Pair<Length>, box: Size): Pair =>
    perAxis(({ start, size }) =>
      toPixels(lengths[start], box[size], scene.scale[start]),
    );
  const point = (index: 0 | 1, box: Size): Pair =>
    perAxis(({ start, size }) => joints[start][index] * box[size]);

  if (typeof shift === 'function')
    accept('shift', shift.call(tether, { ...page }));
  for (const module of modules) {
    const manualOffset = manual(settings.offset, rect);
    const manualTargetOffset = manual(settings.targetOffset, scene.target);
    const result = module.position?.call(tether, {
      ...page,
      attachment,
      targetAttachment,
      targetPos: moveRect(scene.target, scroll),
      elementPos: moveRect(rectOf(element), scroll),
      offset: add(point(0, rect), manualOffset),
      targetOffset: add(point(1, scene.target), manualTargetOffset),
      manualOffset,
      manualTargetOffset,
    });
    if (result === false) return false;
    accept('a module', result);
  }
  Object.assign(rect, add(page, scroll, -1));
  return true;
}
