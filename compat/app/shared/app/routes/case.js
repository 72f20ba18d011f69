import Route from '@ember/routing/route';

export default class CaseRoute extends Route {
  model({ name }) {
    return { [name]: true };
  }

  setupController(...args) {
    super.setupController(...args);
    // Tells the checks when the browser's first render is over.
    globalThis.requestAnimationFrame?.(() => {
      document.documentElement.dataset.booted = '';
    });
  }
}
