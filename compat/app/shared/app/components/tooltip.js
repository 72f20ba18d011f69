export { Tooltip as default } from 'ember-aloft';
