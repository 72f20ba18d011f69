module.exports = (environment) => ({
  modulePrefix: 'smoke',
  environment,
  rootURL: '/',
  locationType: 'history',
  EmberENV: { EXTEND_PROTOTYPES: false },
  APP: {},
});
