const CASES = ['Mount', 'Nested scroll', 'Page scroll', 'Resize', 'Destroy'];

export const LIBRARIES = {
  aloft: 'ember-aloft',
  plain: 'Without anchors',
  tether: 'Tether 3',
  floating: 'Floating UI',
  anchors: 'Anchors alone',
  none: 'No library',
};

export const METHOD = [
  "Times are medians of main-thread CPU time from Chromium's own counters. They include script, style, layout and paint, and the frames that follow each step. Each case has a warm-up and then 7 runs; 5 at 300 tethers, and 3 at 3,000, where each peer gets one run of two frames.",
  'The targets are a grid, in a full-height scroller or in the page. Each has an element in the body that flips at the edge of the window. Both Tether classes mount by the batch route, and Floating UI uses autoUpdate and flip. After each step, every element has to be within 1px of its target and on the side with room, or the run fails.',
  'Tether skips page scroll and resize frames when it cannot keep up, which lowers its figures there. "Anchors alone" is plain CSS anchor positioning, which never flips. "No library" is the same page with nothing attached. Neither is subtracted.',
];

const number = (value) =>
  value.toLocaleString('en', { maximumSignificantDigits: 3 });
const ms = (result) => `${number(result.ms)} ms`;
const work = ({ layouts, styles }) =>
  [layouts, styles].map((count) => +count.toFixed(1)).join(' / ');
const kB = ({ bytes }) => `${(bytes / 1000).toFixed(1)} kB`;
const signed = (value) => (value > 0 ? `+${value}` : `${value}`);
const advantage = (results, name) =>
  Math.min(results.tether[name].ms, results.floating[name].ms) /
  results.aloft[name].ms;

function goals({ positioning, idle, sizes }) {
  const rows = [];
  const goal = (measure, aim, result, met) =>
    rows.push([measure, aim, result, met ? 'Met' : 'Missed']);
  const cheaper = (measure, count, name, times) => {
    if (!positioning[count]) return;
    const ratio = advantage(positioning[count], name);
    goal(
      measure,
      `${times}× cheaper than the faster peer`,
      `${number(ratio)}×`,
      ratio >= times,
    );
  };

  cheaper('Nested scroll, 300 tethers', 300, 'Nested scroll', 10);
  cheaper('Mounting 300', 300, 'Mount', 3);
  if (positioning[1]) {
    const slower = CASES.filter((name) => advantage(positioning[1], name) < 1);
    const result = slower
      .map(
        (name) =>
          `${name} ${number(1 / advantage(positioning[1], name))}× the cost`,
      )
      .join(', ');
    goal(
      'One tether',
      'No slower than the faster peer',
      result || 'Faster in every case',
      !slower.length,
    );
  }
  const growths = Object.keys(positioning)
    .filter((count) => positioning[count * 10])
    .flatMap((count) =>
      CASES.map((name) => ({
        name,
        times:
          positioning[count * 10].aloft[name].ms /
          positioning[count].aloft[name].ms,
      })),
    );
  if (growths.length) {
    const [worst] = growths.sort((a, b) => b.times - a.times);
    goal(
      'Ten times the tethers',
      'At most 12× the cost',
      `${number(worst.times)}× at worst (${worst.name})`,
      worst.times <= 12,
    );
  }
  const most = (key) =>
    Object.values(positioning).map(({ aloft }) =>
      Math.max(...CASES.map((name) => aloft[name][key])),
    );
  const [layouts, styles] = [most('layouts'), most('styles')];
  goal(
    'Layouts / style recalculations',
    'The same for any number of tethers',
    `At most ${Math.max(...layouts)} / ${Math.max(...styles)} in a step`,
    new Set(layouts).size === 1 && new Set(styles).size === 1,
  );
  goal(
    'Idle',
    'No frame callbacks or timers',
    `${idle.quiet.callbacks} in a second`,
    !idle.quiet.callbacks,
  );
  goal(
    'Unrelated DOM changes',
    'At most one pass a frame',
    `${idle.busy.callbacks} passes in ${idle.busy.frames} frames`,
    idle.busy.callbacks <= idle.busy.frames,
  );
  goal(
    'ember-aloft/tether',
    'At most 9 kB',
    kB(sizes.engine),
    sizes.engine.bytes <= 9000,
  );
  goal(
    'Everything',
    'At most 18 kB',
    kB(sizes.everything),
    sizes.everything.bytes <= 18_000,
  );
  goal(
    'Only the wormhole',
    'No engine',
    `${kB(sizes.wormhole)}, ${sizes.wormhole.hasEngine ? 'with' : 'no'} engine`,
    !sizes.wormhole.hasEngine,
  );

  return {
    title: 'Goals',
    note: 'The tables below have the measurements behind these.',
    columns: ['Measure', 'Goal', 'Result', 'Status'],
    rows,
  };
}

export function tablesOf(results) {
  const { positioning, ember, cycles, modal, sizes } = results;
  const everyCase = (row) =>
    CASES.flatMap((name) =>
      Object.entries(positioning).map(([count, all]) => [
        name,
        count,
        ...row(all, name),
      ]),
    );

  return [
    goals(results),
    {
      title: 'Time',
      note: 'Milliseconds, per frame for scrolling and per resize for resizing. "Ratio" is the time of the faster peer divided by that of ember-aloft. "Without anchors" is optimizations.moveElement: false.',
      columns: ['Case', 'Tethers', 'Ratio', ...Object.values(LIBRARIES)],
      rows: everyCase((all, name) => [
        `${number(advantage(all, name))}×`,
        ...Object.keys(LIBRARIES).map((library) =>
          number(all[library][name].ms),
        ),
      ]),
    },
    {
      title: 'Layouts / style recalculations',
      note: 'For the same steps, forced or not.',
      columns: ['Case', 'Tethers', 'ember-aloft', 'Tether 3', 'Floating UI'],
      rows: everyCase((all, name) =>
        ['aloft', 'tether', 'floating'].map((library) =>
          work(all[library][name]),
        ),
      ),
    },
    {
      title: 'Mounting through the modifier',
      note: 'One Ember render, with and without the modifier on each element.',
      columns: [
        'Elements',
        'With',
        'Without',
        'Layouts / style recalculations',
      ],
      rows: Object.entries(ember).map(([count, { tethered, bare }]) => [
        count,
        ms(tethered),
        ms(bare),
        work(tethered),
      ]),
    },
    {
      title: 'After 1,000 open-and-close cycles',
      note: 'The change from the baseline, which is taken after 1,000 warm-up cycles. Garbage is collected before both.',
      columns: ['Component', 'DOM nodes', 'Listeners', 'Heap'],
      rows: Object.entries(cycles).map(([name, { nodes, listeners, heap }]) => [
        name,
        signed(nodes),
        signed(listeners),
        `${signed(Math.round(heap / 1000))} kB`,
      ]),
    },
    {
      title: 'Size',
      note: "Minified and gzipped, with compiled templates, tabbable and @floating-ui/utils, and without Ember's own packages.",
      columns: ['Import', 'Size'],
      rows: [
        ['Only <EmberWormhole>', sizes.wormhole],
        ['ember-aloft/tether', sizes.engine],
        ['Only the modifier', sizes.modifier],
        ['Everything', sizes.everything],
        ['Tether 3', sizes.tether],
        ['Floating UI, with autoUpdate and six middleware', sizes.floating],
      ].map(([name, size]) => [name, kB(size)]),
    },
    {
      title: 'Opening a modal over 10,000 nodes',
      note: "ember-aloft's figure includes Ember's render.",
      columns: ['Modal', 'Time', 'Layouts / style recalculations'],
      rows: [
        ['<ModalDialog>', ms(modal.aloft), work(modal.aloft)],
        ['Native showModal()', ms(modal.native), work(modal.native)],
      ],
    },
  ];
}

export function print({ hardware, tables }) {
  console.log(hardware);
  for (const { title, note, columns, rows } of tables) {
    const lines = [columns, ...rows];
    const widths = columns.map((_, index) =>
      Math.max(...lines.map((line) => line[index].length)),
    );
    console.log(`\n${title}\n${note}\n`);
    for (const line of lines)
      console.log(
        line.map((cell, index) => cell.padEnd(widths[index])).join('  '),
      );
  }
}
