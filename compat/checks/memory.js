import assert from 'node:assert/strict';
import { check } from '../../scripts/report.js';
import { visit } from './visit.js';

const CYCLES = 20;

// Nothing here takes a handle to an element, because that would keep it alive.
const isShown = (page, expected) =>
  page.waitForFunction(
    (it) => !!document.querySelector('.content') === it,
    expected,
  );

async function cycle(page, trigger) {
  const [x, y] = await page.evaluate((selector) => {
    const box = document.querySelector(selector).getBoundingClientRect();
    return [box.x + 4, box.y + 4];
  }, trigger);
  await page.mouse[trigger === '.tipped' ? 'move' : 'click'](x, y);
  await isShown(page, true);
  await page.evaluate(() => {
    window.contents.push(new WeakRef(document.querySelector('.content')));
  });
  await page.keyboard.press('Escape');
  await page.mouse.move(400, 400);
  await isShown(page, false);
}

async function countAlive(page) {
  // The browser itself keeps what it last focused, hit and painted.
  await page.mouse.click(400, 400);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.requestGC();
  await page.requestGC();
  return page.evaluate(() => window.contents.filter((it) => it.deref()).length);
}

export async function checkMemory(app) {
  const triggers = {
    menu: '.menu',
    popover: '.popover',
    tooltip: '.tipped',
    modal: '.open',
  };
  for (const [kind, trigger] of Object.entries(triggers))
    await check(`${app.label}: a closed ${kind} is collected`, () =>
      visit(app, '/layers', async (page) => {
        await page.waitForFunction(() => !!document.querySelector('.open'));
        await page.evaluate(() => void (window.contents = []));
        for (let count = 0; count < CYCLES; count++) await cycle(page, trigger);
        const alive = await countAlive(page);
        assert.equal(alive, 0, `${alive} of ${CYCLES} are alive.`);
      }),
    );
}
