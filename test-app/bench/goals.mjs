// Judges the results against the project's goals.
import { kB, ms, number } from './format.mjs';
import { BUNDLES } from './sizes.mjs';

/** How many times cheaper than its peer each case should be, at 300 tethers. With fewer it is 1. */
const AT_300 = { Mount: 2, 'Scroll frame': 10, Resize: 1, Destroy: 1 };

export const CASES = Object.keys(AT_300);

/** The peer's time divided by ours. Floating UI undoes nothing, so Destroy is held against Tether. */
export const ratioOf = ({ aloft, tether, floating }, name) =>
  Math.min(tether.ms, name === 'Destroy' ? Infinity : floating.ms) / aloft.ms;

/** One case's result for each library. */
export const caseOf = (libraries, name) =>
  Object.fromEntries(
    Object.entries(libraries).map(([key, cases]) => [key, cases[name]]),
  );

function* positioningGoals(positioning) {
  for (const name of CASES) {
    for (const count of [1, 30, 300].filter((each) => positioning[each])) {
      const goal = count === 300 ? AT_300[name] : 1;
      const ratio = ratioOf(caseOf(positioning[count], name), name);
      yield [
        `${name}, ${count}`,
        `${goal}×`,
        `${number(ratio)}×`,
        ratio >= goal,
      ];
    }
    if (!positioning[300] || !positioning[3000]) continue;
    const growth =
      positioning[3000].aloft[name].ms / positioning[300].aloft[name].ms;
    yield [
      `${name}, 3,000`,
      'At most 12× the cost of 300',
      `${number(growth)}×`,
      growth <= 12,
    ];
  }
}

function* rowsOf({ positioning, busy, idle, tooltips, sizes }) {
  if (positioning) yield* positioningGoals(positioning);
  for (const [name, { aloft, floating }] of Object.entries(busy ?? {}))
    yield [
      name,
      `Floating UI's ${ms(floating)}`,
      ms(aloft),
      aloft.ms <= floating.ms,
    ];
  if (idle !== undefined)
    yield [
      'Idle',
      'No frame callbacks or timers',
      `${idle} in a second`,
      !idle,
    ];
  if (tooltips) {
    const ratio = tooltips.tippy.render.ms / tooltips.aloft.render.ms;
    yield ['1,000 closed tooltips', '1×', `${number(ratio)}×`, ratio >= 1];
  }
  for (const [name, size] of Object.entries(sizes ?? {})) {
    const { goal } = BUNDLES[name];
    if (goal)
      yield [
        `Size of ${name}`,
        `${goal} kB`,
        kB(size),
        size.bytes <= goal * 1000,
      ];
  }
}

export const goalsOf = (results) => ({
  title: 'Goals',
  note: 'A ratio says how many times cheaper ember-aloft is than the cheaper peer. Below 1× it is dearer.',
  columns: ['Measure', 'Goal', 'Result', 'Status'],
  rows: [...rowsOf(results)].map(([measure, goal, result, isMet]) => [
    measure,
    goal,
    result,
    isMet ? 'Met' : 'Missed',
  ]),
});
