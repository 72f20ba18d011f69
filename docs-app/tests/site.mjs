import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import {
  audit,
  boxOf,
  button,
  dialogCount,
  eventually,
  hasFocus,
  hasText,
  PHONE,
} from './helpers.mjs';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

const test = (name, url, check, options) => ({
  name: `site: ${name}`,
  url,
  check,
  options,
});

async function isAtTop(heading) {
  await hasFocus(heading);
  const { top } = await boxOf(heading);
  assert.ok(
    top > 60 && top < 120,
    `The heading is at ${top}, under the header`,
  );
}

export default [
  test(
    'the keyboard skips to the content and changes page',
    'wormholes',
    async (page) => {
      await page.keyboard.press('Tab');
      await hasFocus(button(page, 'Skip to content'));
      await page.keyboard.press('Enter');
      await hasFocus(page.locator('main'));
      await page.locator('[rel="next"]').press('Enter');
      await hasText(page.locator('h1'), 'Styling and animation');
      await hasFocus(page.locator('main'));
      assert.equal(await page.evaluate(() => scrollY), 0);
    },
  ),

  test('links reach their sections', 'placement#constraints', async (page) => {
    await isAtTop(page.locator('#constraints'));
    await page.locator('.on-this-page').getByText('The modifier').click();
    await isAtTop(page.locator('#the-modifier'));
    await page.getByRole('link', { name: 'classes', exact: true }).click();
    await isAtTop(page.locator('#classes'));
  }),

  test('search finds a section', 'testing', async (page) => {
    await page.keyboard.press('Control+k');
    await hasFocus(page.getByLabel('Search the manual'));
    await page.keyboard.type('zeppelin');
    await hasText(page.locator('.search [role="status"]'), 'Nothing matches.');
    await page.getByLabel('Search the manual').fill('stacked');
    await audit(page);
    await page.keyboard.press('Enter');
    await dialogCount(page, 0);
    await isAtTop(page.locator('#stacked-modals'));
  }),

  test(
    'the theme follows the system, and remembers a choice',
    '',
    async (page) => {
      const isDark = (expected) =>
        eventually(async () =>
          assert.equal(
            await page.evaluate(
              () =>
                getComputedStyle(document.body).backgroundColor !==
                'rgb(255, 255, 255)',
            ),
            expected,
          ),
        );
      await isDark(true);
      await button(page, 'Use the light theme').click();
      await isDark(false);
      await page.reload();
      await button(page, 'Use the dark theme').waitFor();
      await isDark(false);
    },
    { colorScheme: 'dark' },
  ),

  test(
    'the menu works by touch on a phone',
    '',
    async (page) => {
      await button(page, 'Menu').tap();
      const menu = page.getByRole('dialog', { name: 'Menu' });
      await menu.waitFor();
      await audit(page);
      await menu.getByRole('link', { name: 'Wormholes' }).tap();
      await hasText(page.locator('h1'), 'Wormholes');
      await dialogCount(page, 0);
    },
    { viewport: PHONE, hasTouch: true },
  ),

  test(
    'the copy button copies the whole file',
    'tooltip',
    async (page) => {
      await button(page, 'Copy tooltip.gjs').click();
      await page.getByRole('status').getByText('Copied').waitFor();
      assert.equal(
        await page.evaluate(() => navigator.clipboard.readText()),
        read('../app/components/examples/tooltip.gjs').trimEnd(),
      );
    },
    { permissions: ['clipboard-read', 'clipboard-write'] },
  ),

  test('a long file unfolds', 'modal-dialogs', async (page) => {
    const source = page.locator('[data-example="stacked-modals"] .source');
    const hidden = () =>
      source
        .locator('pre')
        .evaluate((pre) => pre.scrollHeight - pre.clientHeight);
    assert.ok((await hidden()) > 0);
    await button(source, 'Show the whole file').click();
    await eventually(async () => assert.equal(await hidden(), 0));
  }),

  test('the API reference has the doc comments', 'api', async (page) => {
    const [, comment] = /\/\*\* (.*) \*\/\n\s+matchTriggerWidth\?/.exec(
      read('../../addon/src/tether/options/types.ts'),
    );
    const entry = page.locator('.api > div', {
      has: page.locator('dt').getByText('matchTriggerWidth', { exact: true }),
    });
    await hasText(entry.locator('dd'), comment.replaceAll('`', ''));

    const bare = page.locator('.api > div:has(dd:empty) .api-name');
    assert.deepEqual(await bare.allInnerTexts(), [], 'Each has a doc comment');
  }),

  test('REFERENCE.md is current', 'api', () => {
    const script = fileURLToPath(import.meta.resolve('../build/reference.mjs'));
    const { status, stderr } = spawnSync(process.execPath, [script, '--check']);
    assert.equal(status, 0, String(stderr));
  }),

  test('an unknown address says so', 'nowhere', async (page) => {
    await hasText(page.locator('h1'), 'Page not found');
    await audit(page);
    await page.goto(`${page.url()}/deeper`);
    await page.getByRole('link', { name: 'Go to Getting started' }).click();
    await hasText(page.locator('h1'), 'Getting started');
  }),
];
