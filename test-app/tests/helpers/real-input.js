// Trusted input, sent by the browser itself through the runner.
import { settled } from '@ember/test-helpers';
import { test } from 'qunit';

/** A test that needs the runner. It is skipped in a tab opened by hand. */
export const realTest = window.runner ? test : test.skip;

/** One that also needs Chromium, for its DevTools protocol or its driver. */
export const chromiumTest = /Chrome/.test(navigator.userAgent)
  ? realTest
  : test.skip;

/** Calls Playwright's `page[name][method](...args)`, such as `mouse.down`. */
export async function device(name, method, ...args) {
  await window.runner('input', { device: name, method, args });
  await settled();
}

/** Sends a DevTools protocol command (touch, IME, emulation). Chromium only. */
export async function devtools(method, params) {
  const result = await window.runner('devtools', { method, params });
  await settled();
  return result;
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
export const screenshot = (name) => window.runner('screenshot', name);
