const counts = { passed: 0, failed: 0 };

export function record(name, errors) {
  counts[errors.length ? 'failed' : 'passed']++;
  console.log(`${errors.length ? 'FAILED' : 'ok'} ${name}`);
  for (const error of errors) console.log(error.replace(/^/gm, '    '));
}

/** Runs one check, and returns whether it passed. */
export async function check(name, run) {
  const errors = [];
  try {
    await run();
  } catch (error) {
    errors.push(error.message);
  }
  record(name, errors);
  return !errors.length;
}

export function summarize() {
  console.log(`${counts.passed} passed, ${counts.failed} failed`);
  process.exitCode = counts.failed || !counts.passed ? 1 : 0;
}
