import assert from 'node:assert/strict';
import { boxOf, eventually, hasFocus, hasText } from './helpers.mjs';

const test = (name, check) => ({
  name: `search: ${name}`,
  url: 'testing',
  async check(page) {
    await page.keyboard.press('Control+k');
    await hasFocus(page.getByLabel('Search the manual'));
    await check(page);
  },
});

/** Types `query`, and passes the results' addresses to `check`. */
async function search(page, query, check) {
  await page.getByLabel('Search the manual').fill(query);
  await eventually(async () => {
    const urls = await page.$$eval('.search li a', (links) =>
      links.map((link) => link.getAttribute('href')),
    );
    assert.ok(check(urls), `"${query}" finds ${urls.join(', ') || 'nothing'}`);
  });
}

const leadsWith = (page, query, pattern) =>
  search(page, query, ([first = '']) => pattern.test(first));

export default [
  test('it reads tables, code, examples, figures and the reference', async (page) => {
    await leadsWith(page, '--aloft-z-index', /^#\/styling/);
    await leadsWith(page, 'bundle size', /^#\/performance#bundle-size$/);
    await leadsWith(page, 'tippy.js is installed', /^#\/performance#1000/);
    await leadsWith(page, 'npm run bench -- --save', /^#\/performance#method$/);
    await leadsWith(page, 'Cappadocia', /^#\/modal-dialogs#/);
    await leadsWith(
      page,
      'Extra classes for the wrapper',
      /^#\/api#.*wrapperClass$/,
    );
  }),

  test('case, hyphens and plurals do not matter', async (page) => {
    for (const query of ['right click', ' Right-Click ', 'right clicks'])
      await search(page, query, (urls) =>
        urls.slice(0, 5).some((url) => url.startsWith('#/menu')),
      );
  }),

  test('what is not there finds nothing', async (page) => {
    for (const query of ['???', '气球', '(.*)', '<img src=x>zeppelin']) {
      await search(page, query, (urls) => !urls.length);
      await hasText(
        page.locator('.search [role="status"]'),
        'Nothing matches.',
      );
    }
    await leadsWith(page, '  ', /^#\/getting-started$/);
  }),

  test("an argument's reference comes first", async (page) => {
    for (const name of ['placement', 'delay', 'initialFocus', 'gap', 'onClose'])
      for (const query of [name, `@${name.toLowerCase()}`])
        await leadsWith(page, query, new RegExp(`^#/api#.*\\.${name}$`));
    await leadsWith(page, 'tooltip', /^#\/tooltip$/);

    await leadsWith(page, 'closeOnEscape', /^#\/api#/);
    await page.keyboard.press('Enter');
    const entry = page.locator('[id="modal.closeOnEscape"]');
    await hasFocus(entry);
    const { top } = await boxOf(entry);
    assert.ok(top > 60 && top < 120, `The entry is at ${top}`);
  }),
];
