// Playwright drives only its own build of WebKit. This gives a system's
// WebKitGTK the part of Playwright's interface that the tests use.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { SCREEN_CENTRE, startDriver } from './driver.js';
import { createKeyboard, createMouse } from './input.js';

const RESIZE_ATTEMPTS = 20;

function createPage(send) {
  const perform = (type, id, actions) =>
    send('POST', '/actions', { actions: [{ type, id, actions }] });

  const evaluate = (callback, argument = null) =>
    send('POST', '/execute/sync', {
      script: `return (${callback})(...arguments)`,
      args: [argument],
    });

  /** WebDriver sizes the window, toolbar included, and the page follows later. */
  async function setViewportSize({ width, height }) {
    for (let attempt = 0; attempt < RESIZE_ATTEMPTS; attempt++) {
      const inner = await evaluate(async () => {
        await new Promise((resolve) => setTimeout(resolve, 100));
        return { width: innerWidth, height: innerHeight };
      });
      if (inner.width === width && inner.height === height) return;
      const outer = await send('GET', '/window/rect');
      // The page is as wide as the window, once it has caught up.
      if (inner.width !== outer.width) continue;
      await send('POST', '/window/rect', {
        ...SCREEN_CENTRE,
        width,
        height: height + outer.height - inner.height,
      });
    }
    throw new Error(`WebKit's window cannot be ${width} by ${height}.`);
  }

  return {
    keyboard: createKeyboard(perform),
    mouse: createMouse(perform),
    evaluate,
    setViewportSize,
    goto: (url) => send('POST', '/url', { url }),
    close: () => send('POST', '/url', { url: 'about:blank' }),
    async screenshot({ path }) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, await send('GET', '/screenshot'), 'base64');
    },
  };
}

/** Starts the browser. It has one window, so open one page at a time. */
export async function launchWebKitGTK(executablePath) {
  const driver = await startDriver(executablePath);
  const { sessionId } = await driver.send('POST', '/session', {
    capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } },
  });
  const send = (method, path, body) =>
    driver.send(method, `/session/${sessionId}${path}`, body);

  return {
    async newPage({ viewport }) {
      const page = createPage(send);
      await page.setViewportSize(viewport);
      return page;
    },
    close: async () => driver.stop(),
  };
}
