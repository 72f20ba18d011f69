export default {
  extends: 'recommended',
  ignore: ['**/dist/**', '**/declarations/**', '**/tmp/**'],
  overrides: [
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
