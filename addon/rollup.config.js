import { Addon } from '@embroider/addon-dev/rollup';
import { babel } from '@rollup/plugin-babel';

const addon = new Addon({ srcDir: 'src', destDir: 'dist' });

const resolvable = [
  'components/*.js',
  'modifiers/*.js',
  'services/*.js',
  'instance-initializers/*.js',
];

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
    addon.clean(),
  ],
};
