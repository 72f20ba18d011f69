import assert from 'node:assert/strict';
import {
  AT_END_OF_BODY,
  audit,
  boxOf,
  button,
  dialogCount,
  eventually,
  exampleTest,
  hasFocus,
  hasText,
  isBeside,
  item,
  near,
} from './helpers.mjs';

const tests = [];
export default tests;

const example = (...args) => tests.push(exampleTest(...args));

example('', 'showcase', async (page, stage) => {
  const [wind, change] = [button(stage, '6 kn'), button(stage, 'Change')];
  await wind.hover();
  await isBeside(page.getByRole('tooltip'), wind, 'top', 8);
  await button(stage, 'Invite').click();
  await hasFocus(page.getByLabel('Email'));
  await audit(page);
  await change.click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await item(page, 'Cancel the flight').click();
  await button(page.getByRole('alertdialog'), 'Cancel it').click();
  await hasText(stage.locator('output'), 'Cancelled');
  await hasFocus(change);
});

example('getting-started', 'first-popups', async (page, stage) => {
  await button(stage, 'Save').hover();
  await hasText(page.getByRole('tooltip'), 'Saves the draft');
  await button(stage, 'More').click();
  await item(page, 'About menus').click();
  await hasText(page.locator('h1'), 'Menu');
});

example('tooltip', 'tooltip', async (page, stage) => {
  const [tip, target] = [page.getByRole('tooltip'), button(stage, 'Save')];
  await button(stage, 'Send').hover();
  await hasText(tip, 'Add a recipient first');
  await page.mouse.move(0, 0);
  await tip.waitFor({ state: 'detached' });

  await target.focus();
  await isBeside(tip, target, 'top', 8);
  await audit(page, AT_END_OF_BODY);
  await page.keyboard.press('Tab');
  await isBeside(tip, button(stage, 'Archive'), 'bottom', 8);
  await page.keyboard.press('Escape');
  await tip.waitFor({ state: 'detached' });
});

example('tooltip', 'field-tooltip', async (page, stage) => {
  const field = stage.getByLabel('Full name');
  await field.focus();
  await isBeside(page.getByRole('tooltip'), field, 'bottom', 8);
});

example('tooltip', 'bar-charts', async (page, stage) => {
  const [tip, bars] = [page.getByRole('tooltip'), stage.locator('rect')];
  for (const [chart, side] of ['top', 'right', 'left'].entries()) {
    const bar = bars.nth(chart * 4 + 1);
    await bar.hover();
    await isBeside(tip, bar, side, 8);
  }
  await page.mouse.move(0, 0);
  await bars.first().focus();
  await page.keyboard.press('Tab');
  await hasText(tip, '79 flights');
  await audit(page, AT_END_OF_BODY);
});

example('popover', 'popover', async (page, stage) => {
  const share = button(stage, 'Share');
  const popover = page.getByRole('dialog', { name: 'Share this flight' });
  await share.click();
  await isBeside(popover, share, 'bottom', 10);
  await hasFocus(page.getByLabel('Email'));
  await audit(page);
  await page.keyboard.press('Escape');
  await hasFocus(share);
  await share.click();
  await stage.click({ position: { x: 20, y: 20 } });
  await popover.waitFor({ state: 'detached' });

  await share.click();
  await page.getByLabel('Email').fill('crew@example.com');
  await page.keyboard.press('Enter');
  await hasText(stage.locator('output'), 'Shared with crew@example.com');
  await hasFocus(share);
});

example('popover', 'rename', async (page, stage) => {
  await button(stage, 'Rename').click();
  await hasFocus(page.getByLabel('Title'));
  assert.equal(await page.getByLabel('Title').inputValue(), 'Morning flight');
  await page.getByLabel('Title').fill('   ');
  await page.keyboard.press('Enter');
  await hasText(stage.locator('output'), 'Morning flight');
  await page.getByLabel('Title').fill(' Dusk ');
  await stage.click({ position: { x: 20, y: 20 } });
  await page.getByLabel('Title').press('Enter');
  await hasText(stage.locator('output'), 'Dusk');
  await hasFocus(button(stage, 'Rename'));
  await page.getByRole('dialog').waitFor({ state: 'detached' });
});

example('menu', 'menu', async (page, stage) => {
  const trigger = button(stage, 'Actions');
  await trigger.press('ArrowDown');
  await isBeside(page.getByRole('menu'), trigger, 'bottom', 4, 'left');
  await audit(page, AT_END_OF_BODY);
  await page.keyboard.press('ArrowDown');
  await hasText(page.getByRole('tooltip'), 'Only a pilot can approve');
  await page.keyboard.press('Space');
  await hasFocus(item(page, 'Approve'));
  await item(page, 'Delete').click();
  await hasText(stage.locator('output'), 'Deleted');
  await hasFocus(trigger);

  await page.evaluate(() => (window.isSamePage = true));
  await trigger.press('ArrowUp');
  await hasFocus(item(page, 'Delete'));
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await hasText(page.locator('h1'), 'Configuration');
  await page.locator('.aloft-menu').waitFor({ state: 'detached' });
  assert.ok(await page.evaluate(() => window.isSamePage));
});

example('menu', 'context-menu', async (page, stage) => {
  const [files, menu] = [stage.locator('.file'), page.getByRole('menu')];
  for (const file of [files.last(), files.first()]) {
    const { x, y } = await boxOf(file);
    await page.mouse.click(x, y, { button: 'right' });
    await eventually(async () => near((await boxOf(menu)).left, x, 'Left'));
    near((await boxOf(menu)).top, y + 2, 'The top edge');
  }
  await audit(page, AT_END_OF_BODY);
  await page.keyboard.press('d');
  await page.keyboard.press('Enter');
  await hasText(stage.locator('output'), 'Download logbook.csv');

  await files.last().press('Shift+F10');
  await hasFocus(item(page, 'Open'));
  await page.keyboard.press('Enter');
  await hasText(stage.locator('output'), 'Open route.gpx');
  await hasFocus(files.last());
});

example('menu', 'checked-items', async (page, stage) => {
  await button(stage, 'View').click();
  await page.getByRole('menuitemcheckbox', { checked: false }).click();
  await hasFocus(page.getByRole('menuitemcheckbox', { checked: true }));
  await audit(page, AT_END_OF_BODY);
  const group = page.getByRole('group', { name: 'Sort by' });
  await hasText(group.getByRole('menuitemradio', { checked: true }), 'Date');
  await group.getByRole('menuitemradio', { name: 'Price' }).click();
  await hasText(stage.locator('output'), 'All flights, by Price');
});

example('menu', 'submenu', async (page, stage) => {
  await button(stage, 'Message').click();
  await item(page, 'Move to').hover();
  await item(page, 'Crew').waitFor();
  await audit(page, AT_END_OF_BODY);
  await item(page, 'Crew').click();
  await hasText(stage.locator('output'), 'In Crew');

  await button(stage, 'Message').press('ArrowUp');
  await hasFocus(item(page, 'Move to'));
  await page.keyboard.press('ArrowRight');
  await hasFocus(item(page, 'Billing'));
  await page.keyboard.press('Enter');
  await hasText(stage.locator('output'), 'In Billing');
  await hasFocus(button(stage, 'Message'));
});

example('menu', 'menu-upload', async (page, stage) => {
  const trigger = button(stage, 'Import');
  await trigger.click();
  await item(page, 'Which files work?').click();
  await page.getByRole('dialog', { name: 'Which files work?' }).waitFor();
  await page.getByRole('menu').waitFor({ state: 'hidden' });
  await button(page, 'Close').click();
  await dialogCount(page, 0);
  await hasFocus(trigger);

  await trigger.click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    item(page, 'Choose a file').click(),
  ]);
  await chooser.setFiles(import.meta.filename);
  await hasText(stage.locator('output'), 'popups.mjs');
});

example('popover', 'hover-card', async (page, stage) => {
  const link = (name) => stage.getByRole('link', { name });
  const card = page.getByRole('dialog');
  await link('Luxor').hover();
  await hasText(card.locator('h2'), 'Luxor');
  await isBeside(card, link('Luxor'), 'bottom', 10);
  await audit(page);
  await page.mouse.move(0, 0);
  await card.waitFor({ state: 'detached' });

  await link('Luxor').press('Shift+Tab');
  await hasText(card.locator('h2'), 'Bristol');
  await hasFocus(link('Bristol'));
  await page.keyboard.press('Tab');
  await hasFocus(card.getByRole('link'));
  await page.keyboard.press('Escape');
  await hasFocus(link('Bristol'));
});

example('tooltip', 'truncated', async (page, stage) => {
  const [tip, names] = [page.getByRole('tooltip'), stage.locator('button')];
  await names.last().focus();
  await hasText(tip, 'Sunrise over the Avon Gorge, second try.jpg');
  await page.keyboard.press('Shift+Tab');
  await hasFocus(names.first());
  await tip.waitFor({ state: 'detached' });
});

example(
  'tooltip',
  'copy-button',
  async (page, stage) => {
    const [tip, copy] = [
      page.getByRole('tooltip'),
      button(stage, 'Copy the link'),
    ];
    await copy.hover();
    await hasText(tip, 'Copies this address');
    await copy.click();
    await hasText(tip, 'Copied');
  },
  { permissions: ['clipboard-write'] },
);

example('styling-popups', 'themed-popups', async (page, stage) => {
  await button(stage, 'Go to').click();
  const style = await page.getByRole('menu').evaluate((menu) => {
    const { backgroundColor, colorScheme } = getComputedStyle(menu);
    return [backgroundColor, colorScheme];
  });
  assert.deepEqual(style, ['rgb(30, 27, 75)', 'dark']);
  await audit(page, AT_END_OF_BODY);
});
