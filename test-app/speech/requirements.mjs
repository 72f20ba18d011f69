import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

export const BUS_LAUNCHER = '/usr/libexec/at-spi-bus-launcher';

/** Each Debian package, and a program or a file that shows that it is there. */
const PACKAGES = {
  orca: 'orca',
  'at-spi2-core': BUS_LAUNCHER,
  'dbus-x11': 'dbus-daemon',
  xdotool: 'xdotool',
  openbox: 'openbox',
  'speech-dispatcher': 'speech-dispatcher',
  xkbset: 'xkbset',
  'x11-xkb-utils': 'xkbcomp',
  'x11-xserver-utils': 'xmodmap',
  'gsettings-desktop-schemas':
    '/usr/share/glib-2.0/schemas/org.gnome.desktop.interface.gschema.xml',
  xvfb: 'Xvfb',
  procps: 'pgrep',
};

const exists = (name) =>
  name.startsWith('/')
    ? existsSync(name)
    : (process.env.PATH ?? '')
        .split(':')
        .some((folder) => existsSync(`${folder}/${name}`));

/** Why Orca cannot be started here, if it cannot. */
export function findObstacle() {
  const missing = Object.keys(PACKAGES).filter(
    (name) => !exists(PACKAGES[name]),
  );
  if (missing.length)
    return `The speech tests need Linux with Orca. On Debian, install what is missing with:\n\n  apt-get install --no-install-recommends ${missing.join(' ')}`;

  const running = spawnSync('pgrep', ['-u', process.getuid(), '-x', 'orca']);
  if (running.status === 0)
    return `Orca is already running, as process ${String(running.stdout).trim()}, and it allows each user only one. Try again when that has ended.`;
}
