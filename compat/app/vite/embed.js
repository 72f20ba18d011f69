import App from './app/app';

/** Starts the app in one element of a page, and returns the page's controller. */
export async function embed(rootElement) {
  const app = App.create({ autoboot: false, rootElement });
  const instance = await app.visit('/layers', { rootElement });
  return instance.lookup('controller:layers');
}
