import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { check } from '../../scripts/report.js';
import { useOtherAddons } from './other-addons.js';
import { visit, visitUrl } from './visit.js';

const STYLES = "style-src 'self'";
const TRUSTED_TYPES =
  "require-trusted-types-for 'script'; trusted-types 'none'";

const styleOf = (page, selector, property) =>
  page.$eval(
    selector,
    (element, name) => getComputedStyle(element)[name],
    property,
  );

const boxOf = (page, selector) => page.locator(selector).boundingBox();

function assertNear(actual, expected, what) {
  const error = Math.abs(actual - expected);
  assert.ok(error < 1, `${what} is ${actual}, not ${expected}`);
}

async function useEverything(page) {
  await page.waitForSelector('#first > #traveller');
  await page.click('#move');
  await page.waitForSelector('#second > #traveller');

  await page.evaluate(() => new Promise(requestAnimationFrame));
  for (const [selector, target, gap] of [
    ['#tip', '#open', 10],
    ['#note', '#move', 0],
  ]) {
    const { y, height } = await boxOf(page, target);
    assertNear((await boxOf(page, selector)).y, y + height + gap, selector);
  }

  await page.click('#open');
  const dialog = '.ember-modal-dialog[data-state=open]';
  await page.waitForSelector(`${dialog} #inside:focus`);
  assert.equal(await styleOf(page, dialog, 'zIndex'), '51', 'structure');
  assert.equal(await styleOf(page, dialog, 'borderRadius'), '8px', 'looks');
  const { x, width } = await boxOf(page, dialog);
  assertNear(x + width / 2, page.viewportSize().width / 2, 'its centre');

  await page.keyboard.press('Escape');
  await page.waitForSelector('.ember-modal-dialog', { state: 'detached' });
  await page.waitForSelector('#open:focus');
}

/** Starts Vite in a process of its own, since Embroider reads `process.cwd()`. */
async function useDevServer(app) {
  const vite = spawn(
    process.execPath,
    ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', '0'],
    {
      cwd: app.folder,
      env: { ...process.env, NO_COLOR: '1' },
      stdio: ['pipe', 'pipe', 'ignore'],
    },
  );
  try {
    const address = await new Promise((resolve, reject) => {
      vite.on('exit', () => reject(new Error('Vite did not start.')));
      vite.stdout.on('data', (text) => {
        const [found] = /http:\/\/127\.0\.0\.1:\d+/.exec(text) ?? [];
        if (found) resolve(found);
      });
    });
    await visitUrl(app, address, useEverything);
    if (app.hasOtherAddons)
      await visitUrl(app, `${address}/other-addons`, useOtherAddons);
  } finally {
    vite.kill();
  }
}

/** Uses the page with real input, its stylesheets and a strict policy. */
export async function checkPage(app) {
  // The older Embers write HTML from a string as they start.
  const allowsTrustedTypes = ['6.12', '7'].includes(app.name);
  const policy = allowsTrustedTypes ? `${STYLES}; ${TRUSTED_TYPES}` : STYLES;
  await check(`${app.label}: the page works under ${policy}`, () =>
    visit(app, '/', useEverything, policy),
  );
  if (app.hasOtherAddons)
    await check(`${app.label}: other addons get our wormhole`, () =>
      visit(app, '/other-addons', useOtherAddons),
    );
  if (app.hasDevServer)
    await check(`${app.label}: the page works in Vite's server`, () =>
      useDevServer(app),
    );
}
