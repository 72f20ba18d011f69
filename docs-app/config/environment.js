module.exports = (environment) => ({
  modulePrefix: 'docs-app',
  environment,
  // With hash URLs, any static host can serve the build from any folder.
  rootURL: '/',
  locationType: 'hash',
  EmberENV: { EXTEND_PROTOTYPES: false },
  APP: {},
});
