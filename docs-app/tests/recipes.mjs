// The recipes, each worked as a reader would.
import assert from 'node:assert/strict';
import {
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
  PHONE,
} from './helpers.mjs';

const tests = [];
export default tests;

const example = (...args) => tests.push(exampleTest(...args));

example('modal-dialogs', 'unsaved-changes', async (page, stage) => {
  const [opener, field] = [
    button(stage, 'Edit the note'),
    page.getByLabel('Text'),
  ];
  await opener.click();
  await hasFocus(field);
  await page.keyboard.press('Escape');
  await dialogCount(page, 0);

  await opener.click();
  await field.fill('Bring a hat');
  await page.keyboard.press('Escape');
  await hasFocus(button(page, 'Keep editing'));
  await audit(page);
  await page.keyboard.press('Escape');
  await dialogCount(page, 1);
  await hasFocus(field);
  assert.equal(await field.inputValue(), 'Bring a hat');

  await page.mouse.click(20, 400);
  await button(page, 'Discard').click();
  await dialogCount(page, 0);
  await hasFocus(opener);
  await hasText(stage.locator('output'), 'Bring gloves');

  await opener.click();
  await field.fill('Bring a hat');
  await page.keyboard.press('Enter');
  await hasText(stage.locator('output'), 'Bring a hat');
});

example('modal-dialogs', 'drawer-or-sheet', async (page, stage) => {
  const modal = page.getByRole('dialog', { name: 'Filters' });
  await button(stage, 'Filters').click();
  await hasFocus(page.getByLabel('Launch site'));
  await page.keyboard.type('Bagan');
  await eventually(async () => {
    const { right, height } = await boxOf(modal);
    near(right, 1280, 'The right edge');
    near(height, 800, 'The height');
  });
  await audit(page);

  await page.setViewportSize(PHONE);
  await eventually(async () => {
    const { top, bottom, width } = await boxOf(modal);
    near(bottom, PHONE.height, 'The bottom edge');
    near(width, PHONE.width, 'The width');
    assert.ok(top > PHONE.height / 2, 'It is as tall as its content');
  });
  assert.equal(await page.getByLabel('Launch site').inputValue(), 'Bagan');
  await button(modal, 'Close').click();
  await dialogCount(page, 0);
});

example('modal-dialogs', 'toasts', async (page, stage) => {
  const [toast, send] = [page.locator('.toast'), button(page, 'Send')];
  await button(stage, 'Invite the crew').click();
  await send.click();
  await toast.waitFor();
  await audit(page);
  await button(toast, 'Dismiss').click();
  await toast.waitFor({ state: 'detached' });
  await dialogCount(page, 1);

  await send.press('Enter');
  await toast.waitFor();
  await page.keyboard.press('Tab');
  await hasFocus(button(toast, 'Dismiss'));
  await page.keyboard.press('Enter');
  await toast.waitFor({ state: 'detached' });
  await page.keyboard.press('Escape');
  await dialogCount(page, 0);
});

example('modal-dialogs', 'command-palette', async (page, stage) => {
  const [opener, field] = [
    button(stage, 'Commands'),
    page.getByRole('combobox'),
  ];
  await opener.click();
  await hasFocus(field);
  await audit(page);
  await page.keyboard.press('Escape');
  await dialogCount(page, 0);

  await opener.click();
  await field.fill('zeppelin');
  await hasText(page.locator('.palette [role="status"]'), 'No such command.');
  await page.keyboard.press('Enter');
  await field.fill(' THE ');
  await page.keyboard.press('ArrowDown');
  await hasText(
    page.getByRole('option', { selected: true }),
    'Invite the crew',
  );
  await page.keyboard.press('Enter');
  await hasText(stage.locator('output'), 'Invite the crew');
  await dialogCount(page, 0);
  await hasFocus(opener);

  await opener.click();
  await page.getByRole('option', { name: 'Check the wind' }).click();
  await hasText(stage.locator('output'), 'Check the wind');
});

example('menu', 'row-menus', async (page, stage) => {
  const trigger = (site) => button(stage, `Actions for ${site}`);
  const hasSites = (sites) =>
    eventually(async () =>
      assert.deepEqual(
        await stage.locator('td:first-child').allInnerTexts(),
        sites,
      ),
    );
  await trigger('Bagan').click();
  await isBeside(
    page.getByRole('menu'),
    trigger('Bagan'),
    'bottom',
    4,
    'right',
  );
  await item(page, 'Duplicate').click();
  await hasSites(['Bagan', 'Bristol', 'Luxor', 'Bagan']);

  await trigger('Bristol').press('ArrowUp');
  await hasFocus(item(page, 'Delete'));
  await page.keyboard.press('Enter');
  const question = page.getByRole('alertdialog', {
    name: 'Delete the flight from Bristol?',
  });
  await button(question, 'Delete').click();
  await hasSites(['Bagan', 'Luxor', 'Bagan']);
  await hasFocus(trigger('Luxor'));
});

example('popover', 'popover-in-form', async (page, stage) => {
  const [field, output] = [
    page.getByLabel('How many?'),
    stage.locator('output'),
  ];
  await stage.getByLabel('Launch site').press('Enter');
  await hasText(output, '2 seats from Bristol');

  await button(stage, 'Seats: 2').click();
  await hasFocus(field);
  await isBeside(
    page.getByRole('dialog'),
    button(stage, 'Seats: 2'),
    'bottom',
    10,
  );
  await audit(page);
  await field.fill('4');
  await page.keyboard.press('Enter');
  await hasText(output, '4 seats from Bristol');

  await field.fill('5');
  await button(page, 'Done').click();
  await hasFocus(button(stage, 'Seats: 5'));
  await button(stage, 'Find flights').click();
  await hasText(output, '5 seats from Bristol');
});

example('styling', 'tailwind', async (page, stage) => {
  await button(stage, 'Open with utilities').click();
  const modal = page.locator('.aloft-modal[data-state="open"]');
  const style = await modal.evaluate((element) => {
    const { width, paddingLeft, borderTopLeftRadius } =
      getComputedStyle(element);
    return [width, paddingLeft, borderTopLeftRadius];
  });
  assert.deepEqual(style, ['320px', '32px', '24px']);
  await audit(page);
  await button(modal, 'Good').click();
  await dialogCount(page, 0);
});
