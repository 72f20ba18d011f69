import { gzipSync } from 'node:zlib';
import { minifySync } from 'vite';
import { bundle } from './build.mjs';

const fromAddon = (name) => `export { ${name} } from 'ember-aloft'`;

/** The component that renders what `modalDialog.open()` opens. */
const OUTLET = 'ModalOutlet';

/** What an app imports. */
export const BUNDLES = {
  Modal: { source: fromAddon('Modal') },
  'Modal with the service and an outlet': {
    source: `${fromAddon(`Modal, ${OUTLET}`)};
      export { default } from 'ember-aloft/services/modal-dialog'`,
  },
  Tooltip: { source: fromAddon('Tooltip') },
  Popover: { source: fromAddon('Popover') },
  Menu: { source: fromAddon('Menu') },
  ModalDialog: { source: fromAddon('ModalDialog') },
  EmberWormhole: { source: fromAddon('EmberWormhole') },
  engine: { source: "export * from 'ember-aloft/tether'" },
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
