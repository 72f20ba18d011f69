// Works a page of 120 tethers, 30 wormholes and a stack of dialogs, in each
// browser. It keeps to the part of Playwright's interface that WebKit has too.
import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { BROWSERS, launch, openPage } from '../../scripts/browsers.js';
import { check } from '../../scripts/report.js';
import { serveApp } from './visit.js';

const WAIT_LIMIT_MS = 30_000;

/** Runs in the page. */
function readPage() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const view = document.getElementById('scroller')?.getBoundingClientRect();
  const isAstray = (element) => {
    const { left, top } = element.getBoundingClientRect();
    const target = all(element.dataset.beside)[0].getBoundingClientRect();
    const isInView = target.bottom > view.top && target.top < view.bottom;
    return isInView && Math.hypot(left - target.right, top - target.top) > 1;
  };
  return {
    tethers: all('[data-beside]').length,
    astray: all('[data-beside]').filter(isAstray).length,
    left: all('#left > b').length,
    right: all('#right > b').length,
    scrolled: all('#scroller')[0]?.scrollTop ?? null,
    modals: all('.ember-modal-dialog:not([data-beside])').length,
    focus: document.activeElement.id,
    inert: all('[inert]').length > 0,
    errors: window.errors ?? [],
  };
}

async function useCrowd(page) {
  const expected = { astray: 0, errors: [] };
  /** Waits until the page differs from the last step in just these ways. */
  async function becomes(changes) {
    Object.assign(expected, changes);
    const deadline = Date.now() + WAIT_LIMIT_MS;
    let actual;
    do {
      await setTimeout(50);
      actual = await page.evaluate(readPage);
    } while (!isDeepStrictEqual(actual, expected) && Date.now() < deadline);
    assert.deepEqual(actual, expected);
  }
  async function click(id) {
    const point = await page.evaluate((id) => {
      const box = document.getElementById(id).getBoundingClientRect();
      return [box.left + 5, box.top + 5];
    }, id);
    await page.mouse.click(...point);
  }

  await page.evaluate(() => {
    window.errors = [];
    addEventListener('error', ({ message }) => window.errors.push(message));
  });
  await becomes({
    tethers: 120,
    left: 30,
    right: 0,
    scrolled: 0,
    modals: 0,
    focus: '',
    inert: false,
  });
  await click('scroller');
  await page.mouse.wheel(0, 120);
  await click('swap');
  await becomes({ scrolled: 120, left: 0, right: 30, focus: 'swap' });

  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await becomes({ modals: 1, focus: 'more', inert: true });
  await page.keyboard.press('Enter');
  await becomes({ modals: 2, focus: 'innermost' });
  await page.keyboard.press('Escape');
  await becomes({ modals: 1, focus: 'more' });
  await page.keyboard.press('Escape');
  await becomes({ modals: 0, focus: 'open', inert: false });

  await click('clear');
  await becomes({ tethers: 0, right: 0, focus: 'clear' });
}

export async function checkCrowd(app) {
  for (const name of BROWSERS) {
    await check(`${app.label}: a crowded page works in ${name}`, async () => {
      const browser = await launch(name);
      const server = await serveApp(app);
      try {
        const page = await openPage(browser);
        await page.goto(`${server.origin}/crowd`);
        await useCrowd(page);
      } finally {
        server.close();
        await browser.close();
      }
    });
  }
}
