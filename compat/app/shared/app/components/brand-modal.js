import ModalDialog from 'ember-modal-dialog/components/modal-dialog';

export default class BrandModal extends ModalDialog {
  containerClassNames = ['brand'];
  translucentOverlay = true;
}
