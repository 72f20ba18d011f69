// Measures ember-aloft beside Tether, Floating UI and tippy.js.
//
//   npm run bench -- [--only positioning,busy] [--counts 1,30,300,3000] [--save]
import { writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { format } from 'prettier';
import { launch } from '../../scripts/browsers.js';
import { serve } from '../../scripts/serve.js';
import { buildPage, outDir } from './build.mjs';
import * as cases from './cases.mjs';
import { print } from './format.mjs';
import { medians, openProbe, takeTurns } from './probe.mjs';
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

/** Runs a case for each of `keys`. Each gets a page of its own, so that none pays for another. */
async function compare(name, keys, ...args) {
  const seconds = Math.round(process.uptime());
  console.error(`${seconds} s: ${[name, keys, ...args].join(' ')}`);
  const probes = [];
  let results = [];
  for (const key of keys) {
    probes.push(await openProbe(browser, server.origin));
    results.push(await cases[name](probes.at(-1), key, ...args));
  }
  if (results[0].once) results = await takeTurns(results);
  for (const { page } of probes) await page.close();
  return Object.fromEntries(keys.map((key, index) => [key, results[index]]));
}

/** Figures vary from one page to the next, so those that are held to a peer's come from three. */
async function compareThrice(...args) {
  const once = () => compare(...args);
  return medians([await once(), await once(), await once()]);
}

const run = async (name, key) => (await compare(name, [key]))[key];

const PARTS = {
  positioning: () =>
    each(counts, (count) =>
      count > 300
        ? // The peers take seconds over each frame.
          compare('positioning', ['aloft', 'none'], count)
        : compareThrice('positioning', libraries, count),
    ),
  firstMount: () =>
    each(
      counts.filter((count) => count <= 300),
      (count) =>
        compareThrice('firstMount', ['aloft', 'tether', 'floating'], count),
    ),
  pageScroll: () => compare('pageScroll', libraries, 300),
  busy: () =>
    each(Object.keys(BUSY), (name) =>
      compareThrice('busyPage', ['aloft', 'floating', 'none'], ...BUSY[name]),
    ),
  idle: () => run('idle'),
  modifier: () => each(counts, (count) => run('emberMount', count)),
  tooltips: () => compare('closedTooltips', ['aloft', 'tippy', 'none'], 1000),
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
    const filepath = join(
      import.meta.dirname,
      '../../docs-app/app/performance.json',
    );
    const json = JSON.stringify(report, null, 2);
    writeFileSync(filepath, await format(json, { filepath }));
  }
} finally {
  await browser.close();
  server.close();
}
