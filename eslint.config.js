import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import ember from 'eslint-plugin-ember/recommended';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import ts from 'typescript-eslint';

// The addon's parts, from the top. Each may import only from those after it.
const LAYERS = [
  ['components', 'modifiers', 'services', 'instance-initializers'],
  ['open'],
  ['legacy'],
  ['popups'],
  ['dialog'],
  ['layers'],
  ['portal'],
  ['positioning'],
  ['tether'],
  ['app'],
  ['phases.ts'],
  ['dom'],
  ['input'],
];

const forbid = (targets, sources, message) => ({
  target: targets.map((name) => `addon/src/${name}`),
  from: sources.map((name) => `addon/src/${name}`),
  message,
});

const zones = [
  ...LAYERS.slice(1).map((layer, index) =>
    forbid(layer, LAYERS.slice(0, index + 1).flat(), 'Imports point down.'),
  ),
  forbid(
    ['dialog', 'layers', 'portal'],
    ['positioning', 'tether'],
    'A plain modal or wormhole does not ship the engine.',
  ),
  forbid(
    ['popups'],
    ['dialog', 'tether/tether.ts', 'positioning/attach.ts'],
    'A popup ships neither modality nor the Tether class.',
  ),
  forbid(['tether'], ['app', 'phases.ts'], 'The engine works without Ember.'),
];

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
    files: ['docs-app/app/**/*.js', 'compat/app/**/*.js'],
    languageOptions: { parser: ember.parser },
  },
  {
    files: ['addon/src/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.gts'],
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': [
        'error',
        { basePath: import.meta.dirname, zones },
      ],
    },
  },
  {
    files: ['addon/src/**'],
    ignores: ['addon/src/phases.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          name: '@ember/runloop',
          importNames: ['schedule', 'scheduleOnce', 'once'],
          message: 'Use `inPhase`, from phases.ts.',
        },
      ],
    },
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
