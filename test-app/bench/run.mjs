// Measures ember-aloft beside the browser's own overlays, Tether, Floating UI and
// tippy.js. `options.mjs` lists the options.
import { writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { format } from 'prettier';
import { launch } from '../../scripts/browsers.js';
import { serve } from '../../scripts/serve.js';
import { buildPages } from './build.mjs';
import * as cases from './cases.mjs';
import { print } from './format.mjs';
import { readOptions } from './options.mjs';
import { overlays } from './overlays/acts.mjs';
import { growth } from './overlays/growth.mjs';
import { medians, openProbe, takeTurns } from './probe.mjs';
import { printProfiles } from './profile.mjs';
import { LIBRARIES, tablesOf } from './report.mjs';
import { BUNDLES, sizeOf } from './sizes.mjs';

const outDir = join(import.meta.dirname, '../tmp/bench');

const PAGES = {
  tethers: 'bench/index.html',
  overlays: 'bench/overlays/index.html',
};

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

const OVERLAY_CASES = { overlays, growth };

const libraries = Object.keys(LIBRARIES);
const profiles = [];

async function each(keys, measure) {
  const results = {};
  for (const key of keys) results[key] = await measure(key);
  return results;
}

/** Runs a case for each of `keys`. Each gets a page of its own, so that none pays for another. */
async function compare(name, keys, ...args) {
  const seconds = Math.round(process.uptime());
  console.error(`${seconds} s: ${[name, keys, ...args].join(' ')}`);
  const url = `${server.origin}/${name in OVERLAY_CASES ? PAGES.overlays : PAGES.tethers}`;
  const probes = [];
  let results = [];
  for (const key of keys) {
    const isProfiled = options.profile && key === 'aloft';
    const probe = await openProbe(browser, url, isProfiled && profiles);
    probes.push(probe);
    results.push(
      await (OVERLAY_CASES[name] ?? cases[name])(probe, key, ...args),
    );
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
  overlays: () =>
    each(options.nodes, (nodes) =>
      compare('overlays', ['aloft', 'native'], nodes, options.acts),
    ),
  growth: () =>
    each(options.growth, (name) =>
      compare('growth', ['aloft', 'control'], name),
    ),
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
  cycles: () => each(COMPONENTS, (name) => run('cycles', name)),
  sizes: () => each(Object.keys(BUNDLES), sizeOf),
};

const options = readOptions(Object.keys(PARTS));
const { parts, counts } = options;

await buildPages(Object.values(PAGES), { outDir, minify: !options.profile });
const server = await serve(outDir);
const browser = await launch();

try {
  const report = {
    command: 'npm run bench',
    hardware: `Chromium ${browser.version()}, headless; ${cpus().length} cores of ${cpus()[0].model}; ${Math.round(totalmem() / 2 ** 30)} GB`,
    tables: tablesOf(await each(parts, (part) => PARTS[part]())),
  };
  print(report);
  // The first profile is of the warm-up.
  if (options.profile) printProfiles(profiles.slice(1));
  console.error(`\nThis took ${Math.round(process.uptime())} s.`);
  if (options.save) {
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
