const { compatBuild } = require('@embroider/compat');
const { Webpack } = require('@embroider/webpack');
const EmberApp = require('ember-cli/lib/broccoli/ember-app');

module.exports = (defaults) =>
  compatBuild(new EmberApp(defaults), Webpack, {
    staticAddonTestSupportTrees: true,
    staticAddonTrees: true,
    staticInvokables: true,
    packagerOptions: { webpackConfig: { devtool: false } },
  });
