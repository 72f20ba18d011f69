'use strict';

const { existsSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { addonV1Shim } = require('@embroider/addon-shim');

// When npm installs from git, the manifest is the workspace's, one folder up.
const root = existsSync(join(__dirname, 'package.json'))
  ? __dirname
  : dirname(__dirname);

const publicFolder = join(__dirname, 'dist/_public_');

/** Ember's modules that the addon imports, itself or through its compiled templates. */
const EMBER_MODULES = [
  '@ember/application',
  '@ember/component',
  '@ember/component/helper',
  '@ember/component/template-only',
  '@ember/debug',
  '@ember/destroyable',
  '@ember/engine',
  '@ember/helper',
  '@ember/modifier',
  '@ember/object',
  '@ember/object/internals',
  '@ember/runloop',
  '@ember/service',
  '@ember/template-factory',
  '@glimmer/component',
  '@glimmer/tracking',
  '@glimmer/tracking/primitives/cache',
];

module.exports = {
  ...addonV1Shim(root),

  // @ember/test-waiters 3 empties itself in favour of any newer copy that it
  // sees, which would leave an older app's test helpers with none. Unseen, ours
  // is bundled all the same, and the two share their list of waiters.
  shouldIncludeChildAddon: ({ name }) => name !== '@ember/test-waiters',

  // For an old import path, ember-auto-import does not tell the AMD loader what
  // our module depends on. If the app's file imports one of those modules further
  // down, we would get it before it has run, and keep an empty object. So they
  // all run before the app's own modules do.
  contentFor(type) {
    if (type !== 'app-prefix') return;
    return `${JSON.stringify(EMBER_MODULES)}.forEach(function (name) {
  if (requirejs.has(name)) requirejs(name);
});`;
  },

  // Lets app.css and app.scss import the stylesheets, by old or new name.
  treeForStyles() {
    const styles = this.treeGenerator(join(publicFolder, 'assets'));
    return this._super.treeForStyles.call(this, styles);
  },

  // ember-cli 4 cannot read the tree that the shim makes for `public-assets`.
  treeForPublic() {
    return this.treeGenerator(publicFolder);
  },
};
