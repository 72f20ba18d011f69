// Starts Orca and a browser, presses real keys, and checks what is spoken.
//
//   npm run test:speech -- [--filter text] [--browser firefox] [--repeat 5]
//                          [--no-control] [--verbose]
//
// Each flow also runs on the browser's own elements. That control decides
// nothing: it tells a fault of ours from one of Orca's or the browser's.
// Orca's whole log of each failure is kept in test-app/tmp/speech-logs.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { record, summarize } from '../../scripts/report.js';
import { serve } from '../../scripts/serve.js';
import { buildPages } from '../bench/build.mjs';
import { startDesktop } from './desktop.mjs';
import { flows } from './flows.mjs';
import { BROWSERS, openReader } from './reader.mjs';
import { findObstacle } from './requirements.mjs';

const OUT = join(import.meta.dirname, '../tmp/speech');
const LOGS = `${OUT}-logs`;

function fail(message) {
  console.error(message);
  process.exit(1);
}

const { values } = parseArgs({
  options: {
    filter: { type: 'string', default: '' },
    browser: { type: 'string', default: 'all' },
    repeat: { type: 'string', default: '1' },
    'no-control': { type: 'boolean' },
    verbose: { type: 'boolean' },
  },
});
const browser = values.browser.trim().toLowerCase();
const browsers = browser === 'all' ? BROWSERS : [browser];
const repeat = Number(values.repeat);
const filter = values.filter.trim().toLowerCase();
const chosen = flows.filter(({ name }) => name.toLowerCase().includes(filter));

if (!BROWSERS.includes(browsers[0]))
  fail(`--browser is "${values.browser}". Use ${BROWSERS.join(', ')} or all.`);
if (!Number.isInteger(repeat) || repeat < 1)
  fail(`--repeat is "${values.repeat}". Use a whole number, such as 5.`);
if (!chosen.length)
  fail(
    `No flow matches "${values.filter}". There are:\n${flows.map(({ name }) => `  ${name}`).join('\n')}`,
  );
const obstacle = findObstacle();
if (obstacle) fail(obstacle);

const transcriptOf = ({ steps }) =>
  steps
    .map(({ action, speech }) => `  ${action}: ${speech || '(silence)'}`)
    .join('\n');

/** Runs one side of a flow `repeat` times, and returns what went wrong in each. */
async function attempt(reader, { fixture, run }, side, label) {
  const errors = [];
  for (let round = 1; round <= repeat; round++) {
    await reader.visit(
      `${server.origin}/speech/index.html?fixture=${fixture}&side=${side}`,
    );
    try {
      await run(reader);
    } catch (error) {
      errors.push(`${error.message}\n${transcriptOf(reader)}`);
      writeFileSync(
        join(LOGS, `${`${label} ${side} ${round}`.replace(/\W+/g, '-')}.log`),
        reader.steps.map(({ action, log }) => `== ${action}\n${log}`).join(''),
      );
    }
    if (values.verbose) console.log(`${side}:\n${transcriptOf(reader)}`);
  }
  return errors;
}

const score = (errors) => `${repeat - errors.length} of ${repeat}`;

rmSync(LOGS, { recursive: true, force: true });
mkdirSync(LOGS, { recursive: true });
await buildPages(['speech/index.html'], { outDir: OUT });
const server = await serve(OUT);
const desktop = await startDesktop();

for (const name of browsers) {
  const reader = await openReader(desktop, name);
  console.log(`Orca with ${name} ${reader.version}`);
  for (const flow of chosen) {
    const label = `${name}, ${flow.name}`;
    const errors = await attempt(reader, flow, 'aloft', label);
    const control = values['no-control']
      ? ''
      : `; native control ${score(await attempt(reader, flow, 'native', label))}`;
    record(`${label} (${score(errors)}${control})`, [...new Set(errors)]);
  }
  await reader.close();
}
summarize();
process.exit();
