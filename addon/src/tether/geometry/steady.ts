import { near, type Rect } from './rect.ts';
import type { Layout, Scene, Span } from './types.ts';

/** Whether an edge stays out of the element's reach as it goes from one distance to another. */
const staysClear = (
  before: number,
  after: number,
  span: Span,
  length: number,
): boolean =>
  near(before, after) ||
  Math.max(before, after) < -span.reach ||
  Math.min(before, after) > length + span.reach;

/**
 * Whether the layout would keep its relation to the target, now that the target and
 * the bounds have moved. Only an edge within reach can flip, slide, pin or cap it.
 */
export function isSteady(
  scene: Scene,
  layout: Layout,
  target: Rect,
  bounds: Rect[],
): boolean {
  const { top, left } = layout;
  const old = scene.target;
  const clear = (before: Rect, after: Rect): boolean =>
    staysClear(
      before.top - old.top,
      after.top - target.top,
      top,
      target.height,
    ) &&
    staysClear(
      before.top + before.height - old.top,
      after.top + after.height - target.top,
      top,
      target.height,
    ) &&
    staysClear(
      before.left - old.left,
      after.left - target.left,
      left,
      target.width,
    ) &&
    staysClear(
      before.left + before.width - old.left,
      after.left + after.width - target.left,
      left,
      target.width,
    );

  return (
    !top.contacts.some(isPinned) &&
    !left.contacts.some(isPinned) &&
    clear(scene.view, scene.view) &&
    bounds.every((after, index) => clear(scene.bounds[index]!, after))
  );
}

const isPinned = ({ pinned }: { pinned: boolean }): boolean => pinned;
