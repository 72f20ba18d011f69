// Measures ember-aloft beside Tether, Floating UI and tippy.js.
//
//   npm run bench -- [--only positioning,busy] [--counts 1,30,300,3000] [--save]
import { writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launch } from '../../scripts/browsers.js';
import { serve } from '../../scripts/serve.js';
import { buildPage, outDir } from './build.mjs';
import * as cases from './cases.mjs';
import { print } from './format.mjs';
import { medians, openProbe } from './probe.mjs';
import { LIBRARIES, tablesOf } from './report.mjs';
import { BUNDLES, sizeOf } from './sizes.mjs';

const COMPONENTS = [
  '<EmberWormhole>',
  '<ModalDialog>',
  '<TetherDialog>',
  '<EmberTether>',
  'tether modifier',
];

const BUSY = {
  'A ticking clock, 100 tethers': ['clock', 100],
  '2,000 attribute changes, 1 tether': ['attributes', 1],
  '2,000 attribute changes, 100 tethers': ['attributes', 100],
  'An unrelated scroller, 100 tethers': ['scroller', 100],
};

const { values } = parseArgs({
  options: {
    counts: { type: 'string' },
    only: { type: 'string' },
    save: { type: 'boolean' },
  },
});
const counts = values.counts?.split(',').map(Number) ?? [1, 30, 300, 3000];
const libraries = Object.keys(LIBRARIES);

async function each(keys, measure) {
  const results = {};
  for (const key of keys) results[key] = await measure(key);
  return results;
}

/** Every case gets a page of its own, so that none pays for another. */
async function run(name, ...args) {
  console.error(`Measuring ${[name, ...args].join(' ')}`);
  const probe = await openProbe(browser, server.origin);
  return cases[name](probe, ...args).finally(() => probe.page.close());
}

const PARTS = {
  positioning: () =>
    each(counts, (count) =>
      each(libraries, (library) => run('positioning', library, count)),
    ),
  firstMount: () =>
    each(
      counts.filter((count) => count <= 300),
      (count) =>
        each(['aloft', 'tether', 'floating'], async (library) => {
          const pages = await each([1, 2, 3], () =>
            run('firstMount', library, count),
          );
          return medians(Object.values(pages));
        }),
    ),
  pageScroll: () =>
    each(libraries, (library) => run('pageScroll', library, 300)),
  busy: () =>
    each(Object.keys(BUSY), (name) =>
      each(['aloft', 'floating', 'none'], (library) =>
        run('busyPage', library, ...BUSY[name]),
      ),
    ),
  idle: () => run('idle'),
  modifier: () => each(counts, (count) => run('emberMount', count)),
  tooltips: () =>
    each(['aloft', 'tippy', 'none'], (name) =>
      run('closedTooltips', name, 1000),
    ),
  modal: () => run('modal'),
  cycles: () => each(COMPONENTS, (name) => run('cycles', name)),
  sizes: () => each(Object.keys(BUNDLES), sizeOf),
};

const parts = values.only?.split(',') ?? Object.keys(PARTS);
if (!parts.every((part) => Object.hasOwn(PARTS, part)))
  throw new Error(
    `--only is "${values.only}". Use some of ${Object.keys(PARTS)}.`,
  );
if (!counts.every((count) => Number.isInteger(count) && count > 0))
  throw new Error(
    `--counts is "${values.counts}". Use whole numbers, as in 1,30,300.`,
  );
if (values.save && (values.only || values.counts))
  throw new Error('--save needs a whole run. Leave out --only and --counts.');

await buildPage();
const server = await serve(outDir);
const browser = await launch();

try {
  const report = {
    command: 'npm run bench',
    hardware: `Chromium ${browser.version()}, headless; ${cpus().length} cores of ${cpus()[0].model}; ${Math.round(totalmem() / 2 ** 30)} GB`,
    tables: tablesOf(await each(parts, (part) => PARTS[part]())),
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
