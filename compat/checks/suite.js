import assert from 'node:assert/strict';
import { check, record } from '../../scripts/report.js';
import { visit } from './visit.js';

/** Runs the app's own QUnit tests, and counts each. */
export function checkSuite(app) {
  return check(`${app.label}: its test suite runs`, () =>
    visit(app, '/tests/index.html', async (page) => {
      await page.waitForFunction(() => window.results, null, {
        timeout: 60_000,
      });
      const results = await page.evaluate(() => window.results);
      assert.ok(results.length, 'No test was found.');
      for (const { name, errors } of results)
        record(`${app.label}: ${name}`, errors);
    }),
  );
}
