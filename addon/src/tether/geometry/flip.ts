import type { FlipMode, Joint } from './types.ts';

/** One axis of an element that has to stay between `min` and `max`. */
export interface Track {
  min: number;
  max: number;
  size: number;
  startAt: (joint: Joint) => number;
}

export const mirror = ([element, target]: Joint): Joint => [
  1 - element,
  1 - target,
];

const isBefore = (track: Track, joint: Joint): boolean =>
  track.startAt(joint) < track.min;

const isAfter = (track: Track, joint: Joint): boolean =>
  track.startAt(joint) + track.size > track.max;

/**
 * Tether's flips. They look only at the edge that is crossed, not at whether the
 * other side is better, and the axes differ in two ways. Apps rely on all of it.
 */
export function flip(
  mode: FlipMode,
  joint: Joint,
  track: Track,
  vertical: boolean,
): Joint {
  // Towards the end first, then back: the second step sees the result of the first.
  const steps = (next: (towardsEnd: boolean) => Joint | false): void => {
    joint = next(true) || joint;
    joint = next(false) || joint;
  };
  const crosses = (towardsEnd: boolean, at = joint): boolean =>
    (towardsEnd ? isBefore : isAfter)(track, at);

  if (mode === 'together') return flipTogether(joint, track, vertical);

  if (mode === 'target' || mode === 'both') {
    steps((end) => joint[1] === +!end && crosses(end) && [joint[0], +end]);
  }
  if (mode === 'element' || mode === 'both') {
    // A centred element gives way horizontally only.
    const movable = (end: boolean): boolean =>
      joint[0] === +end || (!vertical && joint[0] === 0.5);
    steps((end) => movable(end) && crosses(end) && [+!end, joint[1]]);
  }
  return joint;
}

function flipTogether(joint: Joint, track: Track, vertical: boolean): Joint {
  if (joint[0] === 0.5) return joint;

  for (const target of [0, 1, 0.5]) {
    if (joint[1] !== target) continue;
    const element = joint[0];
    const other = mirror(joint);
    let flips: boolean;

    if (element !== target) {
      flips = (element ? isBefore : isAfter)(track, joint);
    } else if (!vertical) {
      flips = (element ? isAfter : isBefore)(track, joint);
    } else if (element) {
      flips = isBefore(track, joint) && !isAfter(track, other);
    } else {
      flips = isAfter(track, joint) && !isBefore(track, other);
    }

    if (flips) joint = other;
    // Vertically, a flip away from the top can be undone at the bottom.
    if (!vertical) break;
  }
  return joint;
}

/** Keeps `joint` while it fits, and leaves it only for one that shows more. */
export function flipIfBetter(
  joint: Joint,
  { min, max, size, startAt }: Track,
): Joint {
  const visible = (start: number): number =>
    Math.max(0, Math.min(start + size, max) - Math.max(start, min));
  const other = mirror(joint);
  return visible(startAt(other)) > visible(startAt(joint)) + 0.01
    ? other
    : joint;
}
