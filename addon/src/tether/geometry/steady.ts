import { toPixels } from './place.ts';
import { AXES, endOf, near, type Rect } from './rect.ts';
import type { Rules, Scene } from './types.ts';

/**
 * Whether a layout keeps its relation to the target, now that the target and the bounds
 * have moved. Only an edge that the element could touch can flip, slide, pin or cap it.
 */
export function isSteady(
  scene: Scene,
  rules: Rules,
  target: Rect,
  bounds: Rect[],
  view = scene.view,
): boolean {
  return AXES.every((axis) => {
    const key = axis.start;
    const scale = scene.scale[key];
    const size = scene.size[axis.size];
    const length = target[axis.size];
    // The furthest from the target that any joint puts the element's far edge.
    const extent =
      size +
      Math.abs(toPixels(rules.offset[key], size, scale)) +
      Math.abs(toPixels(rules.targetOffset[key], length, scale)) +
      (Math.abs(rules.gap) + rules.padding) * scale;

    const isEdgeClear = (before: number, after: number): boolean => {
      before -= scene.target[key];
      after -= target[key];
      return (
        near(before, after) ||
        Math.max(before, after) < -extent ||
        Math.min(before, after) > length + extent
      );
    };
    const isClear = (before: Rect, after: Rect): boolean =>
      isEdgeClear(before[key], after[key]) &&
      isEdgeClear(endOf(before, axis), endOf(after, axis));

    return (
      isClear(scene.view, view) &&
      bounds.every((after, index) => isClear(scene.bounds[index]!, after))
    );
  });
}
