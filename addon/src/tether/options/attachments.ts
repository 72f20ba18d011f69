import { DEV } from 'esm-env';
import { reject } from '../../input/input-error.ts';
import { isGiven, wordsOf } from '../../input/values.ts';
import { shownJoints } from '../geometry/describe.ts';
import { perAxis, Y, type Axis, type Pair } from '../geometry/rect.ts';
import type { Layout, Rules } from '../geometry/types.ts';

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

/** The word for a fraction of an axis. The middle keeps the spelling that was `typed`. */
export function toWord(
  fraction: number,
  axis: Axis,
  typed?: string | false,
): string {
  if (fraction !== 0.5) return fraction ? axis.end : axis.start;
  return typed === 'middle' || typed === 'center'
    ? typed
    : axis === Y
      ? 'middle'
      : 'center';
}

export function attachmentsOf(
  layout: Layout,
  typed: Attachments & Pick<Rules, 'joints'>,
): Attachments {
  const joints = shownJoints(layout, typed.joints);
  const wordsFor = (index: 0 | 1, spelling: Attachment): Attachment =>
    perAxis((axis) => {
      const { contacts } = layout[axis.start];
      return (
        !contacts.some((contact) => contact.pinned) &&
        toWord(joints[axis.start][index], axis, spelling[axis.start])
      );
    });
  return {
    attachment: wordsFor(0, typed.attachment),
    targetAttachment: wordsFor(1, typed.targetAttachment),
  };
}

const same = (a: Attachment, b: Attachment): boolean =>
  a.top === b.top && a.left === b.left;

export const sameAttachments = (a: Attachments, b: Attachments): boolean =>
  same(a.attachment, b.attachment) &&
  same(a.targetAttachment, b.targetAttachment);
