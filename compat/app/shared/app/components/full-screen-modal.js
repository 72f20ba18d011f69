import ModalDialog from 'ember-modal-dialog/components/modal-dialog';

export default ModalDialog.extend({
  containerClassNames: 'full-screen-modal',
  targetAttachment: 'none',
});
