import { Marked, Renderer } from 'marked';
import { idOf } from '../app/heading-id.mjs';

export { idOf };

export const escapeHtml = (text) =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export const plainText = (markdown) => markdown.replaceAll('`', '');

/** Turns `other.md#section` and `#section` into the app's hash URLs. */
function appUrl(href, slug) {
  if (href.startsWith('#')) return `#/${slug}${href}`;
  return href.replace(/^([\w-]+)\.md/, '#/$1');
}

/** A Markdown renderer for the page with this slug. */
export function markdownFor(slug) {
  return new Marked({
    renderer: {
      heading({ depth, text, tokens }) {
        const id = idOf(text);
        const label = this.parser.parseInline(tokens);
        return `<h${depth} id="${id}"><a href="#/${slug}#${id}">${label}</a></h${depth}>`;
      },
      link(token) {
        const href = appUrl(token.href, slug);
        return Renderer.prototype.link.call(this, { ...token, href });
      },
      table(token) {
        // On a phone, a row is a stack of cells that name their own columns.
        const labels = token.header.map(({ text }) =>
          escapeHtml(plainText(text)),
        );
        let cells = 0;
        const table = Renderer.prototype.table
          .call(this, token)
          .replace(
            /<td\b/g,
            () => `<td data-label="${labels[cells++ % labels.length]}"`,
          );
        return `<div class="table" tabindex="0">${table}</div>`;
      },
    },
  });
}
