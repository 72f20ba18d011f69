import Tether from 'ember-aloft/tether';
import { module } from 'qunit';
import { testWith } from '../helpers/features';

/** The engine uses anchors only where it can keep the browser from hiding the element. */
export const HAS_ANCHORS = CSS.supports('position-visibility', 'always');
export const anchorTest = testWith('position-visibility', HAS_ANCHORS);

/** Resolves once a frame has been painted. */
export const painted = () =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

export async function frames(count = 3) {
  while (count--) await painted();
}

export const rect = (element) => element.getBoundingClientRect();

export const BELOW = {
  attachment: 'top left',
  targetAttachment: 'bottom left',
};
export const TARGET =
  '<div id="t" style="width:80px;height:30px;background:teal"></div>';
export const ELEMENT =
  '<div id="e" style="width:120px;height:50px;background:gold"></div>';

export function close(assert, actual, expected, message = '', tolerance = 1) {
  const result = [actual]
    .flat()
    .every(
      (value, index) => Math.abs(value - [expected].flat()[index]) <= tolerance,
    );
  assert.pushResult({ result, actual, expected, message });
}

export function isBelow(assert, element, target, message = 'attached') {
  close(
    assert,
    [rect(element).top, rect(element).left],
    [rect(target).bottom, rect(target).left],
    message,
  );
}

/**
 * Gives each test the real page, outside Ember's half-scale container, with
 * `this.html(markup)`, `this.css(rules)` and `this.tether(options)`.
 */
export function setupPage(hooks, defaults = {}) {
  hooks.beforeEach(function () {
    const stage = (this.stage = document.createElement('div'));
    const sheet = new CSSStyleSheet();
    document.getElementById('qunit-fixture').style.display = 'none';
    document.body.prepend(stage);
    document.adoptedStyleSheets = [sheet];
    this.tethers = [];

    this.css = (rules) => sheet.replaceSync(rules);
    this.html = (markup) => {
      stage.innerHTML = markup;
      return Object.fromEntries(
        [...stage.querySelectorAll('[id]')].map((element) => [
          element.id,
          element,
        ]),
      );
    };
    this.tether = (options) => {
      const tether = new Tether({
        element: '#e',
        target: '#t',
        ...options,
        optimizations: { ...defaults, ...options?.optimizations },
      });
      this.tethers.push(tether);
      return tether;
    };
  });

  hooks.afterEach(function () {
    for (const tether of this.tethers) tether.destroy();
    this.stage.remove();
    document.adoptedStyleSheets = [];
    document.getElementById('qunit-fixture').style.display = '';
    scrollTo(0, 0);
  });
}

/** Runs a module's tests with CSS anchors and with plain coordinates. */
export function bothWays(name, define) {
  for (const moveElement of [true, false]) {
    module(
      `${name} (${moveElement ? 'anchors' : 'coordinates'})`,
      function (hooks) {
        setupPage(hooks, { moveElement });
        define(moveElement);
      },
    );
  }
}

/** Collects the errors that reach the window during `work`. */
export async function reported(work) {
  const errors = [];
  const collect = (event) => {
    event.preventDefault();
    event.stopImmediatePropagation();
    errors.push(event.error?.message ?? event.message);
  };
  const { onerror } = window;
  window.onerror = null;
  addEventListener('error', collect, true);
  try {
    await work();
    await painted();
  } finally {
    removeEventListener('error', collect, true);
    window.onerror = onerror;
  }
  return errors;
}

/** A seeded source of numbers in [0, 1). */
export function seeded(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}
