// Everything that a page shows, as plain text, cut into the places that a link can reach.
import { readFileSync } from 'node:fs';
import { apiMembers, memberId } from './api.mjs';
import { idOf, plainText } from './markdown.mjs';
import { directiveOf, readPage } from './read-page.mjs';

const squeeze = (text) => text.replace(/\s+/g, ' ').trim();

/** A Markdown token's words, without its marks and its links' addresses. */
function textOf(token) {
  const blocks =
    token.type === 'table' ? [token.header, token.rows].flat(2) : token.items;
  if (blocks) return blocks.map(textOf).join(' · ');
  return token.tokens?.map(textOf).join('') ?? token.text ?? ' ';
}

/** `kind` is `page`, `section` or `member`. `watch` is told of each other file that is read. */
export function searchEntries(page, watch) {
  const { slug, markdown, title, summary, body } = readPage(page);
  const place = plainText(title.text);
  const entries = [];

  function add(kind, id, fields) {
    const url = `#/${slug}${id ? `#${id}` : ''}`;
    entries.push({ kind, url, place, text: '', code: '', ...fields });
    return entries.at(-1);
  }

  function read(path) {
    watch(path);
    return readFileSync(path, 'utf8');
  }

  let section = add('page', '', { title: place, text: textOf(summary) });
  for (const token of body) {
    const { kind, links } = directiveOf(token, page);
    if (token.type === 'heading') {
      section = add('section', idOf(token.text), { title: textOf(token) });
    } else if (token.type === 'code') {
      section.code += ` ${token.text}`;
    } else if (!kind) {
      section.text += ` ${textOf(token)}`;
    } else if (kind === 'API') {
      for (const { name, type, doc } of apiMembers(
        links[0].path,
        links[0].text,
      ))
        add('member', memberId(idOf(section.title), name), {
          title: name,
          place: `${place} · ${section.title}`,
          text: markdown.lexer(doc).map(textOf).join(' '),
          code: type,
        });
    } else if (kind === 'Live') {
      // A live component shows no source, but it may show saved tables.
      const saved = links.filter(({ path }) => path.endsWith('.json'));
      const tables = saved.flatMap(({ path }) => JSON.parse(read(path)).tables);
      for (const { title, note, columns, rows } of tables)
        add('section', idOf(title), {
          title,
          text: [note, columns, rows].flat(2).join(' · '),
        });
    } else {
      for (const { text, path } of links)
        section.code += ` ${text} ${read(path)}`;
    }
  }
  return entries.map((entry) => ({
    ...entry,
    text: squeeze(entry.text),
    code: squeeze(entry.code),
  }));
}
