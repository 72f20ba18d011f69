// Tells when a layout can move along with its target without being solved again.
// Only an edge that the element could touch can flip, slide, pin or cap it.
import { toPixels } from './place.ts';
import { AXES, endOf, near, perAxis, type Axis, type Pair } from './rect.ts';
import type { Rules, Scene } from './types.ts';

/** How far past the target's centre any joint could put the element's far edge. */
function reachOf(scene: Scene, rules: Rules, axis: Axis): number {
  const key = axis.start;
  const scale = scene.scale[key];
  const size = scene.size[axis.size];
  const length = scene.target[axis.size];
  return (
    length / 2 +
    size +
    Math.abs(toPixels(rules.offset[key], size, scale)) +
    Math.abs(toPixels(rules.targetOffset[key], length, scale)) +
    (Math.abs(rules.gap) + rules.padding) * scale
  );
}

type Boxes = Pick<Scene, 'target' | 'view' | 'bounds'>;

/** The edges of the view and of the bounds, counted from the target's centre. */
function edgesOf({ target, view, bounds }: Boxes, axis: Axis): number[] {
  const centre = target[axis.start] + target[axis.size] / 2;
  const edges = [];
  for (const rect of [view, ...bounds])
    edges.push(rect[axis.start] - centre, endOf(rect, axis) - centre);
  return edges;
}

/** How far the target can go on each axis before it brings an edge into reach. */
export const leewayOf = (scene: Scene, rules: Rules): Pair =>
  perAxis(
    (axis) =>
      Math.min(...edgesOf(scene, axis).map(Math.abs)) -
      reachOf(scene, rules, axis),
  );

/** Whether a layout keeps its relation to the target, now that the target and the bounds have moved. */
export const isSteady = (scene: Scene, rules: Rules, now: Boxes): boolean =>
  AXES.every((axis) => {
    const reach = reachOf(scene, rules, axis);
    const edges = edgesOf(now, axis);
    return edgesOf(scene, axis).every((before, index) => {
      const after = edges[index]!;
      return (
        near(before, after) ||
        Math.max(before, after) < -reach ||
        Math.min(before, after) > reach
      );
    });
  });
