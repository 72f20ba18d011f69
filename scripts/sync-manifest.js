// `npm install <git url>` installs the workspace's root, so its manifest has to
// stand in for the addon's. This copies the fields across, or checks them.
//
//   node scripts/sync-manifest.js [--check]
import { readFileSync, writeFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';

const COPIED = [
  'name',
  'version',
  'description',
  'keywords',
  'sideEffects',
  'dependencies',
  'peerDependencies',
  'peerDependenciesMeta',
  'ember',
];

const rootFile = new URL('../package.json', import.meta.url);
const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
const root = read(rootFile);
const addon = read(new URL('addon/package.json', rootFile));

/** Points every path to a file of the package into `addon/`. */
const rebase = (fields) =>
  JSON.parse(
    JSON.stringify(fields).replace(
      /"\.\/(?=dist\/|declarations\/|styles\/|[\w-]+\.(cjs|d\.ts)")/g,
      '"./addon/',
    ),
  );

const synced = {
  ...root,
  ...Object.fromEntries(COPIED.map((key) => [key, addon[key]])),
  files: addon.files.map((file) => `addon/${file}`),
  exports: rebase(addon.exports),
  'ember-addon': {
    ...rebase(addon['ember-addon']),
    main: `addon/${addon['ember-addon'].main}`,
  },
};

if (!process.argv.includes('--check')) {
  writeFileSync(rootFile, `${JSON.stringify(synced, null, 2)}\n`);
} else if (!isDeepStrictEqual(synced, root)) {
  console.error(
    'package.json disagrees with addon/package.json. Run: node scripts/sync-manifest.js',
  );
  process.exitCode = 1;
}
