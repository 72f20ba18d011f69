// Makes what users install from: a tarball and a git repository, and
// tarballs of two other addons that depend on ember-wormhole.
import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pnpm, sh, workspace } from './shell.js';

const GENERATED = ['.git', 'node_modules', 'dist', 'declarations', 'tmp'];

async function pack(source, folder) {
  const output = await sh(`npm pack --pack-destination "${folder}"`, source);
  return join(folder, output.trim().split('\n').at(-1));
}

export async function release(folder) {
  const otherAddons = {};
  for (const name of ['v1-notice', 'v2-notice']) {
    const source = join(import.meta.dirname, 'addons', name);
    otherAddons[name] = `file:${await pack(source, folder)}`;
  }

  // A fresh repository, so that uncommitted changes are tested too.
  const repository = join(folder, 'repository');
  cpSync(workspace, repository, {
    recursive: true,
    filter: (path) => path === workspace || !GENERATED.includes(basename(path)),
  });
  await sh(
    'git init && git add . && git -c user.name=compat -c user.email=compat@localhost commit --no-verify --no-gpg-sign -m Snapshot',
    repository,
  );

  const commit = (await sh('git rev-parse HEAD', repository)).trim();
  // Packed there too, which leaves the workspace's build to whatever is using it.
  await sh(`${pnpm} install --frozen-lockfile --filter ./addon`, repository);
  const tarball = await pack(join(repository, 'addon'), folder);

  return {
    commit,
    otherAddons,
    tarball,
    git: `git+${pathToFileURL(repository)}`,
  };
}
