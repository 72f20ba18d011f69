import { gzipSync } from 'node:zlib';
import { minifySync } from 'vite';
import { bundle } from './build.mjs';

const fromAddon = (name) => `export { ${name} } from 'ember-aloft'`;

/** What an app imports, and the goal for it in kB. */
export const BUNDLES = {
  engine: { source: "export * from 'ember-aloft/tether'", goal: 14.7 },
  Modal: { source: fromAddon('Modal'), goal: 15 },
  Tooltip: { source: fromAddon('Tooltip'), goal: 22 },
  ModalDialog: { source: fromAddon('ModalDialog'), goal: 31 },
  EmberWormhole: { source: fromAddon('EmberWormhole'), goal: 4.5 },
  everything: { source: "export * from 'ember-aloft'" },
  'Tether 3': { source: "export { default } from 'tether'" },
  'Floating UI': {
    source:
      "export { arrow, autoUpdate, computePosition, flip, hide, offset, shift, size } from '@floating-ui/dom'",
  },
};

const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** The minified and gzipped bytes of a bundle, and each module's share of them. */
export async function sizeOf(name) {
  const { code, modules } = await bundle(BUNDLES[name].source);
  const bytes = gzipped(code);
  const alone = Object.entries(modules)
    .filter(([, module]) => module.code)
    .map(([id, module]) => [
      id.replace(/.*(addon\/dist|node_modules)\//, ''),
      gzipped(minifySync('module.js', module.code).code),
    ]);
  const total = alone.reduce((sum, [, size]) => sum + size, 0);
  return {
    bytes,
    modules: alone
      .map(([id, size]) => [id, Math.round((size * bytes) / total)])
      .sort((a, b) => b[1] - a[1]),
  };
}
