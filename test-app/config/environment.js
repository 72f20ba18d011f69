module.exports = (environment) => ({
  modulePrefix: 'test-app',
  environment,
  rootURL: '/',
  locationType: 'none',
  EmberENV: { EXTEND_PROTOTYPES: false },
  APP: { rootElement: '#ember-testing', autoboot: false },
});
