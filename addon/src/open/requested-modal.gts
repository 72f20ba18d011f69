import type { TOC } from '@ember/component/template-only';
import type Owner from '@ember/owner';
import Modal from '../dialog/modal.gts';
import type { ModalArgs } from '../dialog/signature.ts';
import { Confirm, CONFIRM_ARGUMENTS } from './confirm.gts';
import { adopt, type RequestedDialog } from './outlet.ts';
import type { Content, Request } from './requests.ts';

const OpenedModal = class extends Modal {
  constructor(owner: Owner, args: ModalArgs) {
    super(owner, args);
    adopt(this);
  }
} as unknown as RequestedDialog;

const ConfirmModal = class extends Modal {
  constructor(owner: Owner, args: ModalArgs) {
    super(owner, args);
    adopt(this);
    const fields = this as ModalArgs;
    for (const [name, value] of Object.entries(CONFIRM_ARGUMENTS))
      Reflect.set(this, name, Reflect.get(this, name) ?? value);
    fields.containerClassNames = [
      'aloft-confirm',
      fields.containerClassNames ?? [],
    ].flat();
  }
} as unknown as RequestedDialog;

// `checkConfirm` has made the data that this needs.
const ConfirmContent = Confirm as unknown as Content;

/** Shows one call of `open()` or `confirm()` as a `<Modal>`. */
const RequestedModal: TOC<{ Args: { request: Request } }> = <template>
  {{~#if @request.component~}}
    <OpenedModal @request={{@request}}>
      <@request.component @data={{@request.data}} @close={{@request.close}} />
    </OpenedModal>
  {{~else~}}
    <ConfirmModal @request={{@request}}>
      <ConfirmContent @data={{@request.data}} @close={{@request.close}} />
    </ConfirmModal>
  {{~/if~}}
</template>;

export default RequestedModal;
