import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import axe from 'axe-core';

export const PHONE = { width: 360, height: 740 };

export const button = (scope, name) =>
  scope.getByRole('button', { name, exact: true });

/** Retries assertions until the page has caught up with the input. */
export async function eventually(check) {
  const deadline = Date.now() + 15_000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(25);
    }
  }
}

export const hasText = (locator, text) =>
  eventually(async () =>
    assert.equal((await locator.innerText()).trim(), text),
  );

export const hasFocus = (locator) =>
  eventually(async () =>
    assert.ok(
      await locator.evaluate((element) => element === document.activeElement),
      `${locator} has focus`,
    ),
  );

/** `:focus` would not do: in Firefox it matches only in the window at the front. */
export const isFocusIn = (page, selector) =>
  page.evaluate(
    (selector) => !!document.activeElement.closest(selector),
    selector,
  );

export const dialogCount = (page, count) =>
  eventually(async () =>
    assert.equal(await page.locator('.ember-modal-dialog').count(), count),
  );

export const boxOf = (locator) =>
  locator.evaluate((element) => {
    const box = element.getBoundingClientRect().toJSON();
    return { ...box, x: box.x + box.width / 2, y: box.y + box.height / 2 };
  });

export const near = (actual, expected, what) =>
  assert.ok(
    Math.abs(actual - expected) <= 1,
    `${what} is ${actual}, and should be ${expected}`,
  );

/** Asserts that an element is `gap` px from a side of a target, and lined up. */
export const isBeside = (element, target, side, gap, lineUp) =>
  eventually(async () => {
    const [a, b] = [await boxOf(element), await boxOf(target)];
    const gaps = {
      top: b.top - a.bottom,
      right: a.left - b.right,
      bottom: a.top - b.bottom,
      left: b.left - a.right,
    };
    near(gaps[side], gap, `The gap at the ${side}`);
    lineUp ??= side === 'top' || side === 'bottom' ? 'x' : 'y';
    near(a[lineUp], b[lineUp], `The element's ${lineUp}`);
  });

/** Runs axe on the page as it is, in light and in dark. */
export async function audit(page, options = {}) {
  await page.evaluate(axe.source);
  for (const theme of ['light', 'dark']) {
    const violations = await page.evaluate(
      async ([theme, options]) => {
        document.documentElement.dataset.theme = theme;
        await Promise.allSettled(
          document.getAnimations().map(({ finished }) => finished),
        );
        const { violations } = await window.axe.run({
          resultTypes: ['violations'],
          ...options,
        });
        return violations.flatMap(({ id, nodes }) =>
          nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
        );
      },
      [theme, options],
    );
    assert.deepEqual(
      violations,
      [],
      `axe, in ${theme}:\n${violations.join('\n')}`,
    );
  }
}

/** For `audit`: content that is rendered at the end of the body is outside any landmark. */
export const AT_END_OF_BODY = { rules: { region: { enabled: false } } };

export const item = (page, name) => page.getByRole('menuitem', { name });

/** A test of the example `name`. `check` gets the page, and the frame that the example runs in. */
export const exampleTest = (url, name, check, options) => ({
  name: `example: ${name}`,
  example: name,
  url,
  options,
  async check(page) {
    const stage = page.locator(`[data-example="${name}"] > :first-child`);
    await stage.evaluate((element) =>
      element.scrollIntoView({ block: 'center' }),
    );
    await check(page, stage);
  },
});
