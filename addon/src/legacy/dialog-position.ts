import { DEV } from 'esm-env';
import { POSITION_OPTIONS } from '../tether/options/names.ts';
import type { Positioning } from '../dialog/signature.ts';
import { reject } from '../input/input-error.ts';
import { isGiven, wordsOf } from '../input/values.ts';
import type { AttachOptions } from '../positioning/attach.ts';
import type { Target } from '../tether/options/types.ts';
import type { ModalDialogArguments as Arguments } from './dialog-arguments.ts';

export interface DialogPosition extends Positioning {
  /** The positioning engine's options. Without them, CSS positions the dialog. */
  options?: AttachOptions;
  /** The argument that each of those options came from, for error messages. */
  names?: Record<string, string>;
  /** The `target` of a centred dialog. */
  unusedTarget?: unknown;
}

const CENTER = 'middle center';

/** With any of these arguments, the dialog is positioned without `@attachment`. */
const PLACING = [
  'placement',
  'calculatePosition',
  'horizontalPosition',
  'verticalPosition',
] as const;

/** The dialog's point and the target's, for each side of simple positioning. */
const BESIDE = new Map([
  ['top', ['bottom center', 'top center']],
  ['right', ['top left', 'top right']],
  ['bottom', ['top center', 'bottom center']],
  ['left', ['top right', 'top left']],
  ['element-center', [CENTER, CENTER]],
]);

const isPlaced = (args: Arguments): boolean =>
  PLACING.some((name) => isGiven(args.get(name)));

/** The last word of `targetAttachment`, dasherized. */
function sideOf(args: Arguments): string {
  const word = String(args.get('targetAttachment') || '').match(/(\S+)\s*$/);
  const [side = 'center'] = wordsOf(
    word?.[1]?.replace(/([a-z\d])[_]?([A-Z])/g, '$1-$2') ?? '',
  );
  return side === 'elementcenter' ? 'element-center' : side;
}

function tetherOptions(args: Arguments, target: Target): AttachOptions {
  const fallback = isPlaced(args) ? undefined : CENTER;
  return {
    ...args.pick(POSITION_OPTIONS),
    target,
    attachment: args.get('attachment') || fallback,
    targetAttachment: args.get('targetAttachment') || fallback,
    classPrefix: args.get('tetherClassPrefix') || 'ember-tether',
  };
}

/** Options for a dialog that has `@target` and no tether. `undefined` leaves the position to CSS. */
function besideOptions(args: Arguments): AttachOptions | undefined {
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

export function readPosition(
  args: Arguments,
  alwaysTethered: boolean,
): DialogPosition {
  const side = sideOf(args);
  const containerClasses = wordsOf(args.get('attachment') || '').map(
    (word) => `emd-attachment-${word}`,
  );
  if (args.flag('renderInPlace')) return { side, containerClasses };

  const tetherTarget = args.get('tetherTarget');
  const target =
    tetherTarget ||
    ((alwaysTethered || isPlaced(args)) && args.get('target')) ||
    (alwaysTethered && 'viewport');
  if (!target)
    return {
      side,
      containerClasses,
      options: args.attempt(() => besideOptions(args)),
      unusedTarget: side === 'center' && args.get('target'),
    };

  const isViewport =
    typeof target === 'string' && wordsOf(target).join() === 'viewport';
  return {
    side,
    containerClasses: [...containerClasses, 'ember-tether'],
    tetheredTo: isViewport ? 'viewport' : 'element',
    options: tetherOptions(args, target),
    names: {
      target: tetherTarget ? 'tetherTarget' : 'target',
      classPrefix: 'tetherClassPrefix',
    },
  };
}
