// Runs `Tether.modules`, the steps that an app adds to every tether.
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
import type { TetherSettings } from './options/tether-settings.ts';
import { shiftBy } from './shift.ts';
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
  settings: TetherSettings,
  { rect, scene }: Plan,
): boolean {
  const { joints, attachment, targetAttachment, element } = settings;

  const win = windowOf(element);
  const { scroll } = viewportOf(win);
  const manual = (lengths: Pair<Length>, box: Size): Pair =>
    perAxis(({ start, size }) =>
      toPixels(lengths[start], box[size], scene.scale[start]),
    );
  const point = (index: 0 | 1, box: Size): Pair =>
    perAxis(({ start, size }) => joints[start][index] * box[size]);

  for (const module of modules) {
    const manualOffset = manual(settings.offset, rect);
    const manualTargetOffset = manual(settings.targetOffset, scene.target);
    const state = {
      attachment,
      targetAttachment,
      targetPos: moveRect(scene.target, scroll),
      elementPos: moveRect(rectOf(element), scroll),
      offset: add(point(0, rect), manualOffset),
      targetOffset: add(point(1, scene.target), manualTargetOffset),
      manualOffset,
      manualTargetOffset,
    };
    const result = shiftBy('a module', rect, win, (page) =>
      module.position?.call(tether, { ...page, ...state }),
    );
    if (result === false) return false;
  }
  return true;
}

/** Calls a hook of each module. One that throws is reported, and stops neither the others nor the tether. */
export function callModules(
  tether: Tether,
  modules: TetherModule[],
  hook: 'initialize' | 'destroy',
): void {
  for (const module of modules) {
    try {
      module[hook]?.call(tether);
    } catch (error) {
      reportError(error);
    }
  }
}
