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

/** Compares two lists of costs by the first place in which they differ. */
function isCheaper(costs: number[], others: number[]): boolean {
  const index = costs.findIndex((cost, at) => !near(cost, others[at]!));
  return costs[index]! < others[index]!;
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
  const { auto } = rules;
  const boundary = boundaryOf(scene, rules);
  const placeAt = (joints: Joints, box = scene.size, mayFlip = false): Layout =>
    place(scene, rules, boundary, joints, box, mayFlip);

  /** The same joints, at the size that `fitHeight` and `fitWidth` leave. */
  const capped = (layout: Layout): Layout => {
    const box = { ...scene.size };
    for (const { start, size } of AXES)
      if (rules.fit[start])
        box[size] = clamp(layout[start].room, scene.min[size], box[size]);
    return sameSize(box, scene.size) ? layout : placeAt(jointsOf(layout), box);
  };

  if (hold) return capped(placeAt(kept!));
  if (!auto) return capped(placeAt(rules.joints, scene.size, true));

  const candidates = candidatesOf(rules, scene.rtl);
  let best!: Layout;
  let lowest: number[] | undefined;
  for (const joints of candidates) {
    const whole = placeAt(joints);
    const layout = capped(whole);
    const main = mainAxis(joints)!;
    const changes = AXES.filter(
      (axis) => kept && differOn(axis, joints, kept),
    ).length;

    // Each matters only where all those before it are equal.
    const costs = [
      overflow(scene.reachable, layout),
      overflow(boundary, whole),
      // A dropdown keeps each axis by itself. A placement is kept whole or not at all.
      auto.dropdown ? changes : Math.min(changes, 1),
      // Candidates rank in the order given, but another alignment beats a slide.
      auto.roomiest
        ? -whole[main.start].room
        : candidates.findIndex((each) =>
            auto.slide ? !differOn(main, each, joints) : each === joints,
          ),
      whole.top.slid + whole.left.slid,
    ];
    if (!auto.roomiest && !costs.some(Boolean)) return layout;
    if (!lowest || isCheaper(costs, lowest)) {
      best = layout;
      lowest = costs;
    }
  }
  return best;
}
