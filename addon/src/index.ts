export type { Constraint, Placement, Target } from './tether/options/types.ts';
export {
  default as EmberWormhole,
  type EmberWormholeSignature,
} from './components/ember-wormhole.gts';
export {
  default as EmberTether,
  type EmberTetherSignature,
} from './components/ember-tether.gts';
export {
  default as tether,
  type TetherModifierSignature,
} from './modifiers/tether.ts';
export { default as Modal } from './dialog/modal.gts';
export type { ModalSide, ModalSignature } from './dialog/signature.ts';
export {
  default as ModalDialog,
  type ModalDialogSignature,
} from './components/modal-dialog.gts';
export {
  default as TetherDialog,
  type TetherDialogSignature,
} from './components/tether-dialog.gts';
export { default as ModalDialogOutlet } from './components/modal-dialog-outlet.gts';
export { default as ModalOutlet } from './open/modal-outlet.gts';
export type { default as ModalDialogService } from './services/modal-dialog.ts';
export type {
  ConfirmOptions,
  DialogContentArgs,
  DialogResult,
  OpenOptions,
} from './open/types.ts';
export {
  default as Tooltip,
  type TooltipSignature,
} from './popups/tooltip/tooltip.gts';
export {
  default as Popover,
  type PopoverApi,
  type PopoverSignature,
} from './popups/popover/popover.gts';
export {
  default as Menu,
  type MenuApi,
  type MenuSignature,
  type SubmenuApi,
} from './popups/menu/menu.gts';
export type { OpenChangeDetails, OpenChangeReason } from './layers/reasons.ts';
