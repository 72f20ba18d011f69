export default {
  extends: 'recommended',
  ignore: ['**/dist/**', '**/declarations/**', '**/tmp/**'],
  // The role of a menu is inside `m.Content`, where the linter cannot see it.
  rules: { 'require-context-role': false },
  overrides: [
    {
      // An `id` is how these find a field, and is not a second label.
      files: ['test-app/tests/popups/**'],
      rules: {
        'no-action-on-submit-button': false,
        'require-input-label': false,
      },
    },
    {
      files: ['docs-app/app/components/examples/chart-tooltip.hbs'],
      rules: { 'no-curly-component-invocation': false },
    },
    {
      // Fixtures set up layouts inline and use the old curly forms on purpose.
      files: ['compat/**', 'test-app/**'],
      rules: {
        'no-curly-component-invocation': false,
        'no-forbidden-elements': false,
        'no-inline-styles': false,
        'no-triple-curlies': false,
        'style-concatenation': false,
      },
    },
  ],
};
