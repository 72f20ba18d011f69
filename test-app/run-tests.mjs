// Runs the built QUnit suite in real browsers, and lends it their real input.
//
//   node run-tests.mjs [--browser chromium] [--browser firefox] [--filter text]
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launch, openPage } from '../scripts/browsers.js';
import { serve } from '../scripts/serve.js';

const SILENCE_LIMIT_MS = 120_000;

const { values } = parseArgs({
  options: {
    browser: { type: 'string', multiple: true, default: ['chromium'] },
    filter: { type: 'string', default: '' },
    verbose: { type: 'boolean' },
  },
});
const counts = { passed: 0, failed: 0, skipped: 0 };

function record(browserName, { name, status, details }) {
  counts[status in counts ? status : 'skipped']++;
  if (status === 'failed' || values.verbose)
    console.log(`${status} [${browserName}] ${name}`);
  for (const detail of details) console.log(detail.replace(/^/gm, '    '));
}

async function runIn(browserName, origin) {
  const browser = await launch(browserName);
  const page = await openPage(browser);
  let session, watchdog;

  await new Promise((done, fail) => {
    watchdog = setTimeout(
      () => fail(new Error(`${browserName} stopped reporting.`)),
      SILENCE_LIMIT_MS,
    );
    const commands = {
      done,
      result(result) {
        watchdog.refresh();
        record(browserName, result);
      },
      input: ({ device, method, args }) => page[device][method](...args),
      async devtools({ method, params }) {
        session ??= await page.context().newCDPSession(page);
        return session.send(method, params);
      },
    };
    if (values.verbose) {
      page.on('console', (message) => console.log(message.text()));
      page.on('pageerror', (error) => console.log(error));
    }
    const query = new URLSearchParams({ filter: values.filter });
    page
      .exposeFunction('runner', (command, data) => commands[command](data))
      .then(() => page.goto(`${origin}/tests/index.html?${query}`))
      .catch(fail);
  }).finally(() => {
    clearTimeout(watchdog);
    return browser.close();
  });
}

const server = await serve(join(import.meta.dirname, 'dist'));
try {
  for (const name of values.browser) await runIn(name, server.origin);
} finally {
  server.close();
}

console.log(
  `${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`,
);
process.exitCode = counts.failed || !counts.passed ? 1 : 0;
