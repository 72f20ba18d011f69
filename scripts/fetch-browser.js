// Gets a browser for a machine that has none, without root.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import playwright from 'playwright-core';

const CACHE = join(import.meta.dirname, '../node_modules/.cache/browsers');

// WebKitGTK and Xvfb look for their parts at fixed paths, so they are not here.
const DEBIAN_PACKAGES = { chromium: 'chromium', firefox: 'firefox-esr' };
const FONT_PACKAGE = 'fonts-dejavu-core';

const FONTS_CONF = `<fontconfig>
  <dir prefix="relative">usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <include ignore_missing="yes" prefix="relative">etc/fonts/conf.avail</include>
</fontconfig>`;

/**
 * Unpacks a package, and whatever it needs that the system lacks, into `root`.
 * Returns false if there is no apt, or no such package, as on Ubuntu.
 */
function unpackDebian(name, root) {
  const work = `${root}.partial`;
  rmSync(work, { recursive: true, force: true });
  for (const folder of ['lists/partial', 'archives/partial', 'root'])
    mkdirSync(join(work, folder), { recursive: true });
  // With lists and a cache of its own, apt changes nothing in the system.
  const options = [
    `Dir::State::Lists=${work}/lists`,
    `Dir::Cache=${work}`,
    'Debug::NoLocking=true',
  ].flatMap((option) => ['-o', option]);
  const apt = (...args) =>
    spawnSync('apt-get', ['-qq', ...options, ...args], { stdio: 'inherit' })
      .status === 0;

  try {
    const install = ['install', '--download-only', '--no-install-recommends'];
    if (!apt('update') || !apt(...install, '--reinstall', name, FONT_PACKAGE))
      return false;
    for (const file of readdirSync(join(work, 'archives'))) {
      if (file.endsWith('.deb'))
        execFileSync('dpkg', ['-x', `archives/${file}`, 'root'], { cwd: work });
    }
    if (!existsSync(join(work, 'root/usr/lib', name, name))) return false;
    writeFileSync(join(work, 'root/fonts.conf'), FONTS_CONF);
    renameSync(join(work, 'root'), root);
    return true;
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

/** Launch options for Debian's build, where apt has one. */
export function fetchFromDebian(browser) {
  const name = DEBIAN_PACKAGES[browser];
  if (!name || !existsSync('/etc/debian_version')) return;
  const root = join(CACHE, name);
  if (!existsSync(root)) {
    console.log(`No ${browser} was found. Unpacking Debian's into ${root}.`);
    if (!unpackDebian(name, root)) return;
  }
  const libraries = ['lib', 'usr/lib']
    .map((folder) => join(root, folder))
    .filter(existsSync)
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((it) => it.includes('-linux-'))
        .flatMap((it) => [join(folder, it), join(folder, it, 'pulseaudio')]),
    );
  return {
    executablePath: join(root, 'usr/lib', name, name),
    env: {
      ...process.env,
      LD_LIBRARY_PATH: libraries.join(':'),
      FONTCONFIG_FILE: join(root, 'fonts.conf'),
    },
  };
}

/** Launch options for Playwright's own build. */
export function fetchFromPlaywright(browser) {
  const executablePath = playwright[browser].executablePath();
  if (!existsSync(executablePath)) {
    const manifest = createRequire(import.meta.url).resolve(
      'playwright-core/package.json',
    );
    const cli = join(dirname(manifest), 'cli.js');
    execFileSync(process.execPath, [cli, 'install', browser], {
      stdio: 'inherit',
    });
  }
  return { executablePath };
}
