import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { check } from '../../scripts/report.js';
import { sh, workspace } from '../shell.js';

const SHIPPED =
  /^(dist\/.+\.(js|js\.map|css)|declarations\/.+\.d\.ts|styles\/.+\.css|addon-main\.cjs|old-imports\.d\.ts|package\.json|README\.md|LICENSE)$/;
const FROM_EMBER =
  /^(@ember\/(?!test-helpers|test-waiters|string)|@glimmer\/tracking|rsvp$|ember-aloft)/;

const packageOf = (specifier) => specifier.match(/^(@[^/]+\/)?[^/]+/)[0];

export async function checkPackage(tarball) {
  const folder = join(dirname(tarball), 'package');
  const listing = await sh(`tar -xvzf "${tarball}" 2>&1`, dirname(tarball));
  const files = listing.match(/(?<=package\/).+/g);
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const manifest = JSON.parse(read('package.json'));

  await check('package: publint is clean', async () => {
    const { messages } = await publint({ pkgDir: folder, pack: false });
    assert.deepEqual(
      messages.map((message) => formatMessage(message, manifest)),
      [],
    );
  });

  await check('package: only built files, types and styles ship', () => {
    assert.deepEqual(
      files.filter((file) => !SHIPPED.test(file)),
      [],
    );
  });

  await check('package: it declares exactly what it imports', () => {
    const imported = files
      .filter((file) => /\.(c?js|ts)$/.test(file))
      .flatMap((file) => [
        ...read(file).matchAll(
          /(?:^(?:import|export|\}).* from |^import |(?:import|require)\()['"]([^.'"][^'"]*)/gm,
        ),
      ])
      .map(([, specifier]) => packageOf(specifier))
      .filter((name) => !FROM_EMBER.test(name) && !name.startsWith('node:'));
    const { dependencies, peerDependencies } = manifest;
    assert.deepEqual(
      [...new Set(imported)].sort(),
      Object.keys({ ...dependencies, ...peerDependencies }).sort(),
    );
  });

  await check("package: a classic build loads Ember's modules first", () => {
    const imported = files
      .filter((file) => /^dist\/.*\.js$/.test(file))
      .flatMap((file) => read(file).match(/'@(ember|glimmer)\/[^']*'/g) ?? [])
      .filter((name) => !/test-|template-compilation/.test(name));
    assert.deepEqual(
      imported.filter((name) => !read('addon-main.cjs').includes(name)),
      [],
    );
  });

  await check('package: the root manifest agrees', () =>
    sh('node scripts/sync-manifest.js --check', workspace),
  );

  await check('package: the engine imports in plain Node', async () => {
    // This copy has its dependencies beside it.
    const built = join(dirname(tarball), 'repository/addon/dist');
    const engine = await import(pathToFileURL(`${built}/tether/index.js`));
    assert.equal(engine.default, engine.Tether);
    assert.equal(typeof engine.calculatePosition, 'function');
  });
}
