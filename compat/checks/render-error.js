import assert from 'node:assert/strict';
import { check } from '../../scripts/report.js';
import { visit } from './visit.js';

export function checkRenderError(app) {
  return check(
    `${app.label}: an error in a modal's block is the app's own`,
    () =>
      visit(app, '/layers', async (page) => {
        await page.evaluate(() => {
          window.errors = [];
          // Ember logs where the error came from.
          console.error = () => {};
          for (const type of ['error', 'unhandledrejection'])
            addEventListener(type, (event) => {
              event.preventDefault();
              window.errors.push((event.error ?? event.reason).message);
            });
        });
        await page.click('.break');
        await page.waitForFunction(() => window.errors.length);
        await page.evaluate(() => new Promise(requestAnimationFrame));
        assert.deepEqual(await page.evaluate(() => window.errors), [
          "The app's own error",
        ]);
        // This fails if the page is covered or inert.
        await page.click('.open', { trial: true, timeout: 5000 });
      }),
  );
}
