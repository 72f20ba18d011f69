import { exec } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

export const workspace = join(import.meta.dirname, '..');

const { packageManager } = JSON.parse(
  readFileSync(join(workspace, 'package.json')),
);
export const pnpm = `npx --yes ${packageManager}`;

// `npm run` describes this workspace in variables that would mislead an app.
const outside = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^npm_(package|lifecycle|config_(loglevel|local_prefix|prefix))/.test(
        name,
      ),
  ),
);

/** Runs a command quietly. When it fails, the error ends with its output. */
export async function sh(command, cwd, env) {
  try {
    const { stdout } = await promisify(exec)(command, {
      cwd,
      env: { ...outside, ...env },
      maxBuffer: Infinity,
      timeout: 25 * 60_000,
    });
    return stdout;
  } catch (error) {
    const output = `${error.stdout}${error.stderr}`.replace(
      /^\s+at .*\n/gm,
      '',
    );
    throw new Error(`${command}\n${output.slice(-4000)}`, { cause: error });
  }
}
