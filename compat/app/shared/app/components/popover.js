export { Popover as default } from 'ember-aloft';
