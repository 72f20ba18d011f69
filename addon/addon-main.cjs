'use strict';

// Only classic builds load this file.
const { existsSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { addonV1Shim } = require('@embroider/addon-shim');

// When npm installs from git, the manifest is the workspace's, one folder up.
const root = existsSync(join(__dirname, 'package.json'))
  ? __dirname
  : dirname(__dirname);

module.exports = {
  ...addonV1Shim(root),

  // Lets app.css and app.scss import the stylesheets, by old or new name.
  treeForStyles() {
    const styles = this.treeGenerator(join(__dirname, 'dist/_styles_'));
    return this._super.treeForStyles.call(this, styles);
  },
};
