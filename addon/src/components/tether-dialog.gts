import { ModalDialogArguments } from '../legacy/dialog-arguments.ts';
import PositionedDialog from '../legacy/positioned-dialog.gts';
import ModalDialog, { type ModalDialogSignature } from './modal-dialog.gts';

export type TetherDialogSignature = ModalDialogSignature;

/** A `<ModalDialog>` that is always tethered: to `@target`, or the viewport. */
export default class TetherDialog extends ModalDialog {
  protected override readonly _arguments = new ModalDialogArguments(
    '<TetherDialog>',
    this,
  );

  <template>
    <PositionedDialog
      @input={{this._arguments}}
      @alwaysTethered={{true}}
      ...attributes
    >{{yield}}</PositionedDialog>
  </template>
}
