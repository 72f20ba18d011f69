import EmberRouter from '@ember/routing/router';
import config from 'docs-app/config/environment';

export default class Router extends EmberRouter {
  location = config.locationType;
  rootURL = config.rootURL;
}

Router.map(function () {
  this.route('page', { path: '/:slug' }, function () {
    this.route('balloon', { path: '/balloons/:id' });
  });
  this.route('missing', { path: '/*path' });
});
