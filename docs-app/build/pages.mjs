// Compiles app/pages/*.md. A paragraph of links that starts with one of these
// words is replaced, and is still a useful link where the Markdown is read raw:
//
//   Example:  runs the first file, and shows the source of every file
//   Live:     runs the file
//   Source:   shows the source of the files
//   API:      lists the members of the export that the link names
import { readFileSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import { apiMembers, renderMembers } from './api.mjs';
import { highlight } from './highlight.mjs';
import { idOf, markdownFor, plainText } from './markdown.mjs';

function directiveOf(token, page) {
  const kind =
    token.type === 'paragraph' &&
    /^(Example|Live|Source|API): \[/.exec(token.raw)?.[1];
  if (!kind) return {};
  const links = token.tokens
    .filter(({ type }) => type === 'link')
    .map(({ text, href }) => ({ text, path: resolve(dirname(page), href) }));
  return { kind, links };
}

function read(page) {
  const slug = basename(page, '.md');
  const markdown = markdownFor(slug);
  const [title, summary, ...body] = markdown
    .lexer(readFileSync(page, 'utf8'))
    .filter(({ type }) => type !== 'space');
  return { slug, markdown, title, summary, body };
}

/** What the navigation and the search need, without the page's content. */
function outline(page) {
  const { slug, markdown, title, summary, body } = read(page);
  const sections = [];
  for (const token of body) {
    const { kind, links } = directiveOf(token, page);
    const section = sections.at(-1);
    if (token.type === 'heading') {
      const { depth, text } = token;
      sections.push({
        id: idOf(text),
        title: plainText(text),
        depth,
        text: '',
      });
    } else if (kind === 'API') {
      const members = apiMembers(links[0].path, links[0].text);
      section.text += ` ${members.map(({ name }) => name).join(' ')}`;
    } else if (section && !kind && token.type !== 'code') {
      section.text += ` ${token.raw.replace(/\]\(.*?\)|[-|\s]{2,}|[`*[]/g, ' ')}`;
    }
  }
  return `export default ${JSON.stringify({
    slug,
    title: plainText(title.text),
    summary: plainText(summary.text),
    summaryHtml: markdown.parseInline(summary.text),
    sections,
  })};`;
}

function content(page, watch) {
  const { markdown, body } = read(page);
  const imports = [];
  const blocks = [];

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
    if (token.type === 'code') {
      const [extension, name = extension] = token.lang.split(' ');
      blocks.push({
        files: [{ name, html: highlight(token.text, extension) }],
      });
    } else if (!kind) {
      addHtml(markdown.parser([token]));
    } else if (kind === 'API') {
      const members = apiMembers(links[0].path, links[0].text);
      addHtml(renderMembers(members, markdown));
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
      const code = query?.includes('outline')
        ? outline(page)
        : content(page, (path) => this.addWatchFile(path));
      return { code, moduleType: 'js' };
    },
  };
}
