import { readFileSync } from 'node:fs';
import { basename, relative } from 'node:path';
import { Addon } from '@embroider/addon-dev/rollup';
import { babel } from '@rollup/plugin-babel';

const addon = new Addon({ srcDir: 'src', destDir: 'dist' });

const resolvable = [
  'components/*.js',
  'modifiers/*.js',
  'services/*.js',
  'instance-initializers/*.js',
];

/**
 * A stylesheet with its `@import`s written out. Sass and classic builds would
 * pass them on to the browser, which would look beside the app's own file.
 */
const readStyles = (name) =>
  readFileSync(`styles/${name}`, 'utf8').replace(
    /^@import '\.\/(.+)';$/gm,
    (_, imported) => readStyles(imported),
  );

/**
 * Unless something bundles an app's `app.css`, the browser follows its
 * `@import`s. This makes the copies that `public-assets` puts in their way.
 */
const publicStyles = {
  name: 'public-styles',
  generateBundle() {
    const { 'ember-addon': meta } = JSON.parse(readFileSync('package.json'));
    for (const path of Object.keys(meta['public-assets'])) {
      this.emitFile({
        type: 'asset',
        fileName: relative('dist', path),
        source: readStyles(basename(path)),
      });
    }
  },
};

/**
 * In a classic build, Ember's modules are AMD. When a `"type": "module"` package
 * imports the default of one, webpack hands it the whole module instead.
 */
const amdDefaults = {
  name: 'amd-defaults',
  renderChunk: (code) => ({
    code: code.replace(
      /^import ([\w$]+)(.* from '@(?:ember|glimmer)\/.*';)$/gm,
      'import $1_$2 const $1 = $1_.default ?? $1_;',
    ),
    // No other line moves.
    map: null,
  }),
};

export default {
  output: addon.output(),
  plugins: [
    // One file out for each file in, so that an app bundles only what it imports.
    // `exports` in package.json says which of them are public.
    addon.publicEntrypoints(['**/*.js']),
    addon.appReexports(resolvable),
    addon.dependencies(),
    babel({ extensions: ['.js', '.ts', '.gts'], babelHelpers: 'bundled' }),
    addon.gjs(),
    publicStyles,
    amdDefaults,
    process.env.TYPES && addon.declarations('declarations'),
    addon.clean(),
  ],
};
