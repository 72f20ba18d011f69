import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '../../scripts/report.js';
import { renderPages } from './server.js';
import { visit } from './visit.js';

const template = readFileSync(
  new URL('../app/shared/app/templates/case.hbs', import.meta.url),
  'utf8',
);
const names = template.match(/(?<=@model\.)[\w-]+/g);
const BAD = names.filter((name) => name.startsWith('bad-'));
const GOOD = names.filter((name) => !BAD.includes(name));

const urlOf = (name) => `/case/${name}`;

/** How a user opens a popup that starts closed: `click` or `hover`. */
const gestureOf = (name) => /-on-(\w+)$/.exec(name)?.[1];

function assertInHtml(app, name) {
  const html = readFileSync(
    join(app.folder, `dist${urlOf(name)}.html`),
    'utf8',
  );
  const copies = html.split('class="count"').length - 1;
  const expected = gestureOf(name) ? 0 : 1;
  assert.equal(copies, expected, `The server's HTML has ${copies} copies.`);
}

async function assertWorksOnce(page, gesture) {
  if (gesture) {
    await page.mouse.move(0, 0);
    await page[gesture]('#trigger');
  }
  await page.waitForSelector('.count');
  const counts = () => page.locator('.count').allInnerTexts();
  assert.deepEqual(await counts(), ['0']);
  await page.click('.count');
  await page.waitForSelector('.count + .clicked');
  assert.deepEqual(await counts(), ['1']);
}

async function useRehydrated(page, gesture) {
  // A modal puts the button out of the pointer's reach.
  const toggle = () => page.locator('#toggle').dispatchEvent('click');
  await page.waitForSelector('[data-booted]');
  assert.ok(
    await page.evaluate(() => window.serverNode.isConnected),
    'The page was drawn again, and not rehydrated.',
  );
  await assertWorksOnce(page, gesture);

  await toggle();
  await page.waitForFunction(
    () =>
      !document.querySelector(
        '.count, .clicked, .ember-modal-wrapper, [inert]',
      ),
  );
  await toggle();
  await assertWorksOnce(page, gesture);
}

export async function checkRehydration(app) {
  const label = `${app.label}, ${app.server}`;
  const render = (names) =>
    renderPages(app, names.map(urlOf), { serialize: true });

  for (const name of BAD) {
    await check(`${label}: ${name} spares the next request`, async () => {
      await render([name, 'dialog']);
      assertInHtml(app, 'dialog');
    });
  }

  if (!(await check(`${label}: every mode renders`, () => render(GOOD))))
    return;
  for (const name of GOOD) {
    await check(`${label}: ${name} rehydrates`, () => {
      assertInHtml(app, name);
      return visit(app, urlOf(name), (page) =>
        useRehydrated(page, gestureOf(name)),
      );
    });
  }
}
