// Builds the QUnit suite, runs it in real browsers, and lends it their input.
//
//   npm test -- [start of a path under tests/]... [--filter text] [--verbose]
//               [--browser chromium|firefox|webkit|all]... [--production]
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { BROWSERS } from '../../scripts/browsers.js';
import { serve } from '../../scripts/serve.js';
import { buildSuite } from './build.mjs';
import { findTestFiles } from './files.mjs';
import { runSession } from './session.mjs';

const TMP = join(import.meta.dirname, '../tmp');

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    browser: { type: 'string', multiple: true, default: ['chromium'] },
    filter: { type: 'string', default: '' },
    production: { type: 'boolean' },
    verbose: { type: 'boolean' },
  },
});
const browsers = values.browser.includes('all') ? BROWSERS : values.browser;
const mode = values.production ? 'production' : 'development';
// Most tests need the assertions and hints that production leaves out.
const everything = values.production ? ['smoke'] : [];
const files = findTestFiles(positionals.length ? positionals : everything);
const counts = { passed: 0, failed: 0, skipped: 0 };

function record(browserName, { name, status, details, ms }) {
  counts[status in counts ? status : 'skipped']++;
  if (status !== 'passed' || values.verbose)
    console.log(`${status} [${browserName}] ${name}${ms ? ` (${ms} ms)` : ''}`);
  for (const detail of details) console.log(detail.replace(/^/gm, '    '));
}

mkdirSync(TMP, { recursive: true });
const outDir = mkdtempSync(join(TMP, 'suite-'));
process.on('exit', () => rmSync(outDir, { recursive: true }));
await buildSuite({ files, mode, outDir });

const server = await serve(outDir);
const query = new URLSearchParams({ filter: values.filter });
if (values.verbose) query.set('verbose', 'true');
// All at once, since a browser spends most of its time waiting for frames.
await Promise.all(
  browsers.map(async (name) => {
    const url = `${server.origin}/tests/index.html?${query}`;
    const start = Date.now();
    await runSession(name, url, (result) => record(name, result));
    console.log(`${name} took ${Math.round((Date.now() - start) / 1000)} s`);
  }),
);
server.close();

console.log(
  `${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`,
);
process.exitCode = counts.failed || !counts.passed ? 1 : 0;
