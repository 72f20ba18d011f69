// Makes what users install from: a tarball and a git repository.
import { cpSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { sh, workspace } from './shell.js';

const GENERATED = ['.git', 'node_modules', 'dist', 'declarations', 'tmp'];

export async function release(folder) {
  await sh(`npm pack --pack-destination "${folder}"`, join(workspace, 'addon'));
  const tarball = readdirSync(folder).find((name) => name.endsWith('.tgz'));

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

  return {
    commit,
    tarball: join(folder, tarball),
    git: `git+${pathToFileURL(repository)}`,
  };
}
