import type Owner from '@ember/owner';
import { adopt, BaseOutlet, type RequestedDialog } from '../open/outlet.ts';
import RequestedModal from '../open/requested-modal.gts';
import ModalDialog, { type ModalDialogSignature } from './modal-dialog.gts';

const OpenedDialog = class extends ModalDialog {
  constructor(owner: Owner, args: ModalDialogSignature['Args']) {
    super(owner, args);
    adopt(this);
  }
} as unknown as RequestedDialog;

/**
 * Shows the dialogs of `modalDialog.open()`, each as a `<ModalDialog>`, which
 * can be tethered. A confirm, and a dialog with `side` or `closeLabel`, is a
 * `<Modal>`. Place it once, in the application template.
 */
export default class ModalDialogOutlet extends BaseOutlet {
  readonly canTether = true;

  <template>
    {{~#each this.requests as |request|~}}
      {{~#if request.needsModal~}}
        <RequestedModal @request={{request}} />
      {{~else if request.component~}}
        <OpenedDialog @request={{request}}>
          <request.component @data={{request.data}} @close={{request.close}} />
        </OpenedDialog>
      {{~/if~}}
    {{~/each~}}
  </template>
}
