import { readdirSync, readFileSync } from 'node:fs';
import { Addon } from '@embroider/addon-dev/rollup';
import { babel } from '@rollup/plugin-babel';

const addon = new Addon({ srcDir: 'src', destDir: 'dist' });

const resolvable = [
  'components/*.js',
  'modifiers/*.js',
  'services/*.js',
  'instance-initializers/*.js',
];

/** Copies the stylesheets to the paths by which classic builds import them. */
const classicStyles = {
  name: 'classic-styles',
  generateBundle() {
    for (const folder of ['ember-aloft', 'ember-modal-dialog']) {
      for (const file of readdirSync('styles')) {
        this.emitFile({
          type: 'asset',
          fileName: `_styles_/${folder}/${file}`,
          source: readFileSync(`styles/${file}`),
        });
      }
    }
  },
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
    classicStyles,
    process.env.TYPES && addon.declarations('declarations'),
    addon.clean(),
  ],
};
