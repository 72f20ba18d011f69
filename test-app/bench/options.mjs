// The options of `npm run bench --`:
//
//   --only overlays,sizes    some of the parts
//   --act modal-open,radios  some of the rows of `overlays` and `growth`
//   --nodes 30000            the sizes of the page, for `overlays`
//   --counts 1,30            the numbers of tethers
//   --profile                with one act, prints the functions that took the longest
//   --save                   replaces the manual's figures
import { parseArgs } from 'node:util';
import { ACTS } from './overlays/acts.mjs';
import { GROWTH } from './overlays/growth.mjs';

function fail(message) {
  console.error(message);
  process.exit(1);
}

const split = (text) => text?.split(',').map((each) => each.trim());

function namesOf(values, option, known) {
  const names = split(values[option]) ?? known;
  if (!names.every((name) => known.includes(name)))
    fail(
      `--${option} is "${values[option]}". Use some of ${known.join(', ')}.`,
    );
  return names;
}

function numbersOf(values, option, usual, least) {
  const numbers = split(values[option])?.map(Number) ?? usual;
  if (!numbers.every((number) => Number.isInteger(number) && number >= least))
    fail(
      `--${option} is "${values[option]}". Use whole numbers from ${least} up, as in ${usual}.`,
    );
  return numbers;
}

export function readOptions(allParts) {
  const { values } = parseArgs({
    options: {
      only: { type: 'string' },
      act: { type: 'string' },
      nodes: { type: 'string' },
      counts: { type: 'string' },
      profile: { type: 'boolean' },
      save: { type: 'boolean' },
    },
  });
  const { save, profile } = values;
  const names = namesOf(values, 'act', Object.keys({ ...ACTS, ...GROWTH }));
  const acts = names.filter((name) => name in ACTS);
  const growth = names.filter((name) => name in GROWTH);
  // A smaller page would have no scrollbar.
  const nodes = numbersOf(values, 'nodes', [3000, 30_000], 300);

  if (save && Object.keys(values).length > 1)
    fail('--save needs a whole run. Leave out the other options.');
  if (profile && acts.length * nodes.length + growth.length !== 1)
    fail('--profile needs one act on one page: --act modal-open --nodes 30000');

  return {
    parts: values.act
      ? [acts.length && 'overlays', growth.length && 'growth'].filter(Boolean)
      : namesOf(values, 'only', allParts),
    counts: numbersOf(values, 'counts', [1, 30, 300, 3000], 1),
    acts,
    growth,
    nodes,
    profile,
    save,
  };
}
