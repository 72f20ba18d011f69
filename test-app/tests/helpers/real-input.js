// Trusted input, sent by the browser itself through the runner.
import { settled } from '@ember/test-helpers';
import { testWith } from './features';
import { runner } from './runner';

const isChromium = /Chrome/.test(navigator.userAgent);
const isWebKit = !isChromium && /WebKit/.test(navigator.userAgent);

/** A test that needs the runner. It is skipped in a tab opened by hand. */
export const realTest = testWith('the runner', runner);

/** One that sends touch or IME input, or emulates a device, with `devtools`. */
export const chromiumTest = testWith(
  "Chromium's DevTools protocol",
  runner && isChromium,
);

/** One that presses the right or middle button, which WebKit's driver jams. */
export const otherButtonTest = testWith(
  'a driver for the other mouse buttons',
  runner && !isWebKit,
);

/** Calls Playwright's `page[name][method](...args)`, such as `mouse.down`. */
export async function device(name, method, ...args) {
  await runner('input', { device: name, method, args });
  await settled();
}

/** Sends a DevTools protocol command (touch, IME, emulation). Chromium only. */
export async function devtools(method, params) {
  const result = await runner('devtools', { method, params });
  await settled();
  return result;
}

/** Resizes the page until the end of the test. */
export async function setViewport(width, height) {
  await runner('viewport', { width, height });
  await new Promise(requestAnimationFrame);
  await settled();
}

/** The middle of an element or selector, or an `[x, y]` pair as it is. */
export function pointOf(target) {
  if (Array.isArray(target)) return target;
  const element =
    typeof target === 'string' ? document.querySelector(target) : target;
  const { left, top, width, height } = element.getBoundingClientRect();
  return [left + width / 2, top + height / 2];
}

export const press = (key) => device('keyboard', 'press', key);
export const type = (text) => device('keyboard', 'type', text);
export const hover = (target) => device('mouse', 'move', ...pointOf(target));
export const realClick = (target, options) =>
  device('mouse', 'click', ...pointOf(target), options ?? {});

/** Saves `test-app/tmp/screenshots/<name>-<browser>.png`, for a look by eye. */
export const screenshot = (name) => runner('screenshot', name);
