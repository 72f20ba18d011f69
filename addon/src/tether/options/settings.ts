import { DEV } from 'esm-env';
import { native } from '../../dom/native.ts';
import { toElement } from '../../input/elements.ts';
import { reject } from '../../input/input-error.ts';
import { isElement, toChoice, toFlag, toFunction } from '../../input/values.ts';
import type { Pair } from '../geometry/rect.ts';
import type { Rules } from '../geometry/types.ts';
import { toConstraints, type ParsedConstraint } from './constraints.ts';
import { flagOf } from './flags.ts';
import { toDropdown, toJoints, type Dropdown } from './joints.ts';
import { toDistance, toOffset, toShift } from './lengths.ts';
import type {
  CalculatePosition,
  PopupDefaults,
  TetherOptions,
  VirtualTarget,
} from './types.ts';

/** Options, checked and in one spelling. */
export interface Settings extends Rules {
  element: HTMLElement;
  target: VirtualTarget;
  /** Finds the target again if it is replaced. */
  selector?: string;
  targetModifier?: 'visible' | 'scroll-handle';
  /** The words of `attachment` and `targetAttachment`, if they decide the joints. */
  typedAttachments: Pair<string>[];
  constraints: ParsedConstraint[];
  shift: Pair | ((position: Pair) => Pair);
  dropdown?: Dropdown;
  calculatePosition?: CalculatePosition;
  matchTriggerWidth: boolean;
  inline: boolean;
  /** `boundary: 'clipping'`. */
  clipping: boolean;
  arrowPadding: number;
  hideWhenDetached: boolean;
  /** `follow: 'frame'`. */
  everyFrame: boolean;
  strategy?: 'absolute' | 'fixed';
  gpu: boolean;
  /** Whether a CSS anchor may carry the element. */
  anchor: boolean;
  /** What a pass goes by if `shift` or `calculatePosition` fails. Without it, the element stays where it is. */
  fallback?: Settings;
}

function toTarget(
  { target, targetModifier }: TetherOptions,
  element: HTMLElement,
): Pick<Settings, 'target' | 'selector' | 'targetModifier'> {
  const modifier = toChoice('targetModifier', targetModifier, [
    'visible',
    'scroll-handle',
  ]);
  const selector = typeof target === 'string' ? target : undefined;
  const word = selector?.trim().toLowerCase();
  if (word === 'viewport' || word === 'scroll-handle') {
    return {
      target: native(element).ownerDocument.body,
      targetModifier: word === 'viewport' ? 'visible' : word,
    };
  }

  const found = (target as VirtualTarget | null)?.getBoundingClientRect
    ? (target as VirtualTarget)
    : toElement('target', target, element);
  if (isElement(found) && native(element).contains(found)) {
    reject(
      'target',
      target,
      DEV &&
        'That is the tethered element or a part of it. Pass something outside it.',
    );
  }
  return { target: found, selector, targetModifier: modifier };
}

/** Throws before anything is changed if an option is wrong. */
export function toSettings(options: TetherOptions & PopupDefaults): Settings {
  const { shift, optimizations } = options;
  const element = toElement('element', options.element);
  const calculatePosition = toFunction(
    'calculatePosition',
    options.calculatePosition,
  );
  const dropdown = toDropdown(options);
  const strategy = toChoice('strategy', options.strategy, [
    'absolute',
    'fixed',
  ]);
  const absolute =
    calculatePosition || !toFlag(optimizations?.allowPositionFixed, true);

  const target = toTarget(options, element);
  const joints = toJoints(options, dropdown);

  return {
    element,
    ...target,
    ...joints,
    offset: toOffset('offset', options.offset),
    targetOffset: toOffset('targetOffset', options.targetOffset),
    gap: toDistance('gap', options.gap, -Infinity),
    padding: toDistance('padding', options.padding),
    arrowPadding: toDistance('arrowPadding', options.arrowPadding),
    constraints: toConstraints(options.constraints, element),
    shift: typeof shift === 'function' ? shift : toShift(shift),
    dropdown,
    calculatePosition,
    matchTriggerWidth: flagOf(options, 'matchTriggerWidth'),
    fit: {
      top: flagOf(options, 'fitHeight', joints.auto?.overlap),
      left: flagOf(options, 'fitWidth'),
    },
    inline: flagOf(options, 'inline'),
    clipping:
      toChoice('boundary', options.boundary, ['window', 'clipping']) ===
      'clipping',
    hideWhenDetached: flagOf(options, 'hideWhenDetached'),
    everyFrame:
      toChoice('follow', options.follow, ['auto', 'frame']) === 'frame',
    strategy: strategy ?? (absolute ? 'absolute' : undefined),
    gpu: toFlag(optimizations?.gpu),
    anchor: toFlag(optimizations?.moveElement, true),
  };
}
