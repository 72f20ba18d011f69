import { join } from 'node:path';
import { ember, extensions } from '@embroider/vite';
import { buildMacros } from '@embroider/macros/babel';
import { babel } from '@rollup/plugin-babel';
import { build } from 'vite';

const root = join(import.meta.dirname, '..');

process.env.NODE_ENV = 'production';

function compile() {
  const { templateMacros, babelMacros } = buildMacros();
  return babel({
    extensions,
    configFile: false,
    babelHelpers: 'bundled',
    compact: false,
    plugins: [
      [
        'babel-plugin-ember-template-compilation',
        { transforms: templateMacros },
      ],
      ...babelMacros,
    ],
  });
}

const common = {
  root,
  configFile: false,
  logLevel: 'error',
  mode: 'production',
};

/** Builds `pages`, which are paths of HTML files in the test app, for production. */
export function buildPages(pages, { outDir, minify = true }) {
  return build({
    ...common,
    plugins: [ember(), compile()],
    build: {
      outDir,
      minify,
      emptyOutDir: true,
      rolldownOptions: {
        input: pages.map((page) => join(root, page)),
      },
    },
  });
}

/** Bundles what `source` imports, apart from Ember's own packages. */
export async function bundle(source) {
  const entry = join(root, 'bench/entry.js');
  const { output } = await build({
    ...common,
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? source : null),
      },
      compile(),
    ],
    build: {
      write: false,
      target: 'es2022',
      rolldownOptions: {
        input: entry,
        preserveEntrySignatures: 'strict',
        external: /^(@ember\/|@glimmer\/|ember-modifier|decorator-transforms)/,
      },
    },
  });
  return output[0];
}
