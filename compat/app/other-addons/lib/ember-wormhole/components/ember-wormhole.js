export { default } from 'ember-aloft/components/ember-wormhole';
