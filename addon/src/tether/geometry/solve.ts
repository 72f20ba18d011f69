import { candidatesOf, differOn, jointsOf, mainAxis } from './joints.ts';
import { place } from './place.ts';
import {
  AXES,
  clamp,
  endOf,
  intersect,
  near,
  sameSize,
  Y,
  type Rect,
} from './rect.ts';
import type { AutoRule, Joints, Layout, Rules, Scene } from './types.ts';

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

/** What earlier layouts of the same element ask of the next. */
export interface Memory {
  /** It stays at these joints unless others are better. */
  kept?: Joints;
  /** It stays at the kept joints whatever the room. */
  isLocked?: boolean;
  overlaps?: boolean;
}

/** The same joints, at the size that `fitHeight` and `fitWidth` leave. */
function capped(scene: Scene, rules: Rules, layout: Layout): Layout {
  const box = { ...scene.size };
  for (const { start, size } of AXES)
    if (rules.fit[start])
      box[size] = clamp(layout[start].room, scene.min[size], box[size]);
  if (sameSize(box, scene.size)) return layout;
  const boundary = boundaryOf(scene, rules);
  const freedom = layout.overlaps ? 'overlap' : undefined;
  return place(scene, rules, boundary, jointsOf(layout), box, freedom);
}

/** Whether only a cut to its height would keep the element beside its target. */
function needsOverlap(
  { size }: Scene,
  layout: Layout,
  { overlaps }: Memory,
): boolean {
  const isTooTall = size.height > layout.top.room + 0.01;
  if (mainAxis(jointsOf(layout)) === Y) return isTooTall;
  // At the left or right its text wraps, until that makes it too tall. Over the target it
  // is wider and so shorter again, which must not send it back.
  return size.width > layout.left.room + 0.01 && (isTooTall || !!overlaps);
}

/** Works out where the element goes. */
export function solve(scene: Scene, rules: Rules, memory: Memory = {}): Layout {
  const { auto } = rules;
  const { kept, isLocked } = memory;
  const boundary = boundaryOf(scene, rules);
  const placeAt = (joints: Joints, freedom?: 'flip' | 'overlap'): Layout =>
    place(scene, rules, boundary, joints, scene.size, freedom);

  let layout: Layout;
  if (isLocked) layout = placeAt(kept!);
  else if (auto) layout = choose(scene, rules, auto, boundary, kept);
  else layout = placeAt(rules.joints, 'flip');

  if (auto?.overlap && needsOverlap(scene, layout, memory))
    layout = placeAt(jointsOf(layout), 'overlap');
  return capped(scene, rules, layout);
}

/** The best of a placement's or a dropdown's candidates, at the element's full size. */
function choose(
  scene: Scene,
  rules: Rules,
  auto: AutoRule,
  boundary: Rect,
  kept?: Joints,
): Layout {
  const candidates = candidatesOf(rules, scene.rtl);
  let best!: Layout;
  let lowest: number[] | undefined;
  for (const joints of candidates) {
    const whole = place(scene, rules, boundary, joints, scene.size);
    const main = mainAxis(joints)!;
    const changes = AXES.filter(
      (axis) => kept && differOn(axis, joints, kept),
    ).length;

    // Each matters only where all those before it are equal.
    const costs = [
      overflow(scene.reachable, capped(scene, rules, whole)),
      overflow(boundary, whole),
      // A dropdown keeps each axis by itself. A placement is kept whole or not at all.
      auto.dropdown ? changes : Math.min(changes, 1),
      // Candidates rank in the order given. Those on one side rank equally, so that the one that slides least wins.
      auto.roomiest
        ? -whole[main.start].room
        : candidates.findIndex((each) =>
            auto.slide ? !differOn(main, each, joints) : each === joints,
          ),
      whole.top.slid + whole.left.slid,
    ];
    if (!auto.roomiest && !costs.some(Boolean)) return whole;
    if (!lowest || isCheaper(costs, lowest)) {
      best = whole;
      lowest = costs;
    }
  }
  return best;
}
