// Runs a page of tests in one browser, and carries out its commands.
// `tests/helpers/runner.js` is the other end of the socket.
import { once } from 'node:events';
import { join } from 'node:path';
import { WebSocketServer } from 'ws';
import { launch, openPage, VIEWPORT } from '../../scripts/browsers.js';

const SCREENSHOTS = join(import.meta.dirname, '../tmp/screenshots');
const SILENCE_LIMIT_MS = 120_000;

/** What a test can ask of the browser. `reset` undoes it after each test. */
function browserCommands(page, browserName) {
  const heldKeys = new Set();
  let devtools, isResized;
  return {
    input({ device, method, args }) {
      if (device === 'keyboard' && method === 'down') heldKeys.add(args[0]);
      if (device === 'keyboard' && method === 'up') heldKeys.delete(args[0]);
      return page[device][method](...args);
    },
    viewport(size) {
      isResized = true;
      return page.setViewportSize(size);
    },
    async devtools({ method, params }) {
      devtools ??= await page.context().newCDPSession(page);
      return devtools.send(method, params);
    },
    async screenshot(name) {
      const path = join(SCREENSHOTS, `${name}-${browserName}.png`);
      await page.screenshot({ path });
      console.log(`Saved ${path}`);
    },
    async reset() {
      for (const key of heldKeys) await page.keyboard.up(key);
      heldKeys.clear();
      if (isResized) await page.setViewportSize(VIEWPORT);
      isResized = false;
    },
  };
}

function answer(socket, commands) {
  socket.on('message', async (message) => {
    const { id, command, data } = JSON.parse(message);
    try {
      socket.send(JSON.stringify({ id, value: await commands[command](data) }));
    } catch (error) {
      socket.send(JSON.stringify({ id, error: error.message }));
    }
  });
}

/**
 * Calls `onResult` for each test, and with a failure if the run is cut short.
 * Only Chromium's driver reports a crash, but in any browser the socket closes.
 */
export async function runSession(browserName, url, onResult) {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  let running = 'before the first test';
  let browser, watchdog;

  try {
    browser = await launch(browserName);
    const page = await openPage(browser);
    await new Promise((done, fail) => {
      const failWith = (message) => () => fail(new Error(message));
      watchdog = setTimeout(
        failWith('The tab stopped reporting.'),
        SILENCE_LIMIT_MS,
      );
      server.once('connection', (socket) => {
        socket.on('error', fail);
        socket.on('close', failWith('The tab crashed, or left the page.'));
        answer(socket, {
          ...browserCommands(page, browserName),
          start(name) {
            running = name;
            watchdog.refresh();
          },
          result: onResult,
          log: console.log,
          done,
        });
      });
      const address = new URL(url);
      address.searchParams.set('runner', server.address().port);
      page.goto(address.href, { timeout: 0 }).catch(fail);
    });
  } catch (error) {
    const details = [error.message, 'No later test was run.'];
    onResult({ name: running, status: 'failed', details });
  } finally {
    clearTimeout(watchdog);
    await browser?.close();
    server.close();
  }
}
