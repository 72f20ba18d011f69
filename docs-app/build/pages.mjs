// Compiles app/pages/*.md. A paragraph of links that starts with one of these
// words is replaced, and is still a useful link where the Markdown is read raw:
//
//   Example:  runs the first file, and shows the source of every file
//   Live:     runs the file
//   Source:   shows the source of the files
//   API:      lists the members of the export that the link names
import { readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { apiMembers, renderMembers } from './api.mjs';
import { highlight } from './highlight.mjs';
import { idOf, plainText } from './markdown.mjs';
import { directiveOf, readPage } from './read-page.mjs';
import { searchEntries } from './search-entries.mjs';

/** What the navigation needs, without the page's content. */
function outline(page) {
  const { slug, markdown, title, summary, body } = readPage(page);
  return {
    slug,
    title: plainText(title.text),
    summary: plainText(summary.text),
    summaryHtml: markdown.parseInline(summary.text),
    sections: body
      .filter(({ type }) => type === 'heading')
      .map(({ depth, text }) => ({
        id: idOf(text),
        title: plainText(text),
        depth,
      })),
  };
}

function content(page, watch) {
  const { markdown, body } = readPage(page);
  const imports = [];
  const blocks = [];
  let section;

  function addHtml(html) {
    if (!blocks.at(-1)?.html) blocks.push({ html: '' });
    blocks.at(-1).html += html;
  }

  function sourceOf({ text, path }) {
    watch(path);
    const source = readFileSync(path, 'utf8').trimEnd();
    return { name: text, html: highlight(source, extname(path).slice(1)) };
  }

  for (const token of body) {
    const { kind, links } = directiveOf(token, page);
    if (token.type === 'heading') section = idOf(token.text);
    if (token.type === 'code') {
      const [extension, name = extension] = token.lang.split(' ');
      blocks.push({
        files: [{ name, html: highlight(token.text, extension) }],
      });
    } else if (!kind) {
      addHtml(markdown.parser([token]));
    } else if (kind === 'API') {
      const members = apiMembers(links[0].path, links[0].text);
      addHtml(renderMembers(members, markdown, section));
    } else {
      const { path } = links[0];
      const index = blocks.length;
      if (kind !== 'Source') {
        imports.push(
          `import Live${index} from ${JSON.stringify(path.replace(/\.hbs$/, '.js'))};`,
          `blocks[${index}].Live = Live${index};`,
        );
      }
      blocks.push({
        name: basename(path, extname(path)),
        files: kind === 'Live' ? undefined : links.map(sourceOf),
      });
    }
  }

  return [
    `const blocks = ${JSON.stringify(blocks)};`,
    ...imports,
    'export default blocks;',
  ].join('\n');
}

export function pages() {
  return {
    name: 'docs-pages',
    enforce: 'pre',
    load(id) {
      const [, page, query] = /^(.*\.md)(\?.*)?$/.exec(id) ?? [];
      if (!page) return;
      this.addWatchFile(page);
      const watch = (path) => this.addWatchFile(path);
      const data =
        (query?.includes('outline') && outline(page)) ||
        (query?.includes('search') && searchEntries(page, watch));
      const code = data
        ? `export default ${JSON.stringify(data)};`
        : content(page, watch);
      return { code, moduleType: 'js' };
    },
  };
}
