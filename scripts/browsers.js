import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, firefox } from 'playwright-core';
import { fetchChromium } from './fetch-chromium.js';

const CHROMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

function onPath(names) {
  const folders = process.env.PATH.split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
}

async function launchChromium(options) {
  const executablePath = process.env.CHROME_BIN || onPath(CHROMES);
  return chromium.launch({
    // Scrollbars that take up room are among the things under test.
    ignoreDefaultArgs: ['--hide-scrollbars'],
    ...(executablePath ? { executablePath } : await fetchChromium()),
    ...options,
  });
}

function launchFirefox(options) {
  const executablePath =
    process.env.FIREFOX_BIN || onPath(['firefox', 'firefox-esr']);
  if (!executablePath) {
    throw new Error(
      'Firefox was not found. Put it on PATH, or set FIREFOX_BIN.',
    );
  }
  return firefox.launch({
    // This channel drives a stock Firefox, over WebDriver BiDi. Playwright is
    // pinned because 1.66 sends a command that Firefox ESR does not know.
    channel: 'moz-firefox',
    executablePath,
    firefoxUserPrefs: { 'widget.gtk.overlay-scrollbars.enabled': false },
    ...options,
  });
}

/** Starts a headless `chromium` or `firefox`. `options` are Playwright's. */
export function launch(name = 'chromium', options = {}) {
  if (name === 'chromium') return launchChromium(options);
  if (name === 'firefox') return launchFirefox(options);
  throw new Error(`Unknown browser "${name}". Use chromium or firefox.`);
}

/** Opens a 1280 by 800 page. `options` are Playwright's. */
export function openPage(browser, options) {
  return browser.newPage({
    viewport: { width: 1280, height: 800 },
    ...options,
  });
}
