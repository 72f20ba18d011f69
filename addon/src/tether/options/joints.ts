// Three ways to say where the element goes, turned into one.
import { toChoice } from '../../input/values.ts';
import { perAxis, X, Y } from '../geometry/rect.ts';
import type { Joint, Rules } from '../geometry/types.ts';
import {
  toAttachment,
  toFraction,
  toWord,
  type Attachments,
} from './attachments.ts';
import { SIDES } from './constraints.ts';
import type {
  HorizontalPosition,
  PositionOptions,
  VerticalPosition,
} from './types.ts';

type Joints = Pick<Rules, 'joints' | 'auto' | 'slide'>;

const PLACEMENTS = SIDES.flatMap((side) => [
  side,
  `${side}-start`,
  `${side}-end`,
]);
const HORIZONTAL: HorizontalPosition[] = [
  'auto',
  'auto-left',
  'auto-right',
  'left',
  'right',
  'center',
];
const VERTICAL: VerticalPosition[] = ['auto', 'above', 'below'];

export interface Dropdown {
  horizontalPosition: HorizontalPosition;
  verticalPosition: VerticalPosition;
}

export function toDropdown(options: PositionOptions): Dropdown | undefined {
  const horizontal = toChoice(
    'horizontalPosition',
    options.horizontalPosition,
    HORIZONTAL,
  );
  const vertical = toChoice(
    'verticalPosition',
    options.verticalPosition,
    VERTICAL,
  );
  if (horizontal || vertical || options.calculatePosition) {
    return {
      horizontalPosition: horizontal ?? 'auto',
      verticalPosition: vertical ?? 'auto',
    };
  }
}

export function dropdownJoints({
  horizontalPosition,
  verticalPosition,
}: Dropdown): Joints {
  const edge =
    horizontalPosition === 'center'
      ? 0.5
      : +horizontalPosition.endsWith('right');
  return {
    joints: {
      top: verticalPosition === 'above' ? [1, 0] : [0, 1],
      left: [edge, edge],
    },
    auto: {
      top: verticalPosition === 'auto',
      left: horizontalPosition.startsWith('auto'),
    },
  };
}

function placementJoints(placement: string): Joints {
  const [side, align] = placement.split('-');
  const main = side === Y.start || side === Y.end ? Y : X;
  const edge = align ? +(align === 'end') : 0.5;
  return {
    joints: perAxis((axis): Joint =>
      axis !== main ? [edge, edge] : side === main.start ? [1, 0] : [0, 1],
    ),
    auto: perAxis((axis) => axis === main),
    slide: main === Y ? X : Y,
  };
}

/** The dropdown options win over `placement`, which wins over the attachments. */
export function toJoints(
  options: PositionOptions,
  dropdown?: Dropdown,
): Joints & Attachments {
  const placement = toChoice('placement', options.placement, PLACEMENTS);
  let rules = dropdown
    ? dropdownJoints(dropdown)
    : placement
      ? placementJoints(placement)
      : undefined;
  const own = rules
    ? undefined
    : toAttachment('attachment', options.attachment);
  const target = rules
    ? undefined
    : toAttachment('targetAttachment', options.targetAttachment, true);

  rules ??= {
    joints: perAxis((axis): Joint => {
      const element = toFraction(own![axis.start], axis);
      const word = target![axis.start];
      return [element, word === 'auto' ? 1 - element : toFraction(word, axis)];
    }),
  };
  const { joints } = rules;
  return {
    ...rules,
    attachment: perAxis((axis) =>
      toWord(joints[axis.start][0], axis, own?.[axis.start]),
    ),
    targetAttachment: perAxis((axis) =>
      toWord(joints[axis.start][1], axis, target?.[axis.start]),
    ),
  };
}
