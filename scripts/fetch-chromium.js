import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright-core';

// The newest release that supports Node 20.
const PACKAGE = '@sparticuz/chromium@147.0.0';
const CACHE = join(import.meta.dirname, '../node_modules/.cache/chromium');

/** Gets a Chromium for a machine that has none, and returns its launch options. */
export async function fetchChromium() {
  return process.platform === 'linux' && process.arch === 'x64'
    ? fromNpm()
    : fromPlaywright();
}

// This package carries the browser, its libraries and a font, so it needs
// nothing from the system and no host other than the npm registry.
function fromNpm() {
  const executablePath = join(CACHE, 'chromium');
  if (!existsSync(executablePath)) {
    console.log(`No Chrome or Chromium found. Installing ${PACKAGE}.`);
    mkdirSync(CACHE, { recursive: true });
    execFileSync('npm', ['install', '--prefix', CACHE, '--no-audit', PACKAGE], {
      stdio: 'inherit',
    });
    const unpack = (name) =>
      brotliDecompressSync(
        readFileSync(join(CACHE, 'node_modules/@sparticuz/chromium/bin', name)),
      );
    for (const name of ['al2023', 'fonts', 'swiftshader']) {
      execFileSync('tar', ['-x', '-C', CACHE], {
        input: unpack(`${name}.tar.br`),
      });
    }
    writeFileSync(
      join(CACHE, 'fonts.conf'),
      '<fontconfig><dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>',
    );
    writeFileSync(executablePath, unpack('chromium.br'), { mode: 0o755 });
  }
  return {
    executablePath,
    env: {
      ...process.env,
      LD_LIBRARY_PATH: join(CACHE, 'lib'),
      FONTCONFIG_PATH: CACHE,
    },
  };
}

function fromPlaywright() {
  const executablePath = chromium.executablePath();
  if (!existsSync(executablePath)) {
    const manifest = createRequire(import.meta.url).resolve(
      'playwright-core/package.json',
    );
    const cli = join(dirname(manifest), 'cli.js');
    execFileSync(process.execPath, [cli, 'install', 'chromium'], {
      stdio: 'inherit',
    });
  }
  return { executablePath };
}
