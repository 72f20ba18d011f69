// Tests the built manual in a real browser.
// node tests/run.mjs [--filter pattern] [--browser firefox]
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { launch, openPage } from '../../scripts/browsers.js';
import { inParallel } from '../../scripts/pool.js';
import { check, summarize } from '../../scripts/report.js';
import { serve } from '../../scripts/serve.js';
import examples from './examples.mjs';
import pages from './pages.mjs';
import playground from './playground.mjs';
import popups from './popups.mjs';
import reading from './reading.mjs';
import recipes from './recipes.mjs';
import search from './search.mjs';
import site from './site.mjs';

const { values } = parseArgs({
  options: {
    browser: { type: 'string' },
    filter: { type: 'string', default: '' },
  },
});

// Serving the parent folder puts the build under a sub-path.
const server = await serve(fileURLToPath(new URL('..', import.meta.url)));
const base = `${server.origin}/dist/`;
const browser = await launch(values.browser);

async function run(test) {
  const page = await openPage(browser, test.options);
  const problems = [];
  page.setDefaultTimeout(30_000);
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (/error|warning/.test(message.type())) problems.push(message.text());
  });
  page.on('request', (request) => {
    const url = request.url();
    if (!url.startsWith(base) && !url.startsWith('data:')) {
      problems.push(`${url} is outside the build`);
    }
  });
  try {
    await page.goto(`${base}#/${test.url}`);
    await page.locator('main h1').waitFor();
    await page.evaluate(() => document.fonts.ready.then(() => {}));
    await test.check(page);
  } finally {
    await page.close();
    // These usually explain a failed check, so they are reported in its place.
    assert.deepEqual(problems, []);
  }
}

const tests = [
  ...pages,
  ...examples,
  ...popups,
  ...recipes,
  ...playground,
  ...reading,
  ...search,
  ...site,
].filter(({ name }) => new RegExp(values.filter).test(name));
await inParallel(tests, (test) => check(test.name, () => run(test)));

await browser.close();
server.close();
summarize();
