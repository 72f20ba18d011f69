import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '../../scripts/report.js';
import { sh } from '../shell.js';
import { visit } from './visit.js';

const ONCE = {
  '/with-root': [
    '#early > .sent',
    '#late > .sent:first-of-type',
    '#late > .sent:nth-of-type(2)',
    '#modal-overlays',
    '#modal-overlays .ember-modal-dialog',
    'h1',
  ],
  '/without-root': [
    '#modal-overlays',
    '#modal-overlays h1',
    'h1',
    '.sent',
    '#unseen',
    '#static > #unseen',
  ],
};
const SENT = ['awaited', 'in place', 'tethered', 'to early', 'to late'];

/** Looks at the live page, or else at `html`, where no script has run. */
async function assertOneCopy(page, url, html) {
  const { counts, sent } = await page.evaluate(
    ([selectors, html]) => {
      const root = html
        ? new DOMParser().parseFromString(html, 'text/html')
        : document;
      return {
        counts: selectors.map((it) => [it, root.querySelectorAll(it).length]),
        sent: [...root.querySelectorAll('.sent')].map((it) =>
          it.textContent.trim(),
        ),
      };
    },
    [ONCE[url], html],
  );
  assert.deepEqual(
    counts.filter(([, count]) => count !== 1),
    [],
  );
  if (url === '/with-root') assert.deepEqual(sent.sort(), SENT);
}

/** Without `serialize`, FastBoot's pages are drawn afresh when the app boots. */
export function renderPages(app, urls, { serialize } = {}) {
  const script = join(import.meta.dirname, 'render.js');
  return sh(
    `node "${script}" ${app.server} ${urls.join(' ')}`,
    app.folder,
    serialize && { EXPERIMENTAL_RENDER_MODE_SERIALIZE: 'true' },
  );
}

export async function checkServer(app) {
  const label = `${app.label}, ${app.server}`;

  for (const url of Object.keys(ONCE)) {
    const isRendered = await check(`${label}: ${url} has no server error`, () =>
      renderPages(app, [url]),
    );
    if (!isRendered) continue;

    if (url === '/with-root') {
      const html = readFileSync(join(app.folder, `dist${url}.html`), 'utf8');
      await check(`${label}: the HTML has each block at its destination`, () =>
        visit(app, '/', (page) => assertOneCopy(page, url, html)),
      );
    }
    await check(`${label}: ${url} has one copy after boot`, () =>
      visit(app, url, async (page) => {
        // Only a dialog that is running takes focus.
        await page.waitForSelector('.ember-modal-dialog:focus');
        await assertOneCopy(page, url);
      }),
    );
  }
}
