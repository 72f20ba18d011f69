import assert from 'node:assert/strict';
import {
  boxOf,
  eventually,
  isBeside,
  isFocusIn,
  near,
  PHONE,
} from './helpers.mjs';

const test = (name, check) => ({
  name: `playground: ${name}`,
  url: 'playground',
  check: (page) =>
    check(page, {
      element: page.locator('#playground-element'),
      target: page.locator('#playground-target'),
    }),
});

const shows = (locator, pattern) =>
  eventually(async () => assert.match(await locator.innerText(), pattern));

const readout = (page, name) => page.getByRole('region', { name });

async function drag(page, target, x, y) {
  await target.hover();
  await page.mouse.down();
  await page.mouse.move(x, y, { steps: 5 });
  await page.mouse.up();
}

const choose = (page, name, value) =>
  page.locator(`[name="${name}"]`).selectOption(value);

export default [
  test('a placement flips, slides and falls back', async (page, {
    element,
    target,
  }) => {
    await choose(page, 'mode', 'placement');
    const { left, top } = await boxOf(page.locator('.field'));
    await drag(page, target, left + 58, top + 60);
    await shows(readout(page, 'Classes'), /data-side="bottom"/);
    near((await boxOf(element)).left, left + 8, 'The left edge');
    await page.getByLabel('slide').uncheck();
    await isBeside(element, target, 'bottom', 12);
    await choose(page, 'fallbacks', 'right, left');
    await isBeside(element, target, 'right', 12);
    await shows(page.locator('.source pre'), /flip=\(array "right" "left"\)/);
  }),

  test('long content fits the box', async (page, { element }) => {
    await choose(page, 'mode', 'placement');
    await choose(page, 'placement', 'left');
    await choose(page, 'fallbacks', 'false');
    await page.getByLabel('fitWidth').check();
    await page.getByLabel('fitHeight').check();
    await eventually(async () => {
      const field = await boxOf(page.locator('.field'));
      const { left, top } = await boxOf(element);
      near(left, field.left + 8, 'The left edge');
      assert.ok(top >= field.top + 7, 'The top edge is in the box');
    });
  }),

  test('it finds a line, and follows a point', async (page, { element }) => {
    await choose(page, 'shape', 'wrapped link');
    await eventually(async () => {
      const middle = await page.locator('#playground-link').evaluate((link) => {
        const [{ left, right }] = link.getClientRects();
        return (left + right) / 2;
      });
      near((await boxOf(element)).x, middle, 'The middle');
    });

    await choose(page, 'shape', 'moving point');
    const point = page.locator('#playground-point');
    await point.evaluate((dot) => {
      const [orbit] = dot.getAnimations();
      orbit.pause();
      orbit.currentTime = 3000;
    });
    await isBeside(element, point, 'top', 12);
  }),

  test('without follow, it is left behind', async (page, { element }) => {
    await choose(page, 'shape', 'moving point');
    const point = page.locator('#playground-point');
    const travel = async () => {
      const [from, start] = [await boxOf(point), await boxOf(element)];
      await eventually(async () => {
        const { x, y } = await boxOf(point);
        assert.ok(Math.hypot(x - from.x, y - from.y) > 40);
      });
      const end = await boxOf(element);
      return Math.hypot(end.x - start.x, end.y - start.y);
    };
    await page.getByLabel('follow').uncheck();
    await eventually(async () => assert.equal(await travel(), 0));
    await page.getByLabel('follow').check();
    assert.ok((await travel()) > 20);
  }),

  test('on a phone, the element is in view at every control', async (page, {
    element,
  }) => {
    await page.setViewportSize(PHONE);
    await page.reload();
    await page.locator('[name="mode"]').focus();
    let stops = 0;
    for (; await isFocusIn(page, '.controls'); stops++) {
      const focused = await page.evaluateHandle(() => document.activeElement);
      await eventually(async () => {
        const [box, control] = [await boxOf(element), await boxOf(focused)];
        assert.ok(box.top >= 60, `The element's top is at ${box.top}`);
        assert.ok(box.bottom <= control.top && control.top < PHONE.height);
      });
      await page.keyboard.press('Tab');
    }
    assert.ok(stops > 10);
  }),

  test('a drag flips the element', async (page, { element, target }) => {
    await isBeside(element, target, 'top', 12);
    await shows(readout(page, 'Classes'), /tether-element-attached-bottom/);
    const { x, top } = await boxOf(page.locator('.field'));
    await drag(page, target, x, top + 50);
    await isBeside(element, target, 'bottom', 12);
    await shows(readout(page, 'Classes'), /data-side="bottom"/);
    await shows(readout(page, 'Events'), /update top center → bottom center/);
  }),

  test('keys and the wheel move it', async (page, { element, target }) => {
    const { x, y } = await boxOf(target);
    await target.press('ArrowRight');
    near((await boxOf(target)).x, x + 16, "The target's x");
    await target.hover();
    await page.mouse.wheel(0, 60);
    await eventually(async () =>
      near((await boxOf(target)).y, y - 60, "The target's y"),
    );
    await isBeside(element, target, 'top', 12);
  }),

  test('the template follows the controls', async (page, {
    element,
    target,
  }) => {
    const template = page.locator('.source pre');
    await page.locator('[name="attachment"][value="middle left"]').click();
    await page
      .locator('[name="targetAttachment"][value="middle right"]')
      .click();
    await page.getByLabel('targetOffset x').press('End');
    await isBeside(element, target, 'right', 52);
    await shows(template, /attachment="middle left"/);
    await shows(template, /targetOffset="0px 40px"/);

    await page.getByLabel('targetOffset x').fill('0');
    await page.locator('[name="mode"]').selectOption('placement');
    await page.locator('[name="placement"]').selectOption('bottom-end');
    await isBeside(element, target, 'bottom', 12, 'right');
    await shows(template, /this.target\s+placement="bottom-end"[^]*gap=12/);
  }),

  test('a pin holds it in the box', async (page, { element, target }) => {
    await page.getByLabel('pin').check();
    const { left, y } = await boxOf(page.locator('.field'));
    await drag(page, target, left + 20, y);
    await shows(readout(page, 'Classes'), /tether-pinned-left/);
    near((await boxOf(element)).left, left, 'The left edge');
    await shows(
      page.locator('.source pre'),
      /\(array \(hash to="scrollParent" attachment="together" pin=true\)\)/,
    );
  }),
];
