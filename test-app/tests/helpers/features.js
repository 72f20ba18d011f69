import { test } from 'qunit';

/**
 * QUnit's `test` where the browser has a feature. Elsewhere it skips the test,
 * and says for what:
 *
 *     const popoverTest = testWith('popovers', 'popover' in document.body);
 */
export function testWith(feature, isPresent) {
  if (isPresent) return test;
  const skip = (name) => test.skip(`${name} (needs ${feature})`);
  return Object.assign(skip, { each: skip });
}
