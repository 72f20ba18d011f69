export default {
  plugins: ['prettier-plugin-ember-template-tag'],
  singleQuote: true,
  templateSingleQuote: false,
  overrides: [
    { files: '*.hbs', options: { singleQuote: false } },
    {
      files: 'docs-app/**/*.md',
      options: { embeddedLanguageFormatting: 'off' },
    },
  ],
};
