// Builds the suite, and repeats as little as it can of the last build's work.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';

const APP = join(import.meta.dirname, '..');
const ADDON = join(APP, '../addon');
const CACHE = join(APP, 'node_modules/.cache/suite');

/** Everything, besides a module's own text, that decides how it is compiled. */
const SETTINGS = [
  '../pnpm-lock.yaml',
  '../addon/package.json',
  'babel.config.mjs',
  'config/environment.js',
  'config/optional-features.json',
  'config/targets.js',
  'ember-cli-build.mjs',
  'package.json',
];

const hash = (...parts) =>
  createHash('sha1').update(parts.join('\0')).digest('hex');

/** Runs `work`, unless it was last run for the same `key`. */
async function unlessDone(stamp, key, work) {
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === key) return;
  await work();
  writeFileSync(stamp, key);
}

function buildAddon() {
  const changes = ['src', 'styles']
    .flatMap((folder) =>
      readdirSync(join(ADDON, folder), { recursive: true }).map((file) =>
        join(folder, file),
      ),
    )
    .concat('rollup.config.js', 'babel.config.js', 'dist/index.js')
    .map((file) => join(ADDON, file));
  const key = () =>
    hash(
      ...changes.map(
        (file) => file + statSync(file, { throwIfNoEntry: false })?.mtimeMs,
      ),
    );
  const stamp = join(CACHE, 'addon');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === key()) return;
  execSync('npx rollup --config --silent', { cwd: ADDON, stdio: 'inherit' });
  writeFileSync(stamp, key());
}

/** Embroider's prebuild runs ember-cli, and depends on the settings alone. */
function cachePrebuild(plugin, settings) {
  const stamp = join(APP, 'node_modules/.embroider/settings');
  let done;
  return {
    ...plugin,
    options: () => (done ??= unlessDone(stamp, settings, plugin.options)),
  };
}

/** Keeps what Babel makes of each module, and spares it the plain libraries. */
function cacheBabel(plugin, settings) {
  const transform = plugin.transform.handler ?? plugin.transform;
  return {
    ...plugin,
    async transform(code, id) {
      if (id.includes('/.pnpm/') && !/@ember|@glimmer|ember-cli/.test(code))
        return null;
      const file = join(CACHE, hash(settings, id, code));
      if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'));
      const result = await transform.call(this, code, id);
      const kept = result ? { code: result.code, map: null } : null;
      writeFileSync(file, JSON.stringify(kept));
      return kept;
    },
  };
}

/** Narrows the glob in `tests/index.html` to the chosen files. */
const chooseTests = (files) => ({
  name: 'choose-tests',
  transformIndexHtml: {
    order: 'pre',
    handler: (html) =>
      html.replace(
        `'./**/*-test.{js,gjs}'`,
        JSON.stringify(files.map((file) => `./${file}`)),
      ),
  },
});

/** Bundles `files` into `outDir`. `mode` is `development` or `production`. */
export async function buildSuite({ files, mode, outDir }) {
  // This, and not Vite's mode, picks Ember's build.
  process.env.NODE_ENV = mode;
  process.env.FORCE_BUILD_TESTS = process.env.EMBER_CLI_TEST_COMMAND = 'true';
  mkdirSync(CACHE, { recursive: true });
  buildAddon();

  const settings = hash(
    mode,
    // The prebuild's output has absolute paths.
    APP,
    ...SETTINGS.map((file) => readFileSync(join(APP, file))),
  );
  const { default: config } = await import('../vite.config.mjs');
  const caches = { 'embroider-builder': cachePrebuild, babel: cacheBabel };
  const plugins = config.plugins
    .flat()
    .map((plugin) => caches[plugin.name]?.(plugin, settings) ?? plugin);
  await build({
    ...config,
    configFile: false,
    mode,
    logLevel: 'warn',
    plugins: [chooseTests(files), ...plugins],
    build: {
      ...config.build,
      outDir,
      minify: mode === 'production' && 'oxc',
      reportCompressedSize: false,
    },
  });
}
