// Measures ember-aloft beside Tether and Floating UI.
//
//   npm run bench -- [--counts 1,30,300,3000] [--save]
import { writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launch } from '../../scripts/browsers.js';
import { serve } from '../../scripts/serve.js';
import { buildPage, outDir } from './build.mjs';
import * as cases from './cases.mjs';
import { openProbe } from './probe.mjs';
import { LIBRARIES, METHOD, print, tablesOf } from './report.mjs';
import { BUNDLES, sizeOf } from './sizes.mjs';

const COMPONENTS = [
  '<EmberWormhole>',
  '<ModalDialog>',
  '<TetherDialog>',
  '<EmberTether>',
  'tether modifier',
];

const { values } = parseArgs({
  options: {
    counts: { type: 'string', default: '1,30,300,3000' },
    save: { type: 'boolean' },
  },
});
const counts = values.counts.split(',').map(Number);
if (!counts.every((count) => Number.isInteger(count) && count > 0)) {
  throw new Error(
    `--counts is "${values.counts}". Use whole numbers, as in 1,30,300.`,
  );
}

async function each(keys, measure) {
  const results = {};
  for (const key of keys) results[key] = await measure(key);
  return results;
}

await buildPage();
const server = await serve(outDir);
const browser = await launch();

/** Every case gets a page of its own, so that none pays for another. */
async function run(name, ...args) {
  console.error(`Measuring ${[name, ...args].join(' ')}`);
  const probe = await openProbe(browser, server.origin);
  return cases[name](probe, ...args).finally(() => probe.page.close());
}

try {
  const report = {
    command: 'npm run bench',
    hardware: `Chromium ${browser.version()}, headless; ${cpus().length} cores of ${cpus()[0].model}; ${Math.round(totalmem() / 2 ** 30)} GB`,
    method: METHOD,
    tables: tablesOf({
      positioning: await each(counts, (count) =>
        each(Object.keys(LIBRARIES), (library) =>
          run('positioning', library, count),
        ),
      ),
      ember: await each(counts, (count) => run('emberMount', count)),
      idle: await run('idle'),
      cycles: await each(COMPONENTS, (name) => run('cycles', name)),
      modal: await run('modal'),
      sizes: await each(Object.keys(BUNDLES), (name) =>
        sizeOf(name),
      ),
    }),
  };
  print(report);
  if (values.save) {
    writeFileSync(
      join(import.meta.dirname, '../../docs-app/app/performance.json'),
      `${JSON.stringify(report, null, 2)}\n`,
    );
  }
} finally {
  await browser.close();
  server.close();
}
