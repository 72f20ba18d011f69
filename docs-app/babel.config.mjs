import { fileURLToPath } from 'node:url';
import {
  babelCompatSupport,
  templateCompatSupport,
} from '@embroider/compat/babel';

const runtime = fileURLToPath(
  import.meta.resolve('decorator-transforms/runtime-esm'),
);

export default {
  plugins: [
    [
      'babel-plugin-ember-template-compilation',
      {
        transforms: templateCompatSupport(),
      },
    ],
    ['module:decorator-transforms', { runtime: { import: runtime } }],
    [
      '@babel/plugin-transform-runtime',
      { absoluteRuntime: import.meta.dirname, regenerator: false },
    ],
    ...babelCompatSupport(),
  ],
  generatorOpts: { compact: false },
};
