// Types for the import paths of the addons that ember-aloft replaces. Add
// "ember-aloft/old-imports" to `compilerOptions.types` in tsconfig.json.

declare module 'ember-modal-dialog/components/modal-dialog' {
  export { default } from 'ember-aloft/components/modal-dialog';
}

declare module 'ember-modal-dialog/components/tether-dialog' {
  export { default } from 'ember-aloft/components/tether-dialog';
}

declare module 'ember-modal-dialog/instance-initializers/add-modals-container' {
  export { default } from 'ember-aloft/instance-initializers/add-modals-container';
}

declare module 'ember-modal-dialog/services/modal-dialog' {
  export { default } from 'ember-aloft/services/modal-dialog';
}

declare module 'ember-tether/components/ember-tether' {
  export { default } from 'ember-aloft/components/ember-tether';
}

declare module 'ember-wormhole/components/ember-wormhole' {
  export { default } from 'ember-aloft/components/ember-wormhole';
}
