import { DEV } from 'esm-env';
import { reject } from '../input/input-error.ts';
import { isGiven, toChoice, wordsOf } from '../input/values.ts';
import type { LayerOptions } from './stack.ts';
import type { AttachOptions } from '../positioning/attach.ts';
import type { Arguments } from './arguments.ts';
import { classNames, type Part } from './class-names.ts';
import {
  besideOptions,
  isPlaced,
  sideOf,
  tetherOptions,
} from '../legacy/dialog-position.ts';

/** What a dialog's arguments come to, in whichever way they were given. */
export interface Settings extends LayerOptions {
  destinationId?: string;
  overlay?: 'parent' | 'sibling';
  /** Whether the overlay lets the pointer through. */
  passive: boolean;
  animatable: boolean;
  classes: Record<Part, string>;
  attributes: Record<'id' | 'role' | `aria-${string}`, string | undefined>;
  position?: AttachOptions;
  /** The `target` of a centred dialog, which should still exist. */
  unusedTarget?: unknown;
  /** The arguments behind the engine's options, for its error messages. */
  names: Record<string, string>;
}

/** Runs `read`, and turns bad input into a report and `undefined`. */
export type Attempt = <Value>(read: () => Value) => Value | undefined;

function toId(value: unknown): string | undefined {
  if (!isGiven(value)) return;
  return typeof value === 'string' || typeof value === 'number'
    ? String(value)
    : reject(
        'destinationElementId',
        value,
        DEV && 'Pass the id of an element.',
      );
}

export function readSettings(
  args: Arguments,
  alwaysTethered: boolean,
  attempt: Attempt,
): Settings {
  const inPlace = args.flag('renderInPlace');
  const tetherTarget = args.get('tetherTarget');
  const target =
    !inPlace &&
    (tetherTarget ||
      ((alwaysTethered || isPlaced(args)) && args.get('target')) ||
      (alwaysTethered && 'viewport'));
  const followsElement =
    !!target &&
    !(typeof target === 'string' && wordsOf(target).join() === 'viewport');

  const hasOverlay = !inPlace && args.flag('hasOverlay', true);
  const translucent = args.flag('translucentOverlay');
  const overlayPosition = attempt(() =>
    toChoice('overlayPosition', args.get('overlayPosition'), [
      'parent',
      'sibling',
    ] as const),
  );
  const overlay = target ? 'sibling' : (overlayPosition ?? 'parent');

  const modal = args.flag(
    'modal',
    hasOverlay && (translucent || !followsElement),
  );
  const onClose = attempt(() => args.handler('onClose', 'close'));
  const onClickOverlay = attempt(() => args.handler('onClickOverlay'));
  const role = args.get('role') || (modal || onClose ? 'dialog' : undefined);

  return {
    inPlace,
    modal,
    onClose,
    onClickOverlay,
    closeOnEscape: args.flag('closeOnEscape', true),
    closeOnOverlayClick: args.flag('closeOnOverlayClick', true),
    clickOutsideToClose: args.flag('clickOutsideToClose'),
    initialFocus: args.get('initialFocus'),
    returnFocus: args.get('returnFocus'),
    destinationId: attempt(() => toId(args.get('destinationElementId'))),
    overlay: hasOverlay ? overlay : undefined,
    passive: !!target && !translucent && !onClose && !onClickOverlay,
    animatable: args.flag('animatable'),
    classes: classNames(args, inPlace, !!target),
    attributes: {
      id: args.get('id'),
      role,
      'aria-modal': modal ? 'true' : undefined,
      'aria-label': args.get('aria-label'),
      'aria-labelledby': args.get('aria-labelledby'),
      'aria-describedby': args.get('aria-describedby'),
    },
    position: target
      ? tetherOptions(args, target)
      : inPlace
        ? undefined
        : attempt(() => besideOptions(args)),
    unusedTarget:
      (!inPlace &&
        !target &&
        sideOf(args) === 'center' &&
        args.get('target')) ||
      undefined,
    names: {
      target: tetherTarget ? 'tetherTarget' : 'target',
      classPrefix: 'tetherClassPrefix',
    },
  };
}
