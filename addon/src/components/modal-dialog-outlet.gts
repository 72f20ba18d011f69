import { registerDestructor } from '@ember/destroyable';
import type Owner from '@ember/owner';
import Component from '@glimmer/component';
import type { ComponentLike } from '@glint/template';
import { ownerOf } from '../app/owner.ts';
import { requestsOf, type Request } from '../open/requests.ts';
import ModalDialog, { type ModalDialogSignature } from './modal-dialog.gts';

/** A template cannot spread arguments, but a subclass may give them as fields. */
class DialogWithOptions extends ModalDialog {
  constructor(owner: Owner, args: ModalDialogSignature['Args']) {
    super(owner, args);
    const { options, finish } = (args as { request: Request }).request;
    Object.assign(this, options);
    registerDestructor(this, finish);
  }
}

// The constructor above reads this one argument.
const OpenedDialog = DialogWithOptions as unknown as ComponentLike<{
  Args: { request: Request };
  Blocks: { default: [] };
}>;

/** Shows the dialogs of `modalDialog.open()`. Place it once, in the application template. */
export default class ModalDialogOutlet extends Component {
  private readonly source = requestsOf(ownerOf(this));

  constructor(owner: Owner, args: object) {
    super(owner, args);
    this.source.addOutlet(this);
  }

  private get requests(): Request[] {
    return this.source.claim(this);
  }

  <template>
    {{~#each this.requests as |request|~}}
      <OpenedDialog @request={{request}}>
        <request.component @data={{request.data}} @close={{request.close}} />
      </OpenedDialog>
    {{~/each~}}
  </template>
}
