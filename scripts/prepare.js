// Builds the addon when the workspace is installed as a git dependency.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const run = (command) => execSync(command, { stdio: 'inherit' });
const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));

// pnpm runs this after every install in the workspace, and builds in `prepack`.
if (!process.env.npm_execpath?.includes('pnpm')) {
  run(
    `npx --yes ${packageManager} install --frozen-lockfile --prod=false --filter ./addon --config.confirmModulesPurge=false`,
  );
  run('npm run build:addon');
}
