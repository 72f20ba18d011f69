export { Modal as default } from 'ember-aloft';
