// A person at the desktop, who presses keys in a browser and listens.
import { execFileSync } from 'node:child_process';
import { launch } from '../../scripts/browsers.js';
import { speechIn } from './orca-log.mjs';

const OPTIONS = {
  chromium: { args: ['--force-renderer-accessibility'] },
  firefox: {
    firefoxUserPrefs: {
      'accessibility.force_disabled': -1,
      // In this mode, which automation turns on, the window never has real focus.
      'focusmanager.testmode': false,
    },
  },
};

export const BROWSERS = Object.keys(OPTIONS);

export async function openReader({ env, log }, name) {
  const browser = await launch(name, {
    ...OPTIONS[name],
    env,
    headless: false,
  });
  const page = await browser.newPage({ viewport: null });
  page.on('pageerror', (error) => {
    throw error;
  });
  // Orca has to get each key before the browser does, so they go through X.
  const xdotool = (...args) => execFileSync('xdotool', args, { env });

  const reader = {
    page,
    version: browser.version(),
    /** Each step since the last `visit`: what was done, what was said, and Orca's log. */
    steps: [],

    /** Returns what Orca says next, as one text. */
    async listen(action = 'wait', quietMs) {
      const text = await log.readWhenQuiet(quietMs);
      const speech = speechIn(text).join(' | ');
      reader.steps.push({ action, speech, log: text });
      return speech;
    },

    /** Presses each key, by its name in X, and returns what Orca says for the last. */
    async press(...keys) {
      let speech;
      for (const key of keys) {
        xdotool('key', key);
        // A busy browser can be slow to start, which would pass for silence.
        await page.evaluate(() => new Promise(requestAnimationFrame));
        speech = await reader.listen(key);
      }
      return speech;
    },

    /** Loads a page, and leaves the focus and Orca's cursor on its `#start`. */
    async visit(url) {
      await page.goto(url);
      await page.waitForSelector('#start');
      await log.readWhenQuiet();
      for (let attempt = 0; attempt < 5; attempt++) {
        // Only a real click takes the focus out of the address bar.
        const point = await page.evaluate(() => {
          const { x, y } = document
            .getElementById('start')
            .getBoundingClientRect();
          const top =
            window.mozInnerScreenY ?? screenY + outerHeight - innerHeight;
          return [screenX + x + 30, top + y + 20].map(
            (n) => `${Math.round(n)}`,
          );
        });
        xdotool('mousemove', ...point, 'click', '1');
        await log.readWhenQuiet();
        reader.steps = [];
        const isReady = await page.evaluate(
          () => document.hasFocus() && document.activeElement.id === 'start',
        );
        if (isReady) return;
      }
      throw new Error('The page did not get the focus.');
    },

    close: () => browser.close(),
  };
  return reader;
}
