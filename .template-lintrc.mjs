export default {
  extends: 'recommended',
  ignore: ['**/dist/**', '**/declarations/**', '**/tmp/**'],
  overrides: [
    {
      // `@input` is a component's arguments, and not a classic event handler.
      files: ['addon/src/**'],
      rules: { 'no-passed-in-event-handlers': false },
    },
    {
      // The role of a menu is inside `m.Content`, where the linter cannot see it.
      files: ['compat/**', 'docs-app/**', 'test-app/**'],
      rules: { 'require-context-role': false },
    },
    {
      // Fixtures copy the markup of real pages, faults included. And an `id` is
      // how a test finds a field, not a second label.
      files: ['test-app/tests/**'],
      rules: {
        'link-href-attributes': false,
        'no-action-on-submit-button': false,
        'no-duplicate-landmark-elements': false,
        'no-invalid-link-text': false,
        'no-nested-landmark': false,
        'no-positive-tabindex': false,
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
