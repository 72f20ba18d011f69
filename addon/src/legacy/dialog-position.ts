import { DEV } from 'esm-env';
import { reject } from '../input/input-error.ts';
import { isGiven, wordsOf } from '../input/values.ts';
import type { AttachOptions } from '../positioning/attach.ts';
import type { Target } from '../tether/options/types.ts';
import type { Arguments } from '../dialog/arguments.ts';

const CENTER = 'middle center';

/** Each of these positions the dialog without any attachment. */
const PLACING = [
  'placement',
  'calculatePosition',
  'horizontalPosition',
  'verticalPosition',
] as const;

const PASSED_ON = [
  ...PLACING,
  'offset',
  'targetOffset',
  'targetModifier',
  'constraints',
  'shift',
  'gap',
  'matchTriggerWidth',
  'fitHeight',
  'hideWhenDetached',
  'strategy',
] as const;

/** The dialog's point and the target's, for each side of simple positioning. */
const BESIDE = new Map([
  ['top', ['bottom center', 'top center']],
  ['right', ['top left', 'top right']],
  ['bottom', ['top center', 'bottom center']],
  ['left', ['top right', 'top left']],
  ['element-center', [CENTER, CENTER]],
]);

export const isPlaced = (args: Arguments): boolean =>
  PLACING.some((name) => isGiven(args.get(name)));

/** The last word of `targetAttachment`, dasherized. */
export function sideOf(args: Arguments): string {
  const word = String(args.get('targetAttachment') || '').match(/(\S+)\s*$/);
  const [side = 'center'] = wordsOf(
    word?.[1]?.replace(/([a-z\d])[_]?([A-Z])/g, '$1-$2') ?? '',
  );
  return side === 'elementcenter' ? 'element-center' : side;
}

export function tetherOptions(args: Arguments, target: Target): AttachOptions {
  const fallback = isPlaced(args) ? undefined : CENTER;
  return {
    ...Object.fromEntries(PASSED_ON.map((name) => [name, args.get(name)])),
    target,
    attachment: args.get('attachment') || fallback,
    targetAttachment: args.get('targetAttachment') || fallback,
    classPrefix: args.get('tetherClassPrefix') || 'ember-tether',
    // An animation needs `transform` for itself.
    optimizations: args.flag('animatable')
      ? { gpu: false, ...args.get('optimizations') }
      : args.get('optimizations'),
  };
}

/** Simple positioning. `undefined` leaves the position to CSS. */
export function besideOptions(args: Arguments): AttachOptions | undefined {
  const target = args.get('target');
  const side = sideOf(args);
  if (!target || side === 'center' || side === 'none') return;
  const [attachment, targetAttachment] =
    BESIDE.get(side) ??
    reject(
      'targetAttachment',
      args.get('targetAttachment'),
      DEV &&
        'With @target, end it with one of: top, right, bottom, left, center, elementCenter, none. For other positions use @tetherTarget.',
    );
  return {
    target,
    attachment,
    targetAttachment,
    strategy: 'fixed',
    optimizations: { gpu: false },
    addTargetClasses: false,
    classes: {
      element: false,
      enabled: false,
      abutted: false,
      'element-attached': false,
      'target-attached': false,
    },
  };
}
