import { classicEmberSupport, ember, extensions } from '@embroider/vite';
import { babel } from '@rollup/plugin-babel';
import { defineConfig } from 'vite';
import { pages } from './build/pages.mjs';

export default defineConfig({
  base: './',
  build: { rolldownOptions: { checks: { pluginTimings: false } } },
  plugins: [
    pages(),
    classicEmberSupport(),
    ember(),
    babel({ babelHelpers: 'runtime', extensions }),
  ],
});
