import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { idOf } from '../build/markdown.mjs';
import examples from './examples.mjs';
import { audit, PHONE } from './helpers.mjs';
import popups from './popups.mjs';
import recipes from './recipes.mjs';

const FOLDER = new URL('../app/pages/', import.meta.url);
const read = (path) => readFileSync(new URL(path, FOLDER), 'utf8');

const slugs = readdirSync(FOLDER).map((file) => file.replace('.md', ''));

const URLS = slugs.flatMap((slug) => [
  `#/${slug}`,
  ...[...read(`${slug}.md`).matchAll(/^##+ (.*)/gm)].map(
    ([, heading]) => `#/${slug}#${idOf(heading)}`,
  ),
]);

async function checkLinks(page) {
  const urls = await page
    .locator('a')
    .evaluateAll((links) => links.map((link) => link.getAttribute('href')));
  const broken = urls.filter(
    (url) => !URLS.includes(url) && !/^#\/$|\/balloons\//.test(url),
  );
  assert.deepEqual(broken, []);
}

async function checkExamples(page, slug) {
  const lines = read(`${slug}.md`).match(/^Example: .*/gm) ?? [];
  const frames = await page.locator('.example').all();
  assert.equal(frames.length, lines.length);

  for (const [index, frame] of frames.entries()) {
    const name = await frame.getAttribute('data-example');
    assert.ok(
      [...examples, ...popups, ...recipes].some(
        (test) => test.example === name,
      ),
      `The example ${name} has a test`,
    );
    const files = [...lines[index].matchAll(/\[(.*?)\]\((.*?)\)/g)];
    for (const [, label, path] of files) {
      await frame
        .locator('.source-names')
        .getByText(label, { exact: true })
        .click();
      assert.equal(
        await frame.locator('pre').textContent(),
        read(path).trimEnd(),
      );
    }
  }
}

/** Prose needs most of a phone's width, and a figure must not break in two. */
function findCrampedCells() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const isNarrowOrCut = (cell) => {
    const { scrollWidth, clientWidth } = cell.closest('.table');
    return cell.offsetWidth < innerWidth * 0.75 || scrollWidth > clientWidth;
  };
  const breaksFigure = ({ firstChild: text }) =>
    [...text.data.matchAll(/\d[\d.,]*/g)].some(({ 0: figure, index }) => {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + figure.length);
      return range.getClientRects().length > 1;
    });
  return [
    ...all('.table:not(.figures) td:not(:empty)').filter(isNarrowOrCut),
    ...all('.figures td:not(:empty)').filter(breaksFigure),
  ].map((cell) => cell.textContent);
}

async function checkPhone(page) {
  await page.setViewportSize(PHONE);
  const overflow = await page.evaluate(
    ({ documentElement } = document) =>
      documentElement.scrollWidth - documentElement.clientWidth,
  );
  assert.equal(overflow, 0, 'The page does not scroll sideways on a phone');
  assert.deepEqual(await page.evaluate(findCrampedCells), []);
  const cutOff = await page.$$eval('.source-bar', (bars) =>
    bars
      .filter((bar) => bar.scrollWidth > bar.clientWidth)
      .map((bar) => bar.innerText),
  );
  assert.deepEqual(cutOff, []);
}

export default [
  {
    name: 'page: home',
    url: '',
    async check(page) {
      await checkLinks(page);
      await audit(page);
      await checkPhone(page);
      await audit(page);
    },
  },
  ...slugs.map((slug) => ({
    name: `page: ${slug}`,
    url: slug,
    async check(page) {
      const [, title] = /^# (.*)/.exec(read(`${slug}.md`));
      assert.equal(await page.locator('h1').innerText(), title);
      assert.equal(await page.title(), `${title} · ember-aloft`);
      assert.equal(
        await page.locator('.sidebar [aria-current]').innerText(),
        title,
      );
      await checkLinks(page);
      await audit(page);
      await checkExamples(page, slug);
      await checkPhone(page);
    },
  })),
];
