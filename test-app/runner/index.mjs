// Builds the QUnit suite, runs it in real browsers, and lends it their input.
//
//   npm test -- [path under tests/ ...] [--browser chromium] [--browser firefox] [--filter text]
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launch, openPage } from '../../scripts/browsers.js';
import { serve } from '../../scripts/serve.js';
import { buildSuite } from './build.mjs';
import { findTestFiles } from './files.mjs';

const TMP = join(import.meta.dirname, '../tmp');
const SILENCE_LIMIT_MS = 120_000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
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
      async screenshot(name) {
        const path = join(TMP, 'screenshots', `${name}-${browserName}.png`);
        await page.screenshot({ path });
        console.log(`Saved ${path}`);
      },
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

const files = findTestFiles(positionals);
mkdirSync(TMP, { recursive: true });
const outDir = mkdtempSync(join(TMP, 'suite-'));
const server = await serve(outDir);
try {
  await buildSuite({ files, mode: 'development', outDir });
  for (const name of values.browser) await runIn(name, server.origin);
} finally {
  server.close();
  rmSync(outDir, { recursive: true });
}

console.log(
  `${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`,
);
process.exitCode = counts.failed || !counts.passed ? 1 : 0;
