import { find, resetOnerror, settled, setupOnerror } from '@ember/test-helpers';
import { trackedObject } from '@ember/reactive/collections';

export const stateOf = (values) => trackedObject(values);

export async function change(state, values) {
  Object.assign(state, values);
  await settled();
}

/** An element's text, with single spaces. */
export function textOf(target) {
  const node = typeof target === 'string' ? find(target) : target;
  return node.textContent.trim().replace(/\s+/g, ' ');
}

/** Collects the messages of errors raised during each test, as `this.errors`. */
export function collectErrors(hooks) {
  hooks.beforeEach(function () {
    this.errors = [];
    setupOnerror(({ message }) => this.errors.push(message));
  });
  hooks.afterEach(resetOnerror);
}
