// Ends a tab's process in the middle of a test, in each browser.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { BROWSERS } from '../../scripts/browsers.js';
import { check, summarize } from '../../scripts/report.js';
import { runSession } from './session.mjs';

const TAB_PROCESS = /--type=renderer|-contentproc .* tab$|WebKitWebProcess/;

const PAGE = `<!doctype html>
  <script src="/qunit.js"></script>
  <script type="module">
    import { reportToRunner } from '/runner.js';
    reportToRunner(QUnit);
    QUnit.module('tab');
    QUnit.test('survives', (assert) => assert.ok(true));
    QUnit.test('crashes', () => fetch('/crash'));
  </script>`;

const SCRIPTS = {
  '/qunit.js': '../node_modules/qunit/qunit/qunit.js',
  '/runner.js': '../tests/helpers/runner.js',
};

/** Ends the tabs among this process's own descendants. */
function crashTabs() {
  const processes = execFileSync('ps', ['-Awwo', 'pid=,ppid=,args='])
    .toString()
    .matchAll(/^ *(\d+) +(\d+) (.*)/gm);
  const rows = [...processes];
  const family = new Set([String(process.pid)]);
  for (const parent of family) {
    for (const [, pid, , command] of rows.filter((row) => row[2] === parent)) {
      family.add(pid);
      if (TAB_PROCESS.test(command)) process.kill(pid, 'SIGKILL');
    }
  }
}

const server = createServer(({ url }, response) => {
  if (url === '/crash') return crashTabs();
  const script = SCRIPTS[url];
  response.setHeader('Content-Type', script ? 'text/javascript' : 'text/html');
  response.end(script ? readFileSync(new URL(script, import.meta.url)) : PAGE);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const url = `http://127.0.0.1:${server.address().port}/`;

for (const browser of BROWSERS) {
  await check(
    `${browser}: a crash fails the test that was running`,
    async () => {
      const results = [];
      await runSession(browser, url, ({ name, status, details }) =>
        results.push([name, status, details[0]]),
      );
      assert.deepEqual(results, [
        ['tab > survives', 'passed', undefined],
        ['tab > crashes', 'failed', 'The tab crashed, or left the page.'],
      ]);
    },
  );
}
server.closeAllConnections();
server.close();
summarize();
