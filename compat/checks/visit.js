import assert from 'node:assert/strict';
import { join } from 'node:path';
import { openPage } from '../../scripts/browsers.js';
import { serve } from '../../scripts/serve.js';

export function serveApp(app, policy) {
  return serve(join(app.folder, 'dist'), {
    single: true,
    setHeaders(response) {
      if (policy) response.setHeader('Content-Security-Policy', policy);
    },
  });
}

/**
 * Opens a path of a built app and calls `use(page)`. It fails if the page
 * throws or logs an error, as it does for a violation of its policy.
 */
export async function visit(app, path, use, policy) {
  const server = await serveApp(app, policy);
  try {
    await visitUrl(app, server.origin + path, use);
  } finally {
    server.close();
  }
}

export async function visitUrl({ browser }, address, use) {
  const page = await openPage(browser);
  const errors = [];
  page.setDefaultTimeout(30_000);
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    const { url } = message.location();
    if (message.type() === 'error' && !url.endsWith('/favicon.ico'))
      errors.push(`${message.text()} (${url})`);
  });
  try {
    await page.goto(address, { timeout: 120_000 });
    await use(page);
  } catch (error) {
    errors.push(error.message);
  } finally {
    await page.close();
  }
  assert.ok(!errors.length, errors.join('\n'));
}
