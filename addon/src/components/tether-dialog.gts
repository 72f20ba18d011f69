import Dialog from '../dialog/dialog.gts';
import ModalDialog, { type ModalDialogSignature } from './modal-dialog.gts';

export type TetherDialogSignature = ModalDialogSignature;

/** A `<ModalDialog>` that is always tethered: to `@target`, or the viewport. */
export default class TetherDialog extends ModalDialog {
  <template>
    <Dialog @source={{this}} @tethered={{true}} ...attributes>{{yield}}</Dialog>
  </template>
}
