// A case sets its page up and returns its result, or a sampler: `once` takes one
// sample, and `runs` says how many follow the warm-up.

const WIDTHS = [1200, 1280, 1200, 1280, 1200, 1280];

/** Longer than any library puts work off for: 250 ms in Tether, 150 in ours. */
const PAUSE_MS = 300;

const pause = (probe) => probe.page.waitForTimeout(PAUSE_MS);

/** Tether may put its work off several times over. */
async function settle(probe, label) {
  for (let attempt = 0; attempt < 30; attempt++) {
    await pause(probe);
    if (!(await probe.step('misplaced'))) return;
  }
  throw new Error(`Tether, ${label}: elements are in the wrong place.`);
}

/** The cost of `work` and of what it puts off, divided by `per`. `laterMs` is that part, whole. */
async function measureStep(probe, options, work) {
  const { library, label, per = 1 } = options;
  const during = await probe.measure(work, per);
  const later = await probe.measure(() => pause(probe));
  if (library !== 'none' && (await probe.step('misplaced'))) {
    if (library !== 'tether')
      throw new Error(`${library}, ${label}: elements are in the wrong place.`);
    later.ms += (await probe.measure(() => settle(probe, label))).ms;
  }
  return { ...during, ms: during.ms + later.ms / per, laterMs: later.ms };
}

const difference = (after, before) =>
  Object.fromEntries(
    Object.keys(before).map((key) => [key, after[key] - before[key]]),
  );

const sample = (runs, once) => ({ runs, once });

/** The peers are slow with hundreds, and have no costly first frame to spread. */
const framesFor = (library, count) =>
  count > 30 && (library === 'tether' || library === 'floating') ? 10 : 40;

export function positioning(probe, library, count) {
  const frames = framesFor(library, count);
  const runs = library === 'none' ? 1 : count > 30 ? 3 : 5;
  let tethers = Math.min(count, 100);

  return sample(runs, async () => {
    const results = {};
    const measure = async (label, options, work) =>
      (results[label] = await measureStep(
        probe,
        { library, label, ...options },
        work,
      ));

    await probe.step('setUp', tethers, true);
    tethers = count;
    await measure('Mount', {}, () => probe.step('mount', library));
    await measure('Scroll frame', { per: frames }, async () => {
      results.firstScroll = await probe.measure(() => probe.step('scroll', 1));
      await probe.step('scroll', frames - 1);
    });
    await measure('Resize', { per: WIDTHS.length }, async () => {
      for (const width of WIDTHS) {
        await probe.page.setViewportSize({ width, height: 800 });
        await probe.step('frames', 2);
      }
    });
    results.Destroy = await probe.measure(() => probe.step('destroy'));
    return results;
  });
}

/** One mount, with none of the library's code compiled yet. */
export async function firstMount(probe, library, count) {
  await probe.step('setUp', count, true);
  return measureStep(probe, { library, label: 'First mount' }, () =>
    probe.step('mount', library),
  );
}

export function pageScroll(probe, library, count) {
  const per = framesFor(library, count);
  return sample(1, async () => {
    await probe.step('setUp', count, false);
    await probe.step('mount', library);
    await pause(probe);
    const frame = await measureStep(
      probe,
      { library, label: 'Page scroll', per },
      () => probe.step('scroll', per),
    );
    await probe.step('destroy');
    return frame;
  });
}

export async function busyPage(probe, library, chore, count) {
  await probe.step('setUp', count, true);
  await probe.step('startChore', chore);
  await probe.step('mount', library);
  await pause(probe);
  return sample(5, async () => {
    const frame = await probe.measure(() => probe.step('doChore', 20), 20);
    if (library !== 'none' && (await probe.step('misplaced')))
      throw new Error(`${library}, ${chore}: elements are in the wrong place.`);
    return frame;
  });
}

export async function idle(probe) {
  await probe.step('setUp', 300, true);
  await probe.step('mount', 'aloft');
  await pause(probe);
  return probe.step('callbacks');
}

export async function closedTooltips(probe, library, count) {
  await probe.step('bootEmber');
  return sample(5, async () => {
    const before = await probe.retained();
    const render = await probe.measure(() =>
      probe.step('renderButtons', count, library),
    );
    const held = difference(await probe.retained(), before);
    if (library !== 'none') {
      await probe.page.locator('.hinted').first().hover();
      await probe.page.getByRole('tooltip').getByText('Hint').waitFor();
      await probe.page.mouse.move(1200, 790);
    }
    const remove = await probe.measure(() => probe.step('clear'));
    return { render, held, remove };
  });
}

export async function emberMount(probe, count) {
  await probe.step('setUp', count, true, false);
  await probe.step('bootEmber');
  return sample(count > 300 ? 1 : 5, async () => {
    const bare = await probe.measure(() => probe.step('render', false));
    await probe.step('clear');
    const tethered = await probe.measure(() => probe.step('render', true));
    if (await probe.step('misplacedInEmber'))
      throw new Error('{{tether}}: elements are in the wrong place.');
    await probe.step('clear');
    return { bare, tethered };
  });
}

export async function cycles(probe, name) {
  await probe.step('bootEmber');
  // The first cycles compile templates and code, which stay.
  await probe.step('cycle', name, 1000);
  const before = await probe.retained();
  await probe.step('cycle', name, 1000);
  return difference(await probe.retained(), before);
}
