import 'ember-aloft';
import 'ember-aloft/tether';
import App from './app/app';

export async function render(url, document) {
  const app = App.create({ autoboot: false });
  await app.visit(url, {
    isBrowser: false,
    document,
    rootElement: document.body,
    _renderMode: 'serialize',
  });
  return app;
}
