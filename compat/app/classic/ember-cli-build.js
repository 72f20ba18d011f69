const EmberApp = require('ember-cli/lib/broccoli/ember-app');

module.exports = (defaults) => {
  const app = new EmberApp(defaults, { sourcemaps: { enabled: false } });
  // With nothing in it there is no test-support.css, which the tests' page links.
  app.import('node_modules/qunit/qunit/qunit.css', { type: 'test' });
  return app.toTree();
};
