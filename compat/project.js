// Writes, installs and builds a project that uses the addon.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, sh } from './shell.js';

/** What app.js needs, so that a v1 addon can import the stand-in for ember-wormhole. */
const WORMHOLE_IMPORT = {
  classic: "import 'ember-wormhole/components/ember-wormhole';\n",
  webpack: `import * as wormhole from 'ember-wormhole/components/ember-wormhole';
window.define('ember-wormhole/components/ember-wormhole', () => wormhole);
`,
  vite: '',
};

function copySources(folder, ...sources) {
  for (const source of sources)
    cpSync(join(import.meta.dirname, source), folder, { recursive: true });
}

export function writeApp(folder, { build, styles, hasOtherAddons, hasToasts }) {
  copySources(folder, 'app/shared');
  // Embroider with webpack builds a classic app.
  if (build === 'webpack') copySources(folder, 'app/classic');
  copySources(folder, `app/${build}`);
  if (hasToasts) copySources(folder, 'app/toasts');
  mkdirSync(join(folder, 'app/styles'), { recursive: true });
  for (const [name, text] of Object.entries(styles))
    writeFileSync(join(folder, 'app/styles', name), text);
  if (!hasOtherAddons) return;

  // These steps, and the overrides below, are those of the migration guide.
  copySources(folder, 'app/other-addons');
  const entry = join(folder, 'app/app.js');
  writeFileSync(entry, WORMHOLE_IMPORT[build] + readFileSync(entry));
}

export function writeTypesProject(folder, { emberTypes }) {
  copySources(folder, 'types');
  const file = join(folder, 'tsconfig.json');
  const config = JSON.parse(readFileSync(file));
  config.compilerOptions.types.unshift(...emberTypes);
  writeFileSync(file, JSON.stringify(config, null, 2));
}

export async function install(
  folder,
  scenario,
  { tarball, git, commit, otherAddons },
) {
  const manifest = {
    name: 'smoke',
    version: '0.0.0',
    private: true,
    exports: { './tests/*': './tests/*', './*': './app/*' },
    devDependencies: scenario.dependencies,
    ember: { edition: 'octane' },
    pnpm: {
      onlyBuiltDependencies: [`ember-aloft@${git}#${commit}&path:addon`],
      // Glint crashes on 2.4.35.
      overrides: { '@glint/ember-tsc>@volar/typescript': '2.4.31' },
    },
  };
  if (scenario.build !== 'vite') delete manifest.exports;
  if (scenario.hasOtherAddons) {
    manifest.devDependencies = {
      ...scenario.dependencies,
      ...otherAddons,
      'ember-wormhole': 'file:lib/ember-wormhole',
    };
    manifest.overrides = { 'ember-wormhole': '$ember-wormhole' };
    Object.assign(manifest.pnpm.overrides, manifest.overrides);
  }
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify(manifest, null, 2),
  );

  const npm = 'npm install --save-dev --no-audit --no-fund --prefer-offline';
  const commands = {
    'npm-tarball': `${npm} "${tarball}"`,
    'npm-git': `${npm} "${git}"`,
    'pnpm-tarball': `${pnpm} add --save-dev "${tarball}"`,
    'pnpm-git': `${pnpm} add --save-dev "${git}#path:addon"`,
  };
  await sh(commands[scenario.install], folder);
}

export function buildApp(folder, { build, mode = 'development' }) {
  return build !== 'vite'
    ? sh(`npx ember build --environment ${mode}`, folder, {
        JOBS: '1',
        // Lets a FastBoot app rehydrate the pages that are rendered for it.
        EXPERIMENTAL_RENDER_MODE_SERIALIZE: 'true',
      })
    : sh(`npx vite build --mode ${mode}`, folder, {
        // This, and not the mode, picks Ember's build.
        NODE_ENV: mode,
        // Builds the tests for production too.
        EMBER_CLI_TEST_COMMAND: 'true',
      });
}
