// Tether's flips. They look only at the edge that is crossed, not at whether the
// other side is better, and the axes differ in two ways. Apps rely on all of it.
import { mirror } from './joints.ts';
import type { FlipMode, Joint } from './types.ts';

/** Whether the element, at this joint, crosses the start (0) or the end (1) of its bounds. */
type Crosses = (joint: Joint, edge: number) => boolean;

export function flip(
  mode: FlipMode,
  joint: Joint,
  vertical: boolean,
  crosses: Crosses,
): Joint {
  if (mode === 'together') return flipTogether(joint, vertical, crosses);

  // The start is checked first, and the end then sees the result.
  if (mode === 'target' || mode === 'both') {
    for (const edge of [0, 1])
      if (joint[1] === edge && crosses(joint, edge))
        joint = [joint[0], 1 - edge];
  }
  if (mode === 'element' || mode === 'both') {
    for (const edge of [0, 1]) {
      // A centred element gives way horizontally only.
      const canMove = joint[0] === 1 - edge || (!vertical && joint[0] === 0.5);
      if (canMove && crosses(joint, edge)) joint = [edge, joint[1]];
    }
  }
  return joint;
}

function flipTogether(
  joint: Joint,
  vertical: boolean,
  crosses: Crosses,
): Joint {
  if (joint[0] === 0.5) return joint;

  for (const target of [0, 1, 0.5]) {
    if (joint[1] !== target) continue;
    const [attachedEdge] = joint;
    const other = mirror(joint);
    let flips = crosses(joint, 1 - attachedEdge);
    if (attachedEdge === target) {
      flips = vertical
        ? flips && !crosses(other, attachedEdge)
        : crosses(joint, attachedEdge);
    }
    if (flips) joint = other;
    // Vertically, a flip away from the top can be undone at the bottom.
    if (!vertical) break;
  }
  return joint;
}
