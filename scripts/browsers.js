import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, firefox, webkit } from 'playwright-core';
import { fetchFromDebian, fetchFromPlaywright } from './fetch-browser.js';
import { launchWebKitGTK } from './webkit/index.js';

export const VIEWPORT = { width: 1280, height: 800 };

const CHROMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

function onPath(...names) {
  const folders = process.env.PATH.split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
}

// Scrollbars that take up room are among the things under test, in each.
const launchers = {
  chromium(options) {
    const executablePath = process.env.CHROME_BIN || onPath(...CHROMES);
    const build = executablePath
      ? { executablePath }
      : (fetchFromDebian('chromium') ?? fetchFromPlaywright('chromium'));
    return chromium.launch({
      ignoreDefaultArgs: ['--hide-scrollbars'],
      ...build,
      ...options,
    });
  },

  firefox(options) {
    const executablePath =
      process.env.FIREFOX_BIN || onPath('firefox', 'firefox-esr');
    const stock = executablePath
      ? { executablePath }
      : fetchFromDebian('firefox');
    // This channel drives a stock Firefox, over WebDriver BiDi. Playwright is
    // pinned because 1.66 sends a command that Firefox ESR does not know.
    const build = stock
      ? { channel: 'moz-firefox', ...stock }
      : fetchFromPlaywright('firefox');
    return firefox.launch({
      firefoxUserPrefs: { 'widget.gtk.overlay-scrollbars.enabled': false },
      ...build,
      ...options,
    });
  },

  webkit(options) {
    const driver = onPath('WebKitWebDriver');
    if (driver && onPath('Xvfb')) return launchWebKitGTK(driver);
    if (onPath('apt-get')) {
      throw new Error(
        'WebKit was not found. Install it with: apt-get install webkit2gtk-driver xvfb',
      );
    }
    return webkit.launch({ ...fetchFromPlaywright('webkit'), ...options });
  },
};

export const BROWSERS = Object.keys(launchers);

/** Starts one of `BROWSERS`, out of sight. `options` are Playwright's. */
export async function launch(name = 'chromium', options = {}) {
  if (!BROWSERS.includes(name))
    throw new Error(`Unknown browser "${name}". Use ${BROWSERS.join(', ')}.`);
  return launchers[name](options);
}

/** Opens a page of the size `VIEWPORT`. `options` are Playwright's. */
export function openPage(browser, options) {
  return browser.newPage({ viewport: VIEWPORT, ...options });
}
