// The page's end of the socket to `runner/session.mjs`.
const query = new URLSearchParams(location.search);
const port = query.get('runner');

function connect() {
  const socket = new WebSocket(`ws://127.0.0.1:${port}`);
  const opened = new Promise((resolve) => (socket.onopen = resolve));
  const waiting = new Map();
  let nextId = 0;

  socket.onmessage = ({ data }) => {
    const { id, value, error } = JSON.parse(data);
    const { resolve, reject } = waiting.get(id);
    waiting.delete(id);
    if (error) reject(new Error(error));
    else resolve(value);
  };

  return async (command, data) => {
    await opened;
    const id = nextId++;
    socket.send(JSON.stringify({ id, command, data }));
    return new Promise((resolve, reject) =>
      waiting.set(id, { resolve, reject }),
    );
  };
}

/** `await runner(command, data)`. There is none in a tab opened by hand. */
export const runner = port ? connect() : undefined;

/** Sends the runner each test's name before it starts, and then its result. */
export function reportToRunner(QUnit) {
  const describe = ({ message, actual, expected, stack }) =>
    [
      message,
      `actual: ${QUnit.dump.parse(actual)}`,
      `expected: ${QUnit.dump.parse(expected)}`,
      stack?.split('\n').slice(0, 4).join('\n'),
    ].join('\n');

  // QUnit waits for these two.
  QUnit.testStart(({ module, name }) => runner('start', `${module} > ${name}`));
  QUnit.testDone(() => runner('reset'));

  QUnit.on('testEnd', ({ fullName, status, errors, runtime }) => {
    const details = errors.map(describe);
    runner('result', {
      name: fullName.join(' > '),
      status,
      details,
      ms: Math.round(runtime),
    });
  });
  QUnit.on('error', (error) => {
    const details = [`${error}\n${error?.stack}`];
    runner('result', { name: 'uncaught error', status: 'failed', details });
  });
  QUnit.on('runEnd', () => runner('done'));

  if (!query.has('verbose')) return;
  for (const level of ['log', 'warn', 'error']) {
    const toText = (it) => (it instanceof Object ? QUnit.dump.parse(it) : it);
    console[level] = (...args) =>
      void runner('log', args.map(toText).map(String).join(' '));
  }
}
