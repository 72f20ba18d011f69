import { flip } from './flip.ts';
import { mainAxis } from './joints.ts';
import { clamp, endOf, X, Y, type Axis, type Rect, type Size } from './rect.ts';
import type {
  Contact,
  Joint,
  Joints,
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

/**
 * Lays out a box of one size from one pair of joints. A placement then slides into
 * `boundary`. An attachment is pinned by its constraints. `freedom` lets an attachment
 * flip as well, or a placement slide over its target.
 */
export function place(
  scene: Scene,
  rules: Rules,
  boundary: Rect,
  joints: Joints,
  box: Size,
  freedom?: 'flip' | 'overlap',
): Layout {
  const { auto } = rules;
  const overlaps = freedom === 'overlap';
  const main = mainAxis(auto ? joints : rules.joints);
  const target = (main === Y && scene.lines?.[joints.top[1]]) || scene.target;

  const along = (axis: Axis): Span => {
    const key = axis.start;
    const size = box[axis.size];
    const length = target[axis.size];
    const scale = scene.scale[key];
    const gap = axis === main ? rules.gap * scale : 0;
    const origin =
      target[key] +
      toPixels(rules.targetOffset[key], length, scale) -
      toPixels(rules.offset[key], size, scale);
    const startAt = ([own, other]: Joint): number =>
      origin + other * length - own * size + gap * (other - own);

    const contacts: Contact[] = [];
    const trail: Joint[] = [];
    let joint = joints[key];
    let start = startAt(joint);

    if (!auto) {
      rules.constraints.forEach(({ flip: modes, pin }, constraint) => {
        const bounds = scene.bounds[constraint]!;
        const min = bounds[key];
        const max = endOf(bounds, axis) - size;
        if (freedom === 'flip' && !contacts.some((contact) => contact.pinned)) {
          joint = flip(modes[key], joint, axis === Y, (at, end) =>
            end ? startAt(at) > max : startAt(at) < min,
          );
          start = startAt(joint);
        }
        trail.push(joint);
        for (const side of [key, axis.end]) {
          if (side === key ? start < min : start > max) {
            const pinned = pin.includes(side);
            if (pinned) start = side === key ? min : max;
            contacts.push({ constraint, side, pinned });
          }
        }
      });
    }

    const attached = startAt(joint);
    const slides = auto?.slide && (axis !== main || overlaps);
    if (slides) {
      const inside = (rect: Rect, from: number): number =>
        clamp(from, rect[key], endOf(rect, axis) - size);
      // It stops at the target's edge, and leaves the view together with it.
      start = clamp(
        inside(scene.reachable, inside(boundary, start)),
        Math.min(start, target[key] - size),
        Math.max(start, target[key] + length),
      );
    }

    // The attached point stays where it is, and the free edges may go to the boundary.
    const before = attached + size - boundary[key];
    const after = endOf(boundary, axis) - attached;
    let room = joint[0] ? before : after;
    if (joint[0] === 0.5 && auto) room = 2 * Math.min(before, after) - size;
    if (slides || (joint[0] === 0.5 && !auto)) room = boundary[axis.size];

    const slid = Math.abs(start - attached);
    return { start, size, joint, room, slid, contacts, trail };
  };
  return { top: along(Y), left: along(X), target, overlaps };
}
