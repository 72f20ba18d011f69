// Tests the built manual in a real browser.
// node tests/run.mjs [--filter text] [--browser firefox]
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { launch, openPage } from '../../scripts/browsers.js';
import { serve } from '../../scripts/serve.js';
import examples from './examples.mjs';
import pages from './pages.mjs';
import playground from './playground.mjs';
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

async function run({ url, options, check }) {
  const page = await openPage(browser, options);
  const problems = [];
  page.setDefaultTimeout(10_000);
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
    await page.goto(`${base}#/${url}`);
    await page.locator('main h1').waitFor();
    await page.evaluate(() => document.fonts.ready.then(() => {}));
    await check(page);
  } finally {
    await page.close();
    // These usually explain a failed check, so they are reported in its place.
    assert.deepEqual(problems, []);
  }
}

const tests = [...pages, ...examples, ...playground, ...site].filter(
  ({ name }) => name.includes(values.filter),
);
let passed = 0;
for (const test of tests) {
  try {
    await run(test);
    passed++;
    console.log(`ok    ${test.name}`);
  } catch (error) {
    console.log(`FAIL  ${test.name}\n${error.stack}\n`);
  }
}

await browser.close();
server.close();
console.log(`${passed} passed, ${tests.length - passed} failed`);
process.exitCode = passed && passed === tests.length ? 0 : 1;
