// Installs the packed addon in real apps outside the workspace, and tests them.
//
//   node compat/run.js [--keep] [3.28] [4.12] [5.12] [6.4] [6.12] [7] [types]
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launch } from '../scripts/browsers.js';
import { inParallel } from '../scripts/pool.js';
import { check, summarize } from '../scripts/report.js';
import { checkCrowd } from './checks/crowd.js';
import { checkPackage } from './checks/package.js';
import { checkPage } from './checks/page.js';
import { checkRehydration } from './checks/rehydration.js';
import { checkServer } from './checks/server.js';
import { checkSuite } from './checks/suite.js';
import { buildApp, install, writeApp, writeTypesProject } from './project.js';
import { release } from './release.js';
import { scenarios, typesConsumers } from './scenarios.js';
import { sh } from './shell.js';

const { values, positionals } = parseArgs({
  options: { keep: { type: 'boolean' } },
  allowPositionals: true,
});
const all = [...scenarios, ...typesConsumers];
const names = [...new Set(all.map(({ name }) => name))];
const unknown = positionals.find((name) => !names.includes(name));
if (unknown) {
  console.error(`Unknown scenario "${unknown}". Use: ${names.join(', ')}.`);
  process.exit(1);
}
const chosen = all.filter(
  ({ name }) => !positionals.length || positionals.includes(name),
);

async function testApp(folder, scenario, sources, browser) {
  const { name, build, mode = 'development' } = scenario;
  const label = `Ember ${name}`;
  writeApp(folder, scenario);
  const isBuilt =
    (await check(`${label}: installs (${scenario.install})`, () =>
      install(folder, scenario, sources),
    )) &&
    (await check(`${label}: builds (${build}, ${mode})`, () =>
      buildApp(folder, scenario),
    ));
  if (!isBuilt) return;

  const app = { ...scenario, label, folder, browser };
  await checkSuite(app);
  await checkPage(app);
  await checkCrowd(app);
  for (const checkMore of scenario.checks ?? []) await checkMore(app);
  if (!app.server) return;
  await checkServer(app);
  await checkRehydration(app);
}

function testTypes(folder, scenario, sources) {
  writeTypesProject(folder, scenario);
  return check(
    `types, Ember ${scenario.version}: right uses pass and wrong uses fail`,
    async () => {
      await install(folder, scenario, sources);
      await sh('npx ember-tsc', folder);
    },
  );
}

const temp = realpathSync(mkdtempSync(join(tmpdir(), 'ember-aloft-')));
const browser = await launch();
try {
  let sources;
  if (
    await check('package: packs', async () => (sources = await release(temp)))
  ) {
    await checkPackage(sources.tarball);
    await inParallel(chosen, (scenario) => {
      const folder = join(temp, scenario.name + (scenario.version ?? ''));
      mkdirSync(folder);
      const test = scenario.build ? testApp : testTypes;
      return test(folder, scenario, sources, browser);
    });
  }
} finally {
  await browser.close();
  if (values.keep) console.log(`The apps are in ${temp}`);
  else rmSync(temp, { recursive: true, force: true });
}
summarize();
