import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';

const TESTS = join(import.meta.dirname, '../tests');

/** A pattern is the start of a path under `tests/`. `*` stands for any text. */
function toRegExp(pattern) {
  const source = pattern
    .replace(/^(\.\/)?(test-app\/)?(tests\/)?/, '')
    .replace(/[^\w/*-]/g, '\\$&')
    .replace(/\*+\/?/g, '.*');
  return new RegExp(`^${source}`);
}

/** The test files that match any of the patterns, or all if there are none. */
export function findTestFiles(patterns) {
  const files = readdirSync(TESTS, { recursive: true })
    .map((file) => file.replaceAll(sep, '/'))
    .filter((file) => /-test\.g?js$/.test(file))
    .sort();
  const chosen = patterns.flatMap((pattern) => {
    const matches = files.filter((file) => toRegExp(pattern).test(file));
    if (!matches.length)
      throw new Error(`No test file under tests/ starts with "${pattern}".`);
    return matches;
  });
  return files.filter((file) => !patterns.length || chosen.includes(file));
}
