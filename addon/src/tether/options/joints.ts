// Placements, dropdown positions and attachments, all turned into joints.
import { DEV } from 'esm-env';
import { reject } from '../../input/input-error.ts';
import { isGiven, toChoice, wordsOf } from '../../input/values.ts';
import { mainAxis, mirror } from '../geometry/joints.ts';
import { perAxis, type Pair } from '../geometry/rect.ts';
import type { AutoRule, Joint, Joints, Rules } from '../geometry/types.ts';
import { toAttachment, toFraction } from './attachments.ts';
import { SIDES } from './constraints.ts';
import { flagOf } from './flags.ts';
import type {
  HorizontalPosition,
  PopupDefaults,
  PositionOptions,
  VerticalPosition,
} from './types.ts';

const BEFORE: Joint = [1, 0];
const AFTER: Joint = [0, 1];
const START: Joint = [0, 0];
const CENTER: Joint = [0.5, 0.5];
const END: Joint = [1, 1];

const PLACEMENTS = new Map<string, Joints>();
for (const side of SIDES) {
  const main = side === 'top' || side === 'left' ? BEFORE : AFTER;
  const alignments = { '': CENTER, '-start': START, '-end': END };
  for (const [suffix, cross] of Object.entries(alignments)) {
    PLACEMENTS.set(
      side + suffix,
      side === 'top' || side === 'bottom'
        ? { top: main, left: cross }
        : { top: cross, left: main },
    );
  }
}
const PLACEMENT_NAMES = [...PLACEMENTS.keys(), 'auto'];

export interface Dropdown {
  horizontalPosition: HorizontalPosition;
  verticalPosition: VerticalPosition;
}

export function toDropdown(options: PositionOptions): Dropdown | undefined {
  const horizontal = toChoice(
    'horizontalPosition',
    options.horizontalPosition,
    ['auto', 'auto-left', 'auto-right', 'left', 'right', 'center'],
  );
  const vertical = toChoice('verticalPosition', options.verticalPosition, [
    'auto',
    'above',
    'below',
  ]);
  if (horizontal || vertical || options.calculatePosition) {
    return {
      horizontalPosition: horizontal ?? 'auto',
      verticalPosition: vertical ?? 'auto',
    };
  }
}

export const dropdownJoints = ({
  horizontalPosition: horizontal,
  verticalPosition: vertical,
}: Partial<Dropdown>): Joints => ({
  top: vertical === 'above' ? BEFORE : AFTER,
  left:
    horizontal === 'center'
      ? CENTER
      : horizontal?.endsWith('right')
        ? END
        : START,
});

function dropdownRule(dropdown: Dropdown): AutoRule {
  const joints = dropdownJoints(dropdown);
  const choices = (joint: Joint, position: string): Joint[] =>
    position.startsWith('auto') ? [joint, mirror(joint)] : [joint];
  return {
    candidates: choices(joints.top, dropdown.verticalPosition).flatMap((top) =>
      choices(joints.left, dropdown.horizontalPosition).map((left) => ({
        top,
        left,
      })),
    ),
    dropdown: true,
  };
}

/** The placements to fall back on, or `undefined` for the opposite side. */
function toFallbacks(flip: unknown): Joints[] | undefined {
  if (flip === false) return [];
  if (flip === true || !isGiven(flip)) return;
  const list = [flip].flat().filter(isGiven).join();
  const names = wordsOf(list.replace(/\s+(start|end)/gi, '-$1'));
  if (names.join() === 'true') return;
  if (names.join() === 'false') return [];
  return names.map(
    (name) =>
      PLACEMENTS.get(name) ??
      reject(
        'flip',
        flip,
        DEV && 'Use true, false, or placements, as in "top, left-start".',
      ),
  );
}

function placementRule(options: PopupDefaults): AutoRule | undefined {
  const name = toChoice('placement', options.placement, PLACEMENT_NAMES);
  const fallbacks = toFallbacks(options.flip);
  const slide = flagOf(options, 'slide', true);
  if (!name) return;
  const overlap =
    options.overlap &&
    slide &&
    fallbacks?.length !== 0 &&
    !flagOf(options, 'fitHeight');
  if (name === 'auto')
    return { candidates: toFallbacks(SIDES)!, roomiest: true, slide, overlap };

  const joints = PLACEMENTS.get(name)!;
  const main = mainAxis(joints)!.start;
  const opposite = { ...joints, [main]: mirror(joints[main]) };
  return { candidates: [joints, ...(fallbacks ?? [opposite])], slide, overlap };
}

/** The dropdown options win over `placement`, which wins over the attachments. */
export function toJoints(
  options: PositionOptions,
  dropdown?: Dropdown,
): Pick<Rules, 'joints' | 'auto'> & { typedAttachments: Pair<string>[] } {
  const placement = placementRule(options);
  const auto = dropdown ? dropdownRule(dropdown) : placement;
  const typed = auto
    ? []
    : [
        toAttachment('attachment', options.attachment),
        toAttachment('targetAttachment', options.targetAttachment, true),
      ];
  const joints =
    auto?.candidates[0] ??
    perAxis((axis): Joint => {
      const own = toFraction(typed[0]![axis.start], axis);
      const word = typed[1]![axis.start];
      return [own, word === 'auto' ? 1 - own : toFraction(word, axis)];
    });

  return { auto, joints, typedAttachments: typed };
}
