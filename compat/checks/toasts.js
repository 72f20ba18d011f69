import assert from 'node:assert/strict';
import { check } from '../../scripts/report.js';
import { visit } from './visit.js';

/** For each addon: the button that raises a toast, the toast, and what dismisses it. */
const ADDONS = {
  'ember-cli-notifications': [
    '#notify',
    '.c-notification',
    '.c-notification__close',
  ],
  'ember-cli-flash': ['#flash', '.flash-message', '.flash-message'],
};

export async function checkToasts(app) {
  for (const [name, [raise, toast, dismiss]] of Object.entries(ADDONS))
    await check(`${app.label}: a toast of ${name} works over a modal`, () =>
      visit(app, '/toasts', async (page) => {
        await page.click('#open');
        // The second toast finds the addon's container already in use.
        for (let round = 0; round < 2; round++) {
          await page.click(raise);
          await page.click(dismiss, { timeout: 10_000 });
          await page.waitForSelector(toast, { state: 'detached' });
        }
        assert.ok(await page.isVisible('.ember-modal-dialog'), 'It closed.');
        for (const blocked of ['nav', '#open'])
          assert.ok(
            await page.$eval(blocked, (it) => !!it.closest('[inert]')),
            `${blocked} is usable.`,
          );
      }),
    );
}
