import Component from '@glimmer/component';
import { dialogDefaults } from '../app/config.ts';
import { Arguments } from '../input/arguments.ts';
import Dialog from './dialog.gts';
import type { ModalArgs, ModalSignature } from './signature.ts';

/** A dialog in the middle of the window, open for as long as it is rendered. */
export default class Modal extends Component<ModalSignature> {
  protected readonly _arguments = new Arguments<ModalArgs>(
    '<Modal>',
    this,
    dialogDefaults(this),
  );

  <template>
    <Dialog @input={{this._arguments}} ...attributes>{{yield}}</Dialog>
  </template>
}
