import Application from '@ember/application';
import Router from '@ember/routing/router';
import { settled } from '@ember/test-helpers';
import initializer from 'ember-aloft/instance-initializers/add-modals-container';
import ModalDialogService from 'ember-aloft/services/modal-dialog';
import { device, hover, pointOf } from '../../helpers/real-input.js';
import { frames } from '../helpers.js';

export async function wheel(at, distance) {
  await hover(at);
  await device('mouse', 'wheel', 0, distance);
  await frames(10);
}

export const topmostAt = (target) =>
  document.elementFromPoint(...pointOf(target));

/** Whether the browser lets an element take the focus. */
export function isUsable(selector) {
  const element = document.querySelector(selector);
  element.focus({ preventScroll: true });
  return document.activeElement === element;
}

/** Returns what boots an app whose root element is `body`, as most apps' is. */
export function setupAppInBody(hooks) {
  let app;
  hooks.afterEach(async () => {
    app?.destroy();
    await settled();
  });
  return async (template) => {
    const modules = {
      'router:main': class extends Router {
        location = 'none';
      },
      'service:modal-dialog': ModalDialogService,
      'template:application': template,
    };
    class App extends Application {
      Resolver = { create: () => ({ resolve: (name) => modules[name] }) };
    }
    App.instanceInitializer(initializer);
    app = App.create({ rootElement: 'body', autoboot: false });
    await app.visit('/');
    await settled();
  };
}

/** Whether `upper` is painted over `lower`. Hit testing skips what is inert, so that is lifted for the moment. */
export function isPaintedOver(upper, lower) {
  const inert = [...document.querySelectorAll('[inert]')];
  for (const element of inert) element.inert = false;
  const hits = document.elementsFromPoint(...pointOf(upper));
  for (const element of inert) element.inert = true;
  const [above, below] = [upper, lower].map((selector) =>
    hits.indexOf([...document.querySelectorAll(selector)].at(-1)),
  );
  if (above < 0 || below < 0)
    throw new Error(`${upper} and ${lower} do not overlap.`);
  return above < below;
}
