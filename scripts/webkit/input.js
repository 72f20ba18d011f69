// Playwright's `keyboard` and `mouse`, as WebDriver actions.
import { setTimeout } from 'node:timers/promises';

const DOUBLE_CLICK = { ms: 550, px: 5 };

const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  ControlOrMeta: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  ' ': '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  Meta: '\uE03D',
};

function valueOf(key) {
  if (key in KEYS) return KEYS[key];
  if ([...key].length === 1) return key;
  if (/^(Key|Digit).$/.test(key)) return key.at(-1).toLowerCase();
  if (/^F\d+$/.test(key)) return String.fromCharCode(0xe030 + +key.slice(1));
  throw new Error(`Unknown key "${key}".`);
}

// WebKit acts on changes in an input source's state. So the same action twice,
// as in a held key or a second turn of the wheel, needs a new source.
let sources = 0;
const newSource = () => `source-${sources++}`;

/** `perform(type, id, actions)` sends the actions of one input source. */
export function createKeyboard(perform) {
  const held = new Set();
  const send = (type, key, id = 'keyboard') =>
    perform('key', id, [{ type, value: valueOf(key) }]);

  const keyboard = {
    async down(key) {
      await send('keyDown', key, held.has(key) ? newSource() : undefined);
      held.add(key);
    },
    async up(key) {
      held.delete(key);
      await send('keyUp', key);
    },
    async press(chord) {
      const keys = chord.split(/\+(?=.)/);
      for (const key of keys) await keyboard.down(key);
      for (const key of keys.reverse()) await keyboard.up(key);
    },
    async type(text) {
      for (const key of text) await keyboard.press(key);
    },
  };
  return keyboard;
}

export function createMouse(perform) {
  let at = { x: 0, y: 0 };
  let lastPress;
  const send = (...actions) => perform('pointer', 'mouse', actions);
  const DOWN = { type: 'pointerDown', button: 0 };
  const UP = { type: 'pointerUp', button: 0 };

  /** WebKit counts clicks by the clock, and Playwright's callers by `clickCount`. */
  async function press(actions, { button = 'left', clickCount = 1 } = {}) {
    if (button !== 'left')
      throw new Error(`WebKit's driver cannot release the ${button} button.`);
    const isNear = (axis) =>
      Math.abs(lastPress[axis] - at[axis]) <= DOUBLE_CLICK.px;
    if (clickCount === 1 && lastPress && isNear('x') && isNear('y'))
      await setTimeout(Math.max(0, lastPress.expires - Date.now()));
    await send(...actions);
    lastPress = { ...at, expires: Date.now() + DOUBLE_CLICK.ms };
  }

  const mouse = {
    async move(x, y, { steps = 1 } = {}) {
      const from = at;
      for (let step = 1; step <= steps; step++) {
        at = {
          x: Math.round(from.x + ((x - from.x) * step) / steps),
          y: Math.round(from.y + ((y - from.y) * step) / steps),
        };
        await send({ type: 'pointerMove', ...at, duration: 0 });
      }
    },
    down: (options) => press([DOWN], options),
    up: () => send(UP),
    async click(x, y, { button, clickCount = 1 } = {}) {
      await mouse.move(x, y);
      await press(Array(clickCount).fill([DOWN, UP]).flat(), { button });
    },
    dblclick: (x, y) => mouse.click(x, y, { clickCount: 2 }),
    wheel: (deltaX, deltaY) =>
      perform('wheel', newSource(), [
        { type: 'scroll', ...at, deltaX, deltaY },
      ]),
  };
  return mouse;
}
