// Turns the results into the tables of the manual's performance page.
import { kB, ms, number, signed } from './format.mjs';
import { ACTS } from './overlays/acts.mjs';
import { GROWTH } from './overlays/growth.mjs';

export const LIBRARIES = {
  aloft: 'ember-aloft',
  tether: 'Tether 3',
  floating: 'Floating UI',
  none: 'No library',
};

const NAMES = Object.values(LIBRARIES);
const TOOLTIPS = { aloft: '<Tooltip>', tippy: 'tippy.js', none: 'None' };
const CASES = ['Mount', 'Scroll frame', 'Resize', 'Destroy'];

/** The cheaper peer's time divided by ours. Floating UI undoes nothing, so Destroy is held against Tether. */
const ratioOf = ({ aloft, tether, floating }, name) =>
  Math.min(tether.ms, name === 'Destroy' ? Infinity : floating.ms) / aloft.ms;

/** One case's result for each library. */
const caseOf = (libraries, name) =>
  Object.fromEntries(
    Object.entries(libraries).map(([key, cases]) => [key, cases[name]]),
  );

const count = (key) => number(Number(key));
const work = ({ layouts, styles }) =>
  [layouts, styles].map((each) => +each.toFixed(1)).join(' / ');
const heap = (bytes) => `${signed(Math.round(bytes / 1000))} kB`;
const times = (results) =>
  Object.keys(LIBRARIES).map((key) =>
    results[key] ? number(results[key].ms) : '',
  );
const compared = (name, tethers, results) => [
  name,
  count(tethers),
  results.tether ? `${number(ratioOf(results, name))}×` : '',
  ...times(results),
];
const multiple = (ours, other) => `${(ours.ms / other.ms).toFixed(2)}×`;
const rowsOf = (results, row) =>
  Object.entries(results).map(([key, value]) => row(key, value));

/** For each part of the benchmark, its tables. */
const TABLES = {
  overlays: (results) =>
    rowsOf(results, (nodes, { aloft, native }) => ({
      title: `One overlay on a page of ${count(nodes)} elements`,
      note: "Milliseconds, beside the browser's own dialog and popover. The last column is the part of ember-aloft's time that the browser spent on each.",
      columns: [
        'Act',
        'ember-aloft',
        'Native',
        'Times native',
        'Style / layout',
      ],
      rows: rowsOf(aloft, (name, ours) => [
        ACTS[name].title,
        number(ours.ms),
        number(native[name].ms),
        multiple(ours, native[name]),
        [ours.styleMs, ours.layoutMs]
          .map((each) => each.toFixed(1))
          .join(' / '),
      ]),
    })),
  growth: (results) => ({
    title: 'Large content, and many tooltips',
    note: 'Milliseconds. Each case is beside a control, which also uses ember-aloft.',
    columns: ['Case', 'Time', 'Control', 'Its time', 'Times the control'],
    rows: rowsOf(results, (name, { aloft, control }) => [
      GROWTH[name].title,
      number(aloft.ms),
      GROWTH[name].controlTitle,
      number(control.ms),
      multiple(aloft, control),
    ]),
  }),
  sizes: (results) => ({
    title: 'Bundle size',
    note: "Minified and gzipped, with compiled templates and dependencies, and without Ember's own packages. The engine is ember-aloft/tether. Floating UI is autoUpdate and six middleware.",
    columns: ['Import', 'Size'],
    rows: rowsOf(results, (name, size) => [name, kB(size)]),
  }),
  positioning: (results) => [
    {
      title: 'Tethers, with every target in view',
      note: 'Milliseconds, with the work that is put off included. The ratio says how many times cheaper ember-aloft is than the cheaper peer, so below 1× it is dearer. Floating UI leaves its styles behind, so the ratio for Destroy is against Tether.',
      columns: ['Case', 'Tethers', 'Ratio', ...NAMES],
      rows: CASES.flatMap((name) =>
        rowsOf(results, (tethers, all) =>
          compared(name, tethers, caseOf(all, name)),
        ),
      ),
    },
    {
      title: 'Work that ember-aloft puts off',
      note: 'Milliseconds, once for a whole scroll or a whole resize. The table above spreads these over the frames.',
      columns: [
        'Tethers',
        'After a mount',
        'First frame of a scroll',
        'After a scroll',
        'After a resize',
      ],
      rows: rowsOf(results, (tethers, { aloft }) => [
        count(tethers),
        ...[
          aloft.Mount.laterMs,
          aloft.firstScroll.ms,
          aloft['Scroll frame'].laterMs,
          aloft.Resize.laterMs,
        ].map(number),
      ]),
    },
    {
      title: 'Layouts / style recalculations',
      note: 'For the same steps, forced or not.',
      columns: ['Case', 'Tethers', ...NAMES.slice(0, 3)],
      rows: CASES.flatMap((name) =>
        rowsOf(results, (tethers, { aloft, tether, floating }) => [
          name,
          count(tethers),
          ...[aloft, tether, floating].map((each) =>
            each ? work(each[name]) : '',
          ),
        ]),
      ),
    },
  ],
  firstMount: (results) => ({
    title: 'The first mount on a fresh page',
    note: "Milliseconds. This includes compiling each library's code as it first runs.",
    columns: ['Case', 'Tethers', 'Ratio', ...NAMES],
    rows: rowsOf(results, (tethers, all) => compared('Mount', tethers, all)),
  }),
  pageScroll: (results) => ({
    title: 'Scrolling the page itself',
    note: 'Milliseconds. The elements move with the page, so only flips need a write.',
    columns: ['Case', 'Tethers', 'Ratio', ...NAMES],
    rows: [compared('Scroll frame', 300, results)],
  }),
  busy: (results) => ({
    title: 'A busy page',
    note: 'Milliseconds a frame, on a page of 10,000 other nodes whose targets never move.',
    columns: ['The page is busy with', ...NAMES],
    rows: rowsOf(results, (name, all) => [name, ...times(all)]),
  }),
  idle: (callbacks) => ({
    title: 'At rest',
    note: 'Counted over one second in which nothing moves.',
    columns: ['Tethers', 'Frame callbacks and timers'],
    rows: [['300', `${callbacks}`]],
  }),
  modifier: (results) => ({
    title: 'Mounting through the modifier',
    note: 'One Ember render, with and without the modifier on each element.',
    columns: ['Elements', 'With', 'Without', 'Layouts / style recalculations'],
    rows: rowsOf(results, (elements, { tethered, bare }) => [
      count(elements),
      ms(tethered),
      ms(bare),
      work(tethered),
    ]),
  }),
  tooltips: (results) => ({
    title: '1,000 closed tooltips',
    note: 'One Ember render of 1,000 buttons, each with a tooltip. tippy.js is installed by a modifier. The last three columns are what the page then holds.',
    columns: ['Tooltip', 'Render', 'Remove', 'DOM nodes', 'Listeners', 'Heap'],
    rows: rowsOf(results, (key, { render, remove, held }) => [
      TOOLTIPS[key],
      ms(render),
      ms(remove),
      signed(held.nodes),
      signed(held.listeners),
      heap(held.heap),
    ]),
  }),
  cycles: (results) => ({
    title: 'After 1,000 open-and-close cycles',
    note: 'The change from the baseline, which is taken after 1,000 warm-up cycles. Garbage is collected before both.',
    columns: ['Component', 'DOM nodes', 'Listeners', 'Heap'],
    rows: rowsOf(results, (name, held) => [
      name,
      signed(held.nodes),
      signed(held.listeners),
      heap(held.heap),
    ]),
  }),
};

export const tablesOf = (results) =>
  Object.entries(TABLES).flatMap(([part, tables]) =>
    part in results ? tables(results[part]) : [],
  );
