import { trackedObject } from '@ember/reactive/collections';
import { find, resetOnerror, settled, setupOnerror } from '@ember/test-helpers';
import appearance from 'ember-aloft/ember-modal-appearance.css?inline';
import structure from 'ember-aloft/ember-modal-structure.css?inline';
import { setupRenderingTest } from 'ember-qunit';

export const DIALOG = '.ember-modal-dialog';
export const OVERLAY = '.ember-modal-overlay';
export const WRAPPER = '.ember-modal-wrapper';

const FULL_PAGE = `
  #qunit-fixture, #ember-testing-container, #ember-testing {
    all: unset !important;
    display: block !important;
  }
`;

/** Adds a stylesheet until the end of the test. */
export function addStyles(css) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}

/**
 * A rendering test with both stylesheets, which collects errors in
 * `this.errors`. `fullPage` lays it out as an app, not in the scaled container.
 */
export function setupDialogTest(
  hooks,
  { fullPage = false, setup = setupRenderingTest } = {},
) {
  setup(hooks);
  let sheets;
  hooks.beforeEach(function () {
    sheets = [...document.adoptedStyleSheets];
    addStyles(structure + appearance + (fullPage ? FULL_PAGE : ''));
    this.errors = [];
    setupOnerror(({ message }) => this.errors.push(message));
  });
  hooks.afterEach(function (assert) {
    resetOnerror();
    document.adoptedStyleSheets = sheets;
    for (const element of document.querySelectorAll('body > .extra'))
      element.remove();
    scrollTo(0, 0);
    assert.deepEqual(this.errors, [], 'no unexpected errors');
  });
}

/** Tracked state for one dialog. `close` obeys, `ignore` only counts. */
export function dialogState(values) {
  const calls = [];
  const state = trackedObject({
    open: false,
    calls,
    show: () => (state.open = true),
    toggle: () => (state.open = !state.open),
    ignore: (...args) => void calls.push(args),
    /** For `@onOpenChange`: notes what was asked for, and why. */
    note: (open, { reason }) => void calls.push(`${open} ${reason}`),
    close(...args) {
      calls.push(args);
      state.open = false;
    },
    ...values,
  });
  return state;
}

/** A `dialogState` that starts afresh for each test of a module. */
export function moduleState(hooks, values) {
  const state = dialogState(values);
  const initial = { ...state };
  hooks.beforeEach(() => {
    for (const key of Object.keys(state)) state[key] = initial[key];
    state.calls.length = 0;
  });
  return state;
}

export async function change(state, values) {
  Object.assign(state, values);
  await settled();
}

/** Appends markup to `body`, as another library would, until the test ends. */
export function appendToBody(html) {
  document.body.insertAdjacentHTML('beforeend', html);
  document.body.lastElementChild.classList.add('extra');
  return document.body.lastElementChild;
}

export const rectOf = (target) =>
  (typeof target === 'string' ? find(target) : target).getBoundingClientRect();

export const isInert = (selector) =>
  !!document.querySelector(selector).closest('[inert]');

export function focusedId() {
  const { activeElement } = document;
  return (activeElement.shadowRoot?.activeElement ?? activeElement).id;
}

export async function frames(count = 3) {
  while (count--) await new Promise(requestAnimationFrame);
}

export function near(assert, actual, expected, message = 'within a pixel') {
  const result = Math.abs(actual - expected) <= 1;
  assert.pushResult({ result, actual, expected, message });
}
