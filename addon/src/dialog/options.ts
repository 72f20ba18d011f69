import { DEV } from 'esm-env';
import type { Arguments } from '../input/arguments.ts';
import { reject } from '../input/input-error.ts';
import { isGiven, toChoice } from '../input/values.ts';
import type { LayerOptions } from '../layers/layer.ts';
import { classNames, type Part } from './class-names.ts';
import type { Look } from './look.ts';
import type { DialogArgs, Positioning } from './signature.ts';

/** What a dialog's arguments come to, once they are checked. */
export interface DialogOptions extends LayerOptions {
  modal: boolean;
  inPlace: boolean;
  destinationId?: string;
  overlay?: 'parent' | 'sibling';
  /** Whether the overlay lets the pointer through. */
  passive: boolean;
  animatable: boolean;
  classes: Record<Part, string>;
  attributes: Pick<DialogArgs, 'id' | 'role' | (typeof LABELS)[number]>;
}

const LABELS = ['aria-label', 'aria-labelledby', 'aria-describedby'] as const;
const OVERLAY_POSITIONS = ['parent', 'sibling'] as const;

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

export function readOptions(
  args: Arguments<DialogArgs>,
  positioning: Positioning = { side: 'center' },
  look?: Look,
): DialogOptions {
  const { tetheredTo } = positioning;
  const inPlace = args.flag('renderInPlace');
  const hasOverlay = !inPlace && args.flag('hasOverlay', true);
  const translucent = args.flag('translucentOverlay');
  const overlayPosition = args.attempt(() =>
    toChoice('overlayPosition', args.get('overlayPosition'), OVERLAY_POSITIONS),
  );
  const overlay = tetheredTo ? 'sibling' : (overlayPosition ?? 'parent');
  const modal = args.flag(
    'modal',
    hasOverlay && (translucent || tetheredTo !== 'element'),
  );
  const onClose = args.handler('onClose');
  const onClickOverlay = args.handler('onClickOverlay');

  return {
    ...args.pick(['initialFocus', 'returnFocus']),
    kind: modal ? 'modal' : 'dialog',
    modal,
    inPlace,
    isInFlow: inPlace,
    // The app's handler is not told why.
    onClose: onClose && (() => onClose()),
    onClickOverlay,
    closeOnEscape: args.flag('closeOnEscape', true),
    closeOnOverlayClick: args.flag('closeOnOverlayClick', true),
    clickOutsideToClose: args.flag('clickOutsideToClose'),
    destinationId: args.attempt(() => toId(args.get('destinationElementId'))),
    overlay: hasOverlay ? overlay : undefined,
    passive: !!tetheredTo && !translucent && !onClose && !onClickOverlay,
    animatable: args.flag('animatable', look?.isLoaded && !inPlace),
    classes: classNames(args, positioning, look),
    attributes: {
      ...args.pick(['id', ...LABELS]),
      role: args.get('role') || (modal || onClose ? 'dialog' : undefined),
    },
  };
}
