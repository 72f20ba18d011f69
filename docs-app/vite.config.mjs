import { classicEmberSupport, ember, extensions } from '@embroider/vite';
import { babel } from '@rollup/plugin-babel';
import tailwindcss from '@tailwindcss/vite';
import { defineConfig } from 'vite';
import { pages } from './build/pages.mjs';

export default defineConfig({
  base: './',
  build: { rolldownOptions: { checks: { pluginTimings: false } } },
  // The scan cannot see through Markdown to what the examples import.
  optimizeDeps: { entries: ['index.html', 'app/components/examples/*js'] },
  plugins: [
    pages(),
    tailwindcss(),
    classicEmberSupport(),
    ember(),
    babel({ babelHelpers: 'runtime', extensions }),
  ],
});
