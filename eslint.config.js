import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import ember from 'eslint-plugin-ember/recommended';
import globals from 'globals';
import ts from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['**/dist/', '**/declarations/', '**/tmp/']),
  js.configs.recommended,
  ember.configs.base,
  ember.configs.gjs,
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
  },
  {
    // This parser reads decorators as well as <template>.
    files: ['**/*.{ts,gts}'],
    extends: [ts.configs.recommended, ember.configs.gts],
    languageOptions: { parser: ember.parser },
    // An addon has to order its work with Ember's render queues.
    rules: { 'ember/no-runloop': 'off' },
  },
  {
    files: ['docs-app/app/**/*.js'],
    languageOptions: { parser: ember.parser },
  },
  {
    files: ['addon/src/tether/**'],
    rules: {
      'ember/classic-decorator-hooks': 'off',
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              group: ['@ember/*', '@glimmer/*', 'ember-*'],
              message: 'The positioning engine works without Ember.',
            },
          ],
        },
      ],
    },
  },
);
