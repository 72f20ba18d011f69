import type { DialogArgs } from '../dialog/signature.ts';
import type { PositionOptions, Target } from '../tether/options/types.ts';

export interface ModalDialogArgs extends DialogArgs, PositionOptions {
  /** The older name of `onClose`. */
  close?: () => unknown;
  /** Puts the dialog at the side of this element that the last word of `targetAttachment` names: `top`, `right`, `bottom`, `left`, `elementCenter`, `center` (of the viewport) or `none`. For `<TetherDialog>` it is the tether's target, `'viewport'` by default. */
  target?: Target | null;
  /** Tethers the dialog to this target. Both attachments then default to `middle center`. */
  tetherTarget?: Target | null;
  /** What the tether's classes start with, `ember-tether` by default. */
  tetherClassPrefix?: string;
  /** The older name of `containerClass`. */
  'container-class'?: string;
  /** The older name of `overlayClass`. */
  'overlay-class'?: string;
  /** The older name of `wrapperClass`. */
  'wrapper-class'?: string;
  /** Was for liquid-fire. It is accepted and has no effect. */
  stack?: unknown;
  /** Was for liquid-fire. It is accepted and has no effect. */
  value?: unknown;
}

export interface ModalDialogSignature {
  /** The container. */
  Element: HTMLDivElement;
  Args: ModalDialogArgs;
  Blocks: { default: [] };
}
