// Starts WebKitGTK's WebDriver server on a display of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const START_LIMIT_MS = 60_000;
const SCREEN = '3200x2400x24';

/**
 * Where the display's own pointer rests. With no window manager, the window
 * under it has the focus, so that is where the window's corner belongs.
 */
export const SCREEN_CENTRE = { x: 1600, y: 1200 };

// Scrollbars that take up room are among the things under test.
const GTK_SETTINGS = '[Settings]\ngtk-overlay-scrolling=false\n';

// The toolbar would keep the window wider than a phone.
const GTK_STYLES =
  'button, entry, image { min-width: 0; padding: 0; margin: 0; border: 0 }';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Returns `send(method, path, body)` for WebDriver's commands, and `stop()`. */
export async function startDriver(executablePath) {
  const home = mkdtempSync(join(tmpdir(), 'webkit-'));
  mkdirSync(join(home, 'gtk-3.0'));
  writeFileSync(join(home, 'gtk-3.0/settings.ini'), GTK_SETTINGS);
  writeFileSync(join(home, 'gtk-3.0/gtk.css'), GTK_STYLES);

  const children = [];
  function start(command, args, options) {
    // In a process group of its own, so that its children end with it.
    const child = spawn(command, args, { detached: true, ...options });
    children.unshift(child);
    return child;
  }
  function stop() {
    process.off('exit', stop).off('SIGINT', exit).off('SIGTERM', exit);
    for (const { pid } of children.splice(0)) {
      try {
        process.kill(-pid);
      } catch {
        // It has ended already.
      }
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  }
  const exit = () => process.exit(1);
  process.on('exit', stop).on('SIGINT', exit).on('SIGTERM', exit);

  const port = await freePort();
  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok)
      throw new Error(`WebKit, ${path}: ${value.error} ${value.message}`);
    return value;
  }

  try {
    const signal = AbortSignal.timeout(START_LIMIT_MS);
    const xvfb = start(
      'Xvfb',
      ['-displayfd', '1', '-screen', '0', SCREEN, '-nolisten', 'tcp'],
      { stdio: ['ignore', 'pipe', 'ignore'] },
    );
    await once(xvfb, 'spawn');
    const [display] = await once(xvfb.stdout, 'data', { signal });
    start(executablePath, ['--host=127.0.0.1', `--port=${port}`], {
      stdio: 'ignore',
      cwd: home,
      env: {
        ...process.env,
        DISPLAY: `:${parseInt(display)}`,
        GDK_BACKEND: 'x11',
        // With a session bus, GTK starts a portal that mounts a folder in `home`.
        DBUS_SESSION_BUS_ADDRESS: 'disabled:',
        // Compositing with no graphics card halves the frame rate.
        WEBKIT_DISABLE_DMABUF_RENDERER: '1',
        XDG_CACHE_HOME: home,
        XDG_CONFIG_HOME: home,
        XDG_DATA_HOME: home,
      },
    });
    while (!(await send('GET', '/status').catch(() => null)))
      await setTimeout(50, null, { signal });
  } catch (error) {
    stop();
    throw error;
  }
  return { send, stop };
}
