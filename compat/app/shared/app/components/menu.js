export { Menu as default } from 'ember-aloft';
