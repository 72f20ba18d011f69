// The apps that the addon is installed in. Between them they use each way of
// installing it, and each way of importing its stylesheets.
import { readFileSync } from 'node:fs';
import { checkMemory } from './checks/memory.js';
import { checkRenderError } from './checks/render-error.js';
import { checkReplay } from './checks/replay.js';
import { checkToasts } from './checks/toasts.js';
import { checkTwoApps } from './checks/two-apps.js';

const versionsIn = (folder) =>
  JSON.parse(
    readFileSync(new URL(`../${folder}/package.json`, import.meta.url)),
  ).devDependencies;

const workspace = { ...versionsIn('addon'), ...versionsIn('test-app') };
const fromWorkspace = (...names) =>
  Object.fromEntries(names.map((name) => [name, workspace[name]]));

const classic = {
  '@babel/core': '^7.26.0',
  '@ember/optional-features': '^2.2.0',
  '@ember/string': '^3.1.1',
  '@ember/test-helpers': '^2.9.4',
  '@glimmer/component': '^1.1.2',
  '@glimmer/tracking': '^1.1.2',
  'ember-auto-import': '^2.10.0',
  'ember-cli': '~4.12.3',
  'ember-cli-babel': '^7.26.11',
  'ember-cli-htmlbars': '^6.3.0',
  'ember-load-initializers': '^2.1.2',
  'ember-qunit': '^6.2.0',
  'ember-resolver': '^10.1.1',
  'loader.js': '^4.7.0',
  qunit: '^2.24.0',
  webpack: '^5.90.0',
};

const sass = { sass: '^1.80.0' };
const classicSass = { ...sass, 'ember-cli-sass': '^11.0.1' };

const vite = fromWorkspace(
  '@babel/core',
  '@babel/plugin-transform-runtime',
  '@babel/runtime',
  '@ember/optional-features',
  '@ember/string',
  '@ember/test-helpers',
  '@embroider/compat',
  '@embroider/core',
  '@embroider/macros',
  '@embroider/vite',
  '@glimmer/component',
  '@rollup/plugin-babel',
  'babel-plugin-ember-template-compilation',
  'decorator-transforms',
  'ember-cli',
  'ember-cli-babel',
  'ember-load-initializers',
  'ember-qunit',
  'ember-resolver',
  'ember-source',
  'qunit',
  'vite',
);

const imports = (folder, extension = '') =>
  ['structure', 'appearance']
    .map((name) => `@import '${folder}/ember-modal-${name}${extension}';\n`)
    .join('');

/** Where the stylesheets are in ember-modal-dialog's own package. */
const OLD_FOLDER = 'ember-modal-dialog/app/styles/ember-modal-dialog';

const oldSassImports = `
@import 'ember-modal-dialog/ember-modal-structure';
@import 'ember-modal-dialog/ember-modal-appearance.css';
`;

/** Every app gets the common checks. `checks` are those that one app is enough for. */
export const scenarios = [
  {
    name: '4.12',
    build: 'classic',
    install: 'npm-tarball',
    dependencies: { ...classic, ...classicSass, 'ember-source': '~4.12.4' },
    styles: { 'app.scss': `${oldSassImports}@import 'ember-aloft/styles';` },
  },
  {
    name: '6.4',
    build: 'webpack',
    install: 'pnpm-tarball',
    hasToasts: true,
    hasOtherAddons: true,
    checks: [checkToasts],
    dependencies: {
      ...classic,
      '@ember/test-helpers': '^5.2.0',
      '@embroider/compat': '^3.9.0',
      '@embroider/core': '^3.5.0',
      '@embroider/macros': '^1.16.0',
      '@embroider/webpack': '^4.1.0',
      '@glimmer/component': '^2.0.0',
      'ember-cli': '~5.12.0',
      'ember-cli-babel': '^8.2.0',
      'ember-cli-flash': '^6.0.0',
      // It imports `inject`, which Ember 7 does not have.
      'ember-cli-notifications': '^9.1.0',
      'ember-modifier': '^4.2.0',
      'ember-qunit': '^9.0.0',
      'ember-resolver': '^12.0.1',
      'ember-source': '~6.4.0',
    },
    styles: { 'app.css': imports('ember-modal-dialog', '.css') },
  },
  {
    name: '6.12',
    build: 'vite',
    mode: 'production',
    install: 'pnpm-git',
    dependencies: { ...vite, ...sass, 'ember-source': '~6.12.0' },
    styles: {
      'app.css': 'p { color: black }',
      'app.scss': oldSassImports + imports(OLD_FOLDER),
    },
  },
  {
    name: '3.28',
    build: 'classic',
    install: 'npm-tarball',
    hasOtherAddons: true,
    dependencies: {
      ...classic,
      // The first release that resolves old import paths.
      'ember-auto-import': '2.9.0',
      'ember-source': '~3.28.12',
      'ember-resolver': '^8.1.0',
    },
    styles: {
      'app.css':
        imports('ember-modal-dialog', '.css') +
        "@import 'ember-aloft/styles.css';",
    },
  },
  {
    name: '5.12',
    build: 'classic',
    install: 'pnpm-tarball',
    server: 'fastboot',
    hasOtherAddons: true,
    dependencies: {
      ...classic,
      ...classicSass,
      '@ember/test-helpers': '^3.3.1',
      'ember-cli': '~5.12.0',
      'ember-cli-babel': '^8.2.0',
      'ember-cli-fastboot': '4.1.5',
      'ember-qunit': '^8.1.0',
      'ember-resolver': '^12.0.1',
      'ember-source': '~5.12.0',
      fastboot: '4.1.5',
    },
    styles: { 'app.scss': imports('ember-aloft') + imports(OLD_FOLDER) },
  },
  {
    name: '7',
    build: 'vite',
    install: 'npm-git',
    server: 'simple-dom',
    hasDevServer: true,
    checks: [checkReplay, checkMemory, checkRenderError, checkTwoApps],
    hasOtherAddons: true,
    dependencies: { ...vite, 'simple-dom': '^1.4.0' },
    styles: { 'app.css': imports('ember-modal-dialog', '.css') },
  },
];

/** A TypeScript project that only has its types checked, against `emberTypes`. */
const typesConsumer = (version, emberTypes, dependencies) => ({
  name: 'types',
  version,
  emberTypes,
  install: 'pnpm-tarball',
  dependencies: {
    ...fromWorkspace(
      '@ember/test-helpers',
      '@glint/ember-tsc',
      '@glint/template',
      'typescript',
    ),
    '@glimmer/component': '^1.1.2',
    'ember-source': `~${version}`,
    'expect-type': '^1.4.0',
    ...dependencies,
  },
});

const OWN_TYPES = 'ember-source/types';

export const typesConsumers = [
  // This Ember has no types of its own.
  typesConsumer('3.28', ['ember'], {
    '@types/ember': '^4.0.0',
    '@types/ember__component': '^4.0.0',
    '@types/ember__helper': '^4.0.0',
    '@types/ember__modifier': '^4.0.0',
    '@types/ember__service': '^4.0.0',
  }),
  typesConsumer('4.12', [OWN_TYPES, `${OWN_TYPES}/preview`]),
  typesConsumer('5.12', [OWN_TYPES]),
  typesConsumer('6.12', [OWN_TYPES], fromWorkspace('@glimmer/component')),
  typesConsumer(
    '7',
    [OWN_TYPES],
    fromWorkspace('@glimmer/component', 'ember-source'),
  ),
];
