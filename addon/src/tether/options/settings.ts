import { DEV } from 'esm-env';
import { native } from '../../dom/native.ts';
import { toElement } from '../../input/elements.ts';
import { reject } from '../../input/input-error.ts';
import {
  isElement,
  isNode,
  toChoice,
  toFlag,
  toFunction,
} from '../../input/values.ts';
import type { Pair } from '../geometry/rect.ts';
import type { Rules } from '../geometry/types.ts';
import type { Attachments } from './attachments.ts';
import { toConstraints, type ParsedConstraint } from './constraints.ts';
import { toDropdown, toJoints, toSwitch, type Dropdown } from './joints.ts';
import { toDistance, toOffset, toShift } from './lengths.ts';
import type {
  CalculatePosition,
  TetherOptions,
  VirtualTarget,
} from './types.ts';

/** Options, checked and in one spelling. */
export interface Settings extends Rules, Attachments {
  element: HTMLElement;
  target: VirtualTarget;
  /** Finds the target again if it is replaced. */
  selector?: string;
  targetModifier?: 'visible' | 'scroll-handle';
  bodyElement?: Node;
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
  gpu?: boolean;
  anchor: boolean;
  addTargetClasses: boolean;
  /** The class for a key such as `pinned`, or `''` if it is dropped. */
  className: (key: string) => string;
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
export function toSettings(options: TetherOptions): Settings {
  const { bodyElement, shift, classes, optimizations } = options;
  const element = toElement('element', options.element);
  const calculatePosition = toFunction(
    'calculatePosition',
    options.calculatePosition,
  );
  const dropdown = toDropdown(options);
  const prefix = options.classPrefix ?? 'tether';
  const renamed: Record<string, string | false | undefined> = {
    ...classes,
    ...(options.pinnedClass && { pinned: options.pinnedClass }),
    ...(options.outOfBoundsClass && {
      'out-of-bounds': options.outOfBoundsClass,
    }),
  };
  const strategy = toChoice('strategy', options.strategy, [
    'absolute',
    'fixed',
  ]);
  const absolute =
    calculatePosition || !toFlag(optimizations?.allowPositionFixed, true);

  return {
    element,
    ...toTarget(options, element),
    ...toJoints(options, dropdown),
    bodyElement:
      bodyElement === false
        ? undefined
        : isNode(bodyElement)
          ? bodyElement
          : toElement(
              'bodyElement',
              bodyElement ?? native(element).ownerDocument.body,
            ),
    offset: toOffset('offset', options.offset),
    targetOffset: toOffset('targetOffset', options.targetOffset),
    gap: toDistance('gap', options.gap, -Infinity),
    padding: toDistance('padding', options.padding),
    arrowPadding: toDistance('arrowPadding', options.arrowPadding),
    constraints: toConstraints(options.constraints, element),
    shift: typeof shift === 'function' ? shift : toShift(shift),
    dropdown,
    calculatePosition,
    matchTriggerWidth: toFlag(options.matchTriggerWidth),
    fit: {
      top: toFlag(options.fitHeight),
      left: toSwitch('fitWidth', options.fitWidth),
    },
    inline: toSwitch('inline', options.inline),
    clipping:
      toChoice('boundary', options.boundary, ['window', 'clipping']) ===
      'clipping',
    hideWhenDetached: toFlag(options.hideWhenDetached),
    everyFrame:
      toChoice('follow', options.follow, ['auto', 'frame']) === 'frame',
    strategy: strategy ?? (absolute ? 'absolute' : undefined),
    gpu: optimizations?.gpu,
    anchor: toFlag(optimizations?.moveElement, true),
    addTargetClasses: toFlag(options.addTargetClasses, true),
    className: (key) =>
      (renamed[key] ?? (prefix ? `${prefix}-${key}` : key)) || '',
  };
}
