import { settled, waitUntil } from '@ember/test-helpers';
import axe from 'axe-core';
import popups from 'ember-aloft/popups.css?inline';
import { findTooltip } from 'ember-aloft/test-support';
import { addStyles, setupDialogTest } from '../dialog/helpers';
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

/** A full page with room around its content, and the pointer out of the way. */
export function setupPopupTest(hooks, { styled = true } = {}) {
  setupDialogTest(hooks, { fullPage: true });
  hooks.beforeEach(async function () {
    addStyles('#ember-testing { padding: 150px 100px !important }');
    if (styled) addStyles(popups);
    if (runner) await hover([2, 2]);
  });
}

export async function pause(ms) {
  await new Promise((resolve) => setTimeout(resolve, ms));
  await settled();
}

export const tooltipText = () => findTooltip()?.textContent.trim();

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

export async function tap(target) {
  const [x, y] = pointOf(target);
  for (const [type, touchPoints] of [
    ['touchStart', [{ x, y }]],
    ['touchEnd', []],
  ])
    await devtools('Input.dispatchTouchEvent', { type, touchPoints });
  // Any sooner, and the next one would make a double tap.
  await pause(400);
}
