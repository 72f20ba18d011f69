import { createCssVariablesTheme, createHighlighter } from 'shiki';

const GRAMMARS = {
  css: 'css',
  gjs: 'glimmer-js',
  gts: 'glimmer-ts',
  hbs: 'handlebars',
  html: 'html',
  js: 'javascript',
  json: 'json',
  sh: 'shellscript',
  ts: 'typescript',
};

// The colours are variables, so that styles/code.css holds both themes.
const theme = createCssVariablesTheme({ variablePrefix: '--code-' });

const highlighter = await createHighlighter({
  themes: [theme],
  langs: Object.values(GRAMMARS),
});

/** HTML for the inside of a `<code>` element. Its text is exactly `source`. */
export function highlight(source, extension) {
  const lang = GRAMMARS[extension];
  if (!lang) throw new Error(`There is no grammar for "${extension}".`);
  return highlighter
    .codeToHtml(source, { lang, theme })
    .replace(/^.*?<code>|<\/code><\/pre>$/g, '');
}
