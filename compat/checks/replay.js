import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { check } from '../../scripts/report.js';
import { workspace } from '../shell.js';
import { visit } from './visit.js';

const replayedText = (page, selector) =>
  page.evaluate((it) => {
    const rrweb = window.rrwebSnapshot;
    const { iframe } = rrweb.rebuildIntoSandboxedIframe(
      rrweb.snapshot(document),
      {
        root: document.body,
        mirror: rrweb.createMirror(),
        cache: rrweb.createCache(),
      },
    );
    const { textContent } = iframe.contentDocument.querySelector(it);
    iframe.remove();
    return textContent;
  }, selector);

export async function checkReplay(app) {
  const { resolve } = createRequire(join(workspace, 'test-app/package.json'));
  for (const [path, selector, text] of [
    ['/', '#first', 'Hello'],
    ['/layers', '.tipped', 'Hover'],
  ])
    await check(`${app.label}: rrweb can replay ${path}`, () =>
      visit(app, path, async (page) => {
        await page.waitForSelector(selector);
        await page.addScriptTag({ path: resolve('rrweb-snapshot') });
        assert.equal(await replayedText(page, selector), text);
      }),
    );
}
