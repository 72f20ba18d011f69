import Application from '@ember/application';
import EmberRouter from '@ember/routing/router';
import addModalsContainer from 'ember-aloft/instance-initializers/add-modals-container';
import ModalDialogService from 'ember-aloft/services/modal-dialog';
import Resolver from 'ember-resolver';

class Router extends EmberRouter {
  location = 'none';
}

/** Starts an app whose root is `body`, with `Page` as its application template. */
export async function bootApp(Page) {
  class App extends Application {
    modulePrefix = 'bench';
    Resolver = Resolver.withModules({
      'bench/router': { default: Router },
      'bench/services/modal-dialog': { default: ModalDialogService },
      'bench/templates/application': { default: Page },
    });
  }
  App.instanceInitializer(addModalsContainer);
  await App.create({ autoboot: false }).visit('/');
}
