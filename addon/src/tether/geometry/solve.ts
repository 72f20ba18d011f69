import { flip, flipIfBetter, mirror, type Track } from './flip.ts';
import {
  clamp,
  endOf,
  intersect,
  X,
  Y,
  type Axis,
  type Pair,
  type Rect,
} from './rect.ts';
import type {
  Contact,
  Joint,
  Layout,
  Length,
  Rules,
  Scene,
  Span,
} from './types.ts';

export const toPixels = (
  { px, fraction }: Length,
  size: number,
  scale: number,
): number => px * scale + fraction * size;

const isOutside = ([element, target]: Joint): boolean =>
  Math.abs(element - target) === 1;

/** The axis on which the element is beside the target rather than level with it. */
export const mainAxis = ({ top, left }: Pair<Joint>): Axis | undefined =>
  isOutside(top) ? Y : isOutside(left) ? X : undefined;

/** The joints that are asked for. A placement's start and end follow the text. */
export const preferredJoints = (
  { joints, slide }: Rules,
  rtl: boolean,
): Pair<Joint> =>
  rtl && slide === X ? { top: joints.top, left: mirror(joints.left) } : joints;

/**
 * Works out where the element goes. An `auto` axis starts from its `previous`
 * joint. With `hold`, both axes keep their previous joints whatever the room.
 */
export function solve(
  scene: Scene,
  rules: Rules,
  previous?: Layout,
  hold = false,
): Layout {
  const view = scene.bounds.reduce(intersect, scene.view);
  const preferred = preferredJoints(rules, scene.rtl);

  const along = (axis: Axis): Span => {
    const key = axis.start;
    const joint =
      previous && (hold || rules.auto?.[key])
        ? previous[key].joint
        : preferred[key];
    return solveAxis(
      axis,
      scene,
      rules,
      view,
      joint,
      scene.size[axis.size],
      hold,
    );
  };
  let top = along(Y);

  if (rules.fitHeight) {
    const start = trackOf(Y, scene, rules, view, top.size).startAt(top.joint);
    const end = start + top.size;
    // The attached edge stays where it is, and the free edges come in.
    const attached = rules.slide === Y ? 0.5 : top.joint[0];
    const room =
      (attached === 1 ? end : endOf(view, Y)) -
      (attached === 0 ? start : view.top);
    if (room < top.size)
      top = solveAxis(
        Y,
        scene,
        rules,
        view,
        top.joint,
        Math.max(0, room),
        true,
      );
  }
  return { top, left: along(X) };
}

function trackOf(
  axis: Axis,
  scene: Scene,
  rules: Rules,
  bounds: Rect,
  size: number,
): Track {
  const key = axis.start;
  const scale = scene.scale[key];
  const targetSize = scene.target[axis.size];
  const gap = mainAxis(rules.joints) === axis ? rules.gap * scale : 0;
  const origin =
    scene.target[key] +
    toPixels(rules.targetOffset[key], targetSize, scale) -
    toPixels(rules.offset[key], size, scale);

  return {
    min: bounds[key],
    max: endOf(bounds, axis),
    size,
    startAt: ([element, target]) =>
      origin + target * targetSize - element * size + gap * (target - element),
  };
}

function solveAxis(
  axis: Axis,
  scene: Scene,
  rules: Rules,
  view: Rect,
  joint: Joint,
  size: number,
  hold: boolean,
): Span {
  const key = axis.start;
  const track = trackOf(axis, scene, rules, view, size);
  const contacts: Contact[] = [];
  const trail: Joint[] = [];

  if (rules.auto?.[key] && !hold) joint = flipIfBetter(joint, track);
  let start = track.startAt(joint);

  if (rules.slide === axis) {
    const inView = clamp(start, track.min, track.max - size);
    // It stops at the target's edge, and leaves the view together with it.
    start = clamp(
      inView,
      Math.min(start, scene.target[key] - size),
      Math.max(start, endOf(scene.target, axis)),
    );
  }

  if (!rules.auto) {
    rules.constraints.forEach(({ flip: modes, pin }, constraint) => {
      const bounds = scene.bounds[constraint]!;
      track.min = bounds[key];
      track.max = endOf(bounds, axis);

      if (!hold && !contacts.some((contact) => contact.pinned)) {
        joint = flip(modes[key], joint, track, axis === Y);
        start = track.startAt(joint);
      }
      trail.push(joint);
      for (const side of [key, axis.end]) {
        const limit = side === key ? track.min : track.max - size;
        if (side === key ? start < limit : start > limit) {
          const pinned = pin.includes(side);
          if (pinned) start = limit;
          contacts.push({ constraint, side, pinned });
        }
      }
    });
  }
  const reach =
    scene.size[axis.size] +
    Math.abs(track.startAt([0, 0]) - scene.target[key]) +
    Math.abs(rules.gap * scene.scale[key]);
  return { start, size, joint, contacts, trail, reach };
}
