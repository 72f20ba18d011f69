import { readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { markdownFor } from './markdown.mjs';

/** What a paragraph such as `Example: [a.gjs](…)` asks for. `pages.mjs` lists the kinds. */
export function directiveOf(token, page) {
  const kind =
    token.type === 'paragraph' &&
    /^(Example|Live|Source|API): \[/.exec(token.raw)?.[1];
  if (!kind) return {};
  const links = token.tokens
    .filter(({ type }) => type === 'link')
    .map(({ text, href }) => ({ text, path: resolve(dirname(page), href) }));
  return { kind, links };
}

/** Splits a Markdown file into its title, its first paragraph and the rest. */
export function readPage(page) {
  const slug = basename(page, '.md');
  const markdown = markdownFor(slug);
  const [title, summary, ...body] = markdown
    .lexer(readFileSync(page, 'utf8'))
    .filter(({ type }) => type !== 'space');
  return { slug, markdown, title, summary, body };
}
