import EmberRouter from '@ember/routing/router';
import config from 'smoke/config/environment';

export default class Router extends EmberRouter {
  location = config.locationType;
  rootURL = config.rootURL;
}

Router.map(function () {
  this.route('with-root');
  this.route('without-root');
  this.route('crowd');
  this.route('other-addons');
  this.route('layers');
  this.route('toasts');
  this.route('case', { path: 'case/:name' });
});
