import { existsSync } from 'node:fs';
import { classicEmberSupport, ember, extensions } from '@embroider/vite';
import { babel } from '@rollup/plugin-babel';
import { defineConfig } from 'vite';

// The one setting that old stylesheet paths need: the first entry in what Vite
// compiles, the second in a virtual app.css on the development server.
const alias = {
  'ember-modal-dialog': 'ember-aloft',
  '/@embroider/virtual/ember-modal-dialog': 'ember-aloft',
};
const hasSass = existsSync('app/styles/app.scss');

export default defineConfig(({ command }) => ({
  // Left out elsewhere, to prove that scripts resolve without it.
  resolve: hasSass || command === 'serve' ? { alias } : {},
  build: {
    rolldownOptions: {
      input: {
        main: 'index.html',
        tests: 'tests/index.html',
        server: 'server.js',
        embed: 'embed.js',
      },
      output: { entryFileNames: 'assets/[name].js' },
      preserveEntrySignatures: 'exports-only',
    },
  },
  plugins: [
    classicEmberSupport(),
    ember(),
    babel({ babelHelpers: 'runtime', extensions }),
  ],
}));
