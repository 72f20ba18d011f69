import { settled, waitUntil } from '@ember/test-helpers';
import axe from 'axe-core';
import popups from 'ember-aloft/popups.css?inline';
import { findTooltip } from 'ember-aloft/test-support';
import { addStyles, frames, setupDialogTest } from '../dialog/helpers';
import { devtools, hover, pointOf } from '../helpers/real-input';
import { runner } from '../helpers/runner';

export {
  addStyles,
  change,
  dialogState,
  focusedId,
  frames,
  near,
  rectOf,
} from '../dialog/helpers';

/** The timeouts that are running, other than the test framework's. */
const timers = new Set();

function countTimers(hooks) {
  const { setTimeout: set, clearTimeout: clear } = window;
  hooks.beforeEach(function () {
    timers.clear();
    window.setTimeout = (callback, ms, ...args) => {
      const id = set(() => (timers.delete(id), callback(...args)), ms);
      // The others are polls, which renew themselves, and time limits.
      if (ms >= 30 && ms !== 50 && ms <= 1000) timers.add(id);
      return id;
    };
    window.clearTimeout = (id) => (timers.delete(id), clear(id));
  });
  hooks.afterEach(() =>
    Object.assign(window, { setTimeout: set, clearTimeout: clear }),
  );
}

/** A full page with room around its content, and the pointer out of the way. */
export function setupPopupTest(hooks, { styled = true, setup } = {}) {
  setupDialogTest(hooks, { fullPage: true, setup });
  countTimers(hooks);
  hooks.beforeEach(async function () {
    addStyles('#ember-testing { padding: 150px 100px !important }');
    if (styled) addStyles(popups);
    if (runner) await hover([2, 2]);
  });
}

/**
 * Waits for every timeout that the page has running, and for any that those
 * start. It is for showing that something does not happen: once no timer is
 * left, nothing can.
 */
export async function outlastTimers() {
  await waitUntil(() => !timers.size, { timeout: 5000 });
  await settled();
}

export const tooltipText = () =>
  findTooltip()?.textContent.trim().replace(/\s+/g, ' ');

/** Waits for a tooltip to say this, or with no text, for there to be none. */
export async function untilTooltip(assert, text, message) {
  await waitUntil(() => tooltipText() === text, { timeout: 3000 }).catch(
    () => {},
  );
  await settled();
  assert.strictEqual(tooltipText(), text, message);
}

/** Whether a pointer at the element's middle would reach it. */
export function isOnTop(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return element.contains(
    element.getRootNode().elementFromPoint(left + width / 2, top + height / 2),
  );
}

export async function assertAccessible(assert) {
  const { violations } = await axe.run('#ember-testing');
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
    'axe finds nothing',
  );
}

const touch = (type, touchPoints) =>
  devtools('Input.dispatchTouchEvent', { type, touchPoints });

/** Puts a finger down, and lifts it once `isDone` says so. */
export async function longPress(target, isDone) {
  const [x, y] = pointOf(target);
  await touch('touchStart', [{ x, y }]);
  await waitUntil(isDone, { timeout: 3000 });
  await touch('touchEnd', []);
  await frames();
}

/** Two taps that are closer than this, in time and in place, make a double tap. */
const DOUBLE_TAP = { ms: 400, px: 40 };
let lastTap = { x: 0, y: 0, time: 0 };

export async function tap(target) {
  const [x, y] = pointOf(target);
  const isDouble = () =>
    performance.now() - lastTap.time < DOUBLE_TAP.ms &&
    Math.hypot(x - lastTap.x, y - lastTap.y) < DOUBLE_TAP.px;
  await waitUntil(() => !isDouble());
  await longPress([x, y], () => true);
  lastTap = { x, y, time: performance.now() };
  await settled();
}
