import { BaseOutlet } from './outlet.ts';
import RequestedModal from './requested-modal.gts';

/**
 * Shows the dialogs of `modalDialog.open()` and `confirm()`, each as a
 * `<Modal>`. Place it once, in the application template.
 */
export default class ModalOutlet extends BaseOutlet {
  readonly canTether = false;

  <template>
    {{~#each this.requests as |request|~}}
      <RequestedModal @request={{request}} />
    {{~/each~}}
  </template>
}
