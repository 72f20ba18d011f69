import { candidatesOf, differOn, jointsOf, mainAxis } from './joints.ts';
import { place } from './place.ts';
import {
  AXES,
  clamp,
  endOf,
  intersect,
  near,
  sameSize,
  type Rect,
  type Size,
} from './rect.ts';
import type { Joints, Layout, Rules, Scene } from './types.ts';

/** What a placement stays inside, and what a size is capped to. */
export function boundaryOf(scene: Scene, { padding }: Rules): Rect {
  const boundary = { ...scene.bounds.reduce(intersect, scene.view) };
  for (const { start, size } of AXES) {
    boundary[start] += padding * scene.scale[start];
    boundary[size] -= 2 * padding * scene.scale[start];
  }
  return boundary;
}

/** How much of the element's height and width lies outside a rect. */
const overflow = (rect: Rect, layout: Layout): number =>
  AXES.reduce((sum, axis) => {
    const { start, size } = layout[axis.start];
    return (
      sum +
      clamp(rect[axis.start] - start, 0, size) +
      clamp(start + size - endOf(rect, axis), 0, size)
    );
  }, 0);

/** Takes a layout for the natural size, and lays out another size at the same joints. */
const resize = (
  layout: Layout,
  scene: Scene,
  rules: Rules,
  boundary: Rect,
  size: Size,
): Layout =>
  sameSize(size, scene.natural)
    ? layout
    : place(scene, rules, boundary, jointsOf(layout), size);

/** Compares two lists of costs by the first place in which they differ. */
function isCheaper(costs: number[], others: number[]): boolean {
  const index = costs.findIndex((cost, at) => !near(cost, others[at]!));
  return costs[index]! < others[index]!;
}

/** Tries each candidate at the element's natural size, and returns the best. */
function choose(
  scene: Scene,
  rules: Rules,
  boundary: Rect,
  kept?: Joints,
): Layout {
  const { roomiest, dropdown } = rules.auto!;
  const candidates = candidatesOf(rules, scene.rtl);
  let best: Layout | undefined;
  let lowest: number[] | undefined;

  for (const joints of candidates) {
    const layout = place(scene, rules, boundary, joints, scene.natural);
    const main = mainAxis(joints)!;
    const capped = { ...scene.natural };
    for (const { start, size } of AXES)
      if (rules.fit[start])
        capped[size] = clamp(layout[start].room, scene.min[size], capped[size]);
    const changes = AXES.filter(
      (axis) => kept && differOn(axis, joints, kept),
    ).length;

    // Each matters only where all those before it are equal.
    const costs = [
      overflow(scene.reachable, resize(layout, scene, rules, boundary, capped)),
      overflow(boundary, layout),
      // A dropdown keeps each axis by itself. A placement is kept whole or not at all.
      dropdown ? changes : Math.min(changes, 1),
      // Sides rank in the order given. On one side, an alignment beats a slide.
      roomiest
        ? -layout[main.start].room
        : candidates.findIndex((each) => !differOn(main, each, joints)),
      layout.top.slid + layout.left.slid,
    ];
    if (!costs.some(Boolean) && !roomiest) return layout;
    if (!lowest || isCheaper(costs, lowest)) {
      best = layout;
      lowest = costs;
    }
  }
  return best!;
}

/**
 * Works out where the element goes. It stays at the `kept` joints unless others
 * are better, and with `hold` it stays there whatever the room.
 */
export function solve(
  scene: Scene,
  rules: Rules,
  kept?: Joints,
  hold?: boolean,
): Layout {
  const { size, natural } = scene;
  const boundary = boundaryOf(scene, rules);
  if (hold) return place(scene, rules, boundary, kept!, size);

  const layout = rules.auto
    ? choose(scene, rules, boundary, kept)
    : place(scene, rules, boundary, rules.joints, natural, true);
  return resize(layout, scene, rules, boundary, size);
}
