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
  near,
} from './helpers.mjs';

const tests = [];
export default tests;

const example = (...args) => tests.push(exampleTest(...args));

example('getting-started', 'first-dialog', async (page, stage) => {
  await button(stage, 'Open a dialog').focus();
  await page.keyboard.press('Enter');
  await hasFocus(
    button(page.getByRole('dialog', { name: 'You are aloft' }), 'Back down'),
  );
  await audit(page);
  await page.keyboard.press('Escape');
  await dialogCount(page, 0);
  await hasFocus(button(stage, 'Open a dialog'));
});

example('getting-started', 'first-confirm', async (page, stage) => {
  await button(stage, 'Discard drafts').click();
  await hasFocus(button(page.getByRole('alertdialog'), 'Cancel'));
  await audit(page);
  await page.keyboard.press('Enter');
  await dialogCount(page, 0);
  await hasText(stage.locator('output'), '3 drafts');

  await button(stage, 'Discard drafts').click();
  await button(page, 'Discard').click();
  await hasText(stage.locator('output'), '0 drafts');
});

example('modal-dialogs', 'edit-form', async (page, stage) => {
  const [opener, field] = [
    button(stage, 'Edit the contact'),
    page.getByLabel('Email'),
  ];
  await opener.click();
  await hasFocus(field);
  await audit(page);
  await field.fill('pilot@example.com');
  await button(page, 'Close').click();
  await dialogCount(page, 0);
  await hasText(stage.locator('output'), 'crew@example.com');

  await opener.click();
  await field.fill('pilot@example.com');
  await page.keyboard.press('Enter');
  await hasText(stage.locator('output'), 'pilot@example.com');
  await hasFocus(opener);
});

example('modal-dialogs', 'route-modal', async (page, stage) => {
  const link = stage.getByRole('link', { name: 'Gas balloon' });
  const dialog = page.getByRole('dialog', { name: 'Gas balloon' });
  const { top } = await boxOf(link);
  await link.click();
  await dialog.waitFor();
  assert.match(page.url(), /#\/modal-dialogs\/balloons\/gas$/);
  await audit(page);
  await page.goBack();
  await dialogCount(page, 0);
  await hasFocus(link);
  near((await boxOf(link)).top, top, "The link's top");

  await page.goForward();
  await page.reload();
  await hasFocus(button(dialog, 'Close'));
  await page.keyboard.press('Escape');
  await dialogCount(page, 0);
  assert.match(page.url(), /#\/modal-dialogs$/);
});

example('modal-dialogs', 'stacked-modals', async (page, stage) => {
  await button(stage, 'Book a flight').click();
  await hasFocus(page.getByLabel('Passenger'));
  await page.keyboard.type('Sophie');
  await button(page, 'Read the terms').click();
  await hasFocus(button(page, 'Understood'));
  await dialogCount(page, 2);
  await audit(page);
  await page.keyboard.press('Escape');
  await dialogCount(page, 1);
  await hasFocus(button(page, 'Read the terms'));
  assert.equal(await page.getByLabel('Passenger').inputValue(), 'Sophie');
  await page.mouse.click(20, 400);
  await dialogCount(page, 0);
});

example('modal-dialogs', 'full-screen', async (page, stage) => {
  await button(stage, 'Go full screen').click();
  const modal = page.locator('.full-screen-modal[data-state="open"]');
  const { top, left, width, height } = await boxOf(modal);
  assert.deepEqual([top, left, width, height], [0, 0, 1280, 800]);
  await audit(page);
  await button(page, 'Leave').click();
  await dialogCount(page, 0);
});

example('modal-dialogs', 'power-select-form', async (page, stage) => {
  const trigger = page.locator('.ember-power-select-trigger');
  const search = page.locator('.ember-power-select-search-input');
  await button(stage, 'Plan a trip').click();
  await trigger.waitFor();
  await audit(page);
  await trigger.click();
  await hasFocus(search);
  await page.keyboard.type('br');
  await page.getByRole('option', { name: 'Bristol' }).click();
  await button(page, 'Save').click();
  await hasText(stage.locator('output'), 'Sunrise in Bristol');

  await button(stage, 'Plan a trip').click();
  await trigger.click();
  await hasFocus(search);
  await page.keyboard.press('Escape');
  await search.waitFor({ state: 'detached' });
  await dialogCount(page, 1);
  await page.keyboard.press('Escape');
  await dialogCount(page, 0);

  await button(stage, 'Plan a trip').click();
  await trigger.click();
  await page.getByRole('option', { name: 'Luxor' }).click();
  await button(page, 'Cancel').click();
  await button(stage, 'Plan a trip').click();
  await hasText(trigger, 'Bristol');
  await page.getByLabel('Name').fill('Dusk');
  await page.keyboard.press('Enter');
  await button(stage, 'Plan a trip').click();
  assert.equal(await page.getByLabel('Name').inputValue(), 'Dusk');
});

example('tethered-dialogs', 'chart-tooltip', async (page, stage) => {
  const tip = page.locator('.ember-modal-dialog');
  const bars = await stage.locator('rect').all();
  assert.equal(bars.length, 6);
  for (const bar of bars) {
    await bar.hover();
    await isBeside(tip, bar, 'top', 14);
  }
  await hasText(tip, '22 flights in Sep');

  const first = await tip.elementHandle();
  const { x, y } = await boxOf(bars[5]);
  await page.mouse.move(x + 8, y + 8, { steps: 8 });
  assert.ok(
    await first.evaluate((element) => element.isConnected),
    'It does not flicker',
  );
  assert.ok(
    await tip.evaluate((element) => !element.contains(document.activeElement)),
  );
  await page.mouse.move(0, 0);
  await dialogCount(page, 0);
});

example('placement', 'select-in-modal', async (page, stage) => {
  const menu = page.getByRole('menu');
  const [first, last] = [
    page.locator('.select').first(),
    page.locator('.select').last(),
  ];
  await button(stage, 'Set launch times').click();
  await first.click();
  await isBeside(menu, first, 'bottom', 4, 'left');
  near((await boxOf(menu)).width, (await boxOf(first)).width, 'The width');
  await audit(page, AT_END_OF_BODY);
  await page.keyboard.press('Escape');
  await menu.waitFor({ state: 'detached' });
  await hasFocus(first);

  await last.click();
  await isBeside(menu, last, 'top', 4, 'left');
  await page.getByRole('menuitemradio', { name: '06:30' }).click();
  await hasText(last.locator('b'), '06:30');
  await dialogCount(page, 1);
  await last.click();
  await hasFocus(page.getByRole('menuitemradio', { name: '06:30' }));
});

example('placement', 'side-menu', async (page, stage) => {
  const [menu, trigger] = [page.getByRole('menu'), button(stage, 'Actions')];
  const { x, y, top } = await boxOf(trigger);
  await page.mouse.click(x, y);
  await isBeside(menu, trigger, 'right', 8);
  near((await boxOf(trigger)).top, top, "The trigger's top");
  await hasFocus(menu);
  await audit(page, AT_END_OF_BODY);
  await page.setViewportSize({ width: 1400, height: 800 });
  await isBeside(menu, trigger, 'right', 8);
  await page.getByRole('menuitem', { name: 'Duplicate' }).click();
  await hasText(stage.locator('output'), 'Duplicate');
});

example('tether-class', 'tether-events', async (page, stage) => {
  const [chip, anchor] = [stage.locator('.chip'), stage.locator('.anchor')];
  await isBeside(chip, anchor, 'top', 0);
  await anchor.hover();
  await page.mouse.wheel(0, 120);
  await isBeside(chip, anchor, 'bottom', 0);
  await hasText(stage.locator('output'), 'update: attached by its top');
});

example('wormholes', 'moving-form', async (page, stage) => {
  await stage.locator('#inbox-pane input').click();
  await page.keyboard.type('See you dawn');
  for (let i = 0; i < 4; i++) await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Enter');
  const moved = stage.locator('#reading-pane input');
  await hasFocus(moved);
  await page.keyboard.type('at ');
  assert.equal(await moved.inputValue(), 'See you at dawn');
});

example('opening-from-code', 'ask-from-code', async (page, stage) => {
  await button(stage, 'Delete a file').click();
  await page.getByRole('dialog', { name: 'Delete logbook.csv?' }).waitFor();
  await audit(page);
  await button(page, 'Delete').click();
  await hasText(stage.locator('output'), 'Resolved with true');
  await dialogCount(page, 0);

  await button(stage, 'Delete a file').click();
  await hasFocus(button(page, 'Keep'));
  await page.keyboard.press('Escape');
  await hasText(stage.locator('output'), 'Resolved with undefined');
});

example('styling', 'drop-in', async (page, stage) => {
  await page.evaluate(() => {
    window.played = [];
    addEventListener('animationstart', ({ animationName }) =>
      window.played.push(animationName),
    );
  });
  await button(stage, 'Drop in').click();
  await page.locator('.drop-in[data-state="open"]').waitFor();
  await audit(page);
  await button(page, 'Close').click();
  await dialogCount(page, 0);
  await eventually(async () => {
    const played = await page.evaluate(() => window.played);
    assert.deepEqual(
      played.filter((name) => name.startsWith('drop')),
      ['drop-in', 'drop-out'],
    );
  });
});

example('styling', 'arrow', async (page, stage) => {
  const [hint, target] = [stage.locator('.hint'), button(stage, 'Launch')];
  await isBeside(hint, target, 'top', 10);
  const { width, height } = await boxOf(hint);
  const [x, y] = await hint.evaluate((element) => {
    const { left, top } = getComputedStyle(element, '::before');
    return [parseFloat(left), parseFloat(top)];
  });
  near(x, width / 2, "The arrow's x");
  near(y, height, "The arrow's y");
  await page.setViewportSize({ width: 1280, height: 400 });
  await target.evaluate((it) =>
    scrollBy(0, it.getBoundingClientRect().top - 20),
  );
  await isBeside(hint, target, 'bottom', 10);
});
