import assert from 'node:assert/strict';
import {
  audit,
  boxOf,
  button,
  dialogCount,
  eventually,
  hasFocus,
  hasText,
  isBeside,
  near,
} from './helpers.mjs';

const tests = [];
export default tests;

function example(url, name, check) {
  tests.push({
    name: `example: ${name}`,
    example: name,
    url,
    async check(page) {
      const stage = page.locator(`[data-example="${name}"] > :first-child`);
      await stage.evaluate((element) =>
        element.scrollIntoView({ block: 'center' }),
      );
      await check(page, stage);
    },
  });
}

// Content that is rendered at the end of the body is outside any landmark.
const AT_END_OF_BODY = { rules: { region: { enabled: false } } };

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

example('modal-dialogs', 'confirm-dialog', async (page, stage) => {
  await button(stage, 'Discard drafts').click();
  await hasFocus(button(page.getByRole('alertdialog'), 'Keep them'));
  await audit(page);
  await page.mouse.click(20, 400);
  await button(page, 'Keep them').click();
  await dialogCount(page, 0);
  await hasText(stage.locator('output'), '3 drafts');

  await button(stage, 'Discard drafts').click();
  await button(page, 'Discard').click();
  await hasText(stage.locator('output'), '0 drafts');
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
  const { top, left, width, height } = await boxOf(page.getByRole('dialog'));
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
  await page.getByRole('menuitem', { name: '06:30' }).click();
  await hasText(last.locator('b'), '06:30');
  await dialogCount(page, 1);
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

example('styling', 'drawer', async (page, stage) => {
  await page.evaluate(() => {
    window.played = [];
    addEventListener('animationstart', ({ animationName }) =>
      window.played.push(animationName),
    );
  });
  await button(stage, 'Open the drawer').click();
  await page.locator('.drawer[data-state="open"]').waitFor();
  await audit(page);
  await button(page, 'Close').click();
  await dialogCount(page, 0);
  await eventually(async () => {
    const played = await page.evaluate(() => window.played);
    assert.deepEqual(
      played.filter((name) => name.startsWith('drawer')),
      ['drawer-in', 'drawer-out'],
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

const item = (page, name) => page.getByRole('menuitem', { name });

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
  await button(stage, 'Share').click();
  await button(page.getByRole('dialog', { name: 'Share' }), 'Done').click();
  await hasFocus(button(stage, 'Share'));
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
  await page.keyboard.press('Enter');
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
  await page.keyboard.press('Space');
  await hasFocus(page.getByRole('menuitemcheckbox', { checked: false }));
  await item(page, 'Archive').click();
  await hasText(stage.locator('output'), 'Archived');
  await hasFocus(trigger);

  await page.evaluate(() => (window.isSamePage = true));
  await trigger.press('ArrowUp');
  await hasFocus(item(page, 'Settings'));
  await page.keyboard.press('Enter');
  await hasText(page.locator('h1'), 'Configuration');
  await page.locator('.aloft-menu').waitFor({ state: 'detached' });
  assert.ok(await page.evaluate(() => window.isSamePage));
});

example('menu', 'context-menu', async (page, stage) => {
  const [area, menu] = [stage.locator('.area'), page.getByRole('menu')];
  const { x, y } = await boxOf(area);
  for (const left of [x, x - 100]) {
    await page.mouse.click(left, y, { button: 'right' });
    await eventually(async () => near((await boxOf(menu)).left, left, 'Left'));
    near((await boxOf(menu)).top, y, 'The top edge');
  }
  await audit(page, AT_END_OF_BODY);
  await page.keyboard.press('m');
  await page.keyboard.press('Enter');
  await hasText(stage.locator('output'), 'Measure from here');
  await hasFocus(area);
});
