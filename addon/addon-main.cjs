'use strict';

const { existsSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { addonV1Shim } = require('@embroider/addon-shim');

// When npm installs from git, the manifest is the workspace's, one folder up.
const root = existsSync(join(__dirname, 'package.json'))
  ? __dirname
  : dirname(__dirname);

const publicFolder = join(__dirname, 'dist/_public_');

module.exports = {
  ...addonV1Shim(root),

  // @ember/test-waiters 3 empties itself in favour of any newer copy that it
  // sees, which would leave an older app's test helpers with none. Unseen, ours
  // is bundled all the same, and the two share their list of waiters.
  shouldIncludeChildAddon: ({ name }) => name !== '@ember/test-waiters',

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
