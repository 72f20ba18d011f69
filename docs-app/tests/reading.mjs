// The reader keeps their place.
import assert from 'node:assert/strict';
import {
  boxOf,
  button,
  dialogCount,
  eventually,
  hasFocus,
  hasText,
  isFocusIn,
  near,
} from './helpers.mjs';

const test = (name, url, check) => ({ name: `reading: ${name}`, url, check });

const twoFrames = (page) =>
  page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
  });

async function scroll(page, top) {
  await twoFrames(page);
  await page.evaluate((top) => scrollTo(0, top), top);
  await twoFrames(page);
}

const isScrolledTo = (page, top) =>
  eventually(async () =>
    near(await page.evaluate(() => scrollY), top, 'The scroll position'),
  );

/** Playwright's own click would first scroll a sticky link to where it likes. */
async function click(page, locator) {
  const { x, y } = await boxOf(locator);
  await page.mouse.click(x, y);
}

const sidebarLink = (page, slug) => page.locator(`.sidebar [href="#/${slug}"]`);

const balloon = (page) => ({
  link: page.getByRole('link', { name: 'Gas balloon' }),
  close: button(page.getByRole('dialog', { name: 'Gas balloon' }), 'Close'),
});

export default [
  test(
    'a link to the current section goes there',
    'placement#constraints',
    async (page) => {
      await hasFocus(page.locator('#constraints'));
      const top = await page.evaluate(() => scrollY);
      await scroll(page, 100);
      await click(page, page.locator('.on-this-page [href$="#constraints"]'));
      await isScrolledTo(page, top);

      await scroll(page, 100);
      await page.keyboard.press('Control+k');
      await page.getByLabel('Search the manual').fill('constraints');
      await page.locator('.search [href="#/placement#constraints"]').click();
      await isScrolledTo(page, top);
      await hasFocus(page.locator('#constraints'));

      await click(page, sidebarLink(page, 'placement'));
      await isScrolledTo(page, 0);
    },
  ),

  test(
    'Back, Forward and a reload keep the position',
    'placement',
    async (page) => {
      await scroll(page, 2500);
      await click(page, sidebarLink(page, 'tooltip'));
      await hasText(page.locator('h1'), 'Tooltip');
      await isScrolledTo(page, 0);
      await scroll(page, 300);
      await page.goBack();
      await isScrolledTo(page, 2500);
      await page.goForward();
      await isScrolledTo(page, 300);
      await page.reload();
      await isScrolledTo(page, 300);
      await page.goBack();
      await isScrolledTo(page, 2500);
    },
  ),

  test(
    'Back keeps the position within a page',
    'placement#constraints',
    async (page) => {
      await hasFocus(page.locator('#constraints'));
      await scroll(page, 1500);
      await click(
        page,
        page.locator('.on-this-page').getByText('The modifier'),
      );
      await hasFocus(page.locator('#the-modifier'));
      await page.goBack();
      await isScrolledTo(page, 1500);
    },
  ),

  test('Tab through the header scrolls nothing', 'placement', async (page) => {
    await scroll(page, 2000);
    await button(page, 'Skip to content').evaluate((skip) =>
      skip.focus({ preventScroll: true }),
    );
    const count = await page.locator('.header :is(a, button):visible').count();
    for (const key of ['Tab', 'Shift+Tab'])
      for (let press = 1; press < count; press++) {
        await page.keyboard.press(key);
        await twoFrames(page);
        assert.ok(await isFocusIn(page, '.header'));
        assert.equal(await page.evaluate(() => scrollY), 2000);
      }
  }),

  test(
    "closing a route's modal leaves no history behind",
    'tooltip',
    async (page) => {
      const { link, close } = balloon(page);
      await click(page, sidebarLink(page, 'modal-dialogs'));
      await link.click();
      await close.click();
      await dialogCount(page, 0);
      await hasFocus(link);
      await page.goBack();
      await hasText(page.locator('h1'), 'Tooltip');
    },
  ),

  test(
    "closing a route's modal after a reload keeps the place",
    'modal-dialogs',
    async (page) => {
      const { link, close } = balloon(page);
      await link.click();
      await close.waitFor();
      await twoFrames(page);
      const top = await page.evaluate(() => scrollY);
      assert.ok(top > 0);
      await page.reload();
      await isScrolledTo(page, top);
      await close.click();
      await dialogCount(page, 0);
      await hasFocus(link);
      await isScrolledTo(page, top);
      await page.goBack();
      assert.match(page.url(), /#\/modal-dialogs$/);
    },
  ),

  test('a confirm goes with its page', 'tooltip', async (page) => {
    await click(page, sidebarLink(page, 'getting-started'));
    await button(page, 'Discard drafts').click();
    await hasFocus(button(page, 'Cancel'));
    await page.goBack();
    await hasText(page.locator('h1'), 'Tooltip');
    await dialogCount(page, 0);
  }),

  test('the delete question goes with its page', 'tooltip', async (page) => {
    await click(page, sidebarLink(page, 'opening-from-code'));
    await button(page, 'Delete a file').click();
    await hasFocus(button(page, 'Keep'));
    await page.goBack();
    await hasText(page.locator('h1'), 'Tooltip');
    await dialogCount(page, 0);
    await hasFocus(page.locator('main'));
  }),
];
