export { ModalOutlet as default } from 'ember-aloft';
