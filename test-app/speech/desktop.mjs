// A desktop out of sight, with Orca on it. It shares nothing with the user's own.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { OrcaLog } from './orca-log.mjs';
import { BUS_LAUNCHER } from './requirements.mjs';

// With no service folders, Chromium cannot start the desktop's portals.
const busConfig = (home) => `<busconfig>
  <type>session</type>
  <listen>unix:dir=${home}</listen>
  <policy context="default">
    <allow send_destination="*" eavesdrop="true"/>
    <allow eavesdrop="true"/>
    <allow own="*"/>
  </policy>
</busconfig>`;

// With no speech server, Orca only logs what it would say.
const CUSTOMIZATIONS = `import orca.debug, orca.settings
orca.debug.debugFile.reconfigure(line_buffering=True)
orca.settings.speechServerFactory = ''
orca.settings.speechFactoryModules = []
orca.settings.enableKeyEcho = False
orca.settings.sayAllOnLoad = False
`;

async function until(what, isDone) {
  for (let waited = 0; !isDone(); waited += 100) {
    if (waited > 60_000) throw new Error(`${what} did not start.`);
    await sleep(100);
  }
}

async function firstLine(child) {
  const [data] = await Promise.race([
    once(child.stdout, 'data'),
    once(child, 'exit').then(() => [undefined]),
  ]);
  if (!data) throw new Error(`${child.spawnfile} did not start.`);
  return String(data).trim();
}

/** Everything that it starts ends when this process does. */
export async function startDesktop() {
  const home = mkdtempSync(join(tmpdir(), 'aloft-speech-'));
  const env = {
    PATH: process.env.PATH,
    LANG: 'C.UTF-8',
    HOME: home,
    XDG_RUNTIME_DIR: home,
    GSETTINGS_BACKEND: 'memory',
    GNOME_ACCESSIBILITY: '1',
    ACCESSIBILITY_ENABLED: '1',
  };
  const children = [];

  /** Each gets a process group, so that what it starts in turn ends with it. */
  function start(program, args = [], stdout = 'ignore') {
    const stdio = ['ignore', stdout, 'ignore'];
    children.unshift(spawn(program, args, { env, stdio, detached: true }));
    return children[0];
  }

  process.on('exit', () => {
    for (const { pid, spawnfile } of children) {
      try {
        // Xvfb removes its socket when asked to end. Orca takes seconds to.
        process.kill(-pid, spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
      } catch {
        // It has ended already.
      }
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.on(signal, () => process.exit(1));

  // Without `-noreset`, the server restarts when its first client leaves.
  const screen = ['-screen', '0', '1280x900x24'];
  const display = start(
    'Xvfb',
    ['-displayfd', '1', '-noreset', ...screen],
    'pipe',
  );
  env.DISPLAY = `:${await firstLine(display)}`;

  const config = join(home, 'bus.conf');
  writeFileSync(config, busConfig(home));
  env.DBUS_SESSION_BUS_ADDRESS = await firstLine(
    start(
      'dbus-daemon',
      [`--config-file=${config}`, '--print-address'],
      'pipe',
    ),
  );

  start(BUS_LAUNCHER, [
    '--launch-immediately',
    '--a11y=1',
    '--screen-reader=1',
  ]);
  const ask = ['--session', '--print-reply', '--dest=org.a11y.Bus'];
  const address = ['/org/a11y/bus', 'org.a11y.Bus.GetAddress'];
  await until(
    'The accessibility bus',
    () => spawnSync('dbus-send', [...ask, ...address], { env }).status === 0,
  );
  start('openbox');

  const preferences = join(home, 'orca');
  mkdirSync(preferences);
  writeFileSync(join(preferences, 'orca-customizations.py'), CUSTOMIZATIONS);
  const log = new OrcaLog(join(home, 'orca.log'));
  start('orca', ['-u', preferences, '-d', 'braille', '--debug-file', log.path]);
  await until('Orca', () => log.read().includes('Screen reader on'));

  return { env, log };
}
