import { DEV } from 'esm-env';
import { reject } from '../../input/input-error.ts';
import { isGiven, wordsOf } from '../../input/values.ts';
import { isPinned, shownJoints } from '../geometry/describe.ts';
import { perAxis, Y, type Axis, type Pair } from '../geometry/rect.ts';
import type { Joints, Layout, Rules } from '../geometry/types.ts';

/** A word for each axis, or `false` on an axis that is pinned. */
export type Attachment = Pair<string | false>;

export interface Attachments {
  attachment: Attachment;
  targetAttachment: Attachment;
}

const VERTICAL = /^(top|bottom|middle|center|auto)$/;
const HORIZONTAL = /^(left|right|middle|center|auto)$/;

/** Reads one or two words in either order. `middle` and `center` stay as typed, since classes show them. */
export function toAttachment(
  argument: string,
  value: unknown,
  allowAuto?: boolean,
): Pair<string> {
  const words = wordsOf(isGiven(value) ? value : allowAuto ? 'auto' : '');
  const [first = '', second] = words;
  const rest = (middle: string): string =>
    second ?? (first === 'auto' ? first : middle);
  const found = [
    {
      top: first === 'center' && !second ? 'middle' : first,
      left: rest('center'),
    },
    { top: rest('middle'), left: first },
  ].find(({ top, left }) => VERTICAL.test(top) && HORIZONTAL.test(left));

  if (found && words.length < 3 && (allowAuto || !words.includes('auto')))
    return found;
  return reject(
    argument,
    value,
    DEV &&
      `Use top, middle or bottom, then left, center or right, as in "top left"${allowAuto ? ', or auto' : ', or set placement'}.`,
  );
}

export const toFraction = (word: string, { start, end }: Axis): number =>
  word === start ? 0 : word === end ? 1 : 0.5;

/** The words for the element's (0) or the target's (1) point. The middle keeps the spelling that was `typed`. */
export const toWords = (
  joints: Joints,
  box: 0 | 1,
  typed?: Attachment,
  layout?: Layout,
): Attachment =>
  perAxis((axis) => {
    const fraction = joints[axis.start][box];
    const word = typed?.[axis.start];
    if (layout && isPinned(layout[axis.start])) return false;
    if (fraction !== 0.5) return fraction ? axis.end : axis.start;
    if (word === 'middle' || word === 'center') return word;
    return axis === Y ? 'middle' : 'center';
  });

export function attachmentsOf(
  layout: Layout,
  typed: Attachments & Pick<Rules, 'joints'>,
): Attachments {
  const joints = shownJoints(layout, typed.joints);
  return {
    attachment: toWords(joints, 0, typed.attachment, layout),
    targetAttachment: toWords(joints, 1, typed.targetAttachment, layout),
  };
}

const same = (a: Attachment, b: Attachment): boolean =>
  a.top === b.top && a.left === b.left;

export const sameAttachments = (a: Attachments, b: Attachments): boolean =>
  same(a.attachment, b.attachment) &&
  same(a.targetAttachment, b.targetAttachment);
