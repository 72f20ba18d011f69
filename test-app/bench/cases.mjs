import { medians } from './probe.mjs';

const WIDTHS = [1200, 1280];
const BASELINES = ['anchors', 'none'];

async function check(probe, label, step = 'misplaced') {
  // Tether puts off its work for 250 ms when it cannot keep up.
  for (let attempt = 0; attempt < 20; attempt++) {
    if (!(await probe.step(step))) return;
    await probe.page.waitForTimeout(100);
  }
  throw new Error(
    `${label}: ${await probe.step(step)} elements ended in the wrong place.`,
  );
}

/** One warm-up, then the medians of `runs`. */
async function sample(runs, once) {
  await once();
  const samples = [];
  while (runs--) samples.push(await once());
  return Object.fromEntries(
    Object.keys(samples[0]).map((key) => [
      key,
      medians(samples.map((one) => one[key])),
    ]),
  );
}

export function positioning(probe, library, count) {
  const isSlowPeer =
    count > 300 && (library === 'tether' || library === 'floating');
  const frames = isSlowPeer ? 2 : count > 30 ? 20 : 40;
  const resizes = count > 300 ? 2 : 6;
  let warm = false;

  return sample(
    isSlowPeer ? 1 : count > 300 ? 3 : count > 30 ? 5 : 7,
    async () => {
      const tethers = warm ? count : Math.min(count, 300);
      const results = {};
      const measure = async (name, work, per) => {
        results[name] = await probe.measure(work, per);
        if (!BASELINES.includes(library) && name !== 'Destroy')
          await check(probe, `${library}, ${name}, ${count}`);
      };
      const resize = async () => {
        for (let index = 0; index < resizes; index++) {
          await probe.page.setViewportSize({
            width: WIDTHS[index % 2],
            height: 800,
          });
          await probe.step('frames', 2);
        }
      };
      warm = true;

      await probe.step('setUp', tethers, false);
      await probe.step('mount', library);
      await measure('Page scroll', () => probe.step('scroll', frames), frames);
      await probe.step('destroy');

      await probe.step('setUp', tethers, true);
      await measure('Mount', () => probe.step('mount', library));
      await measure(
        'Nested scroll',
        () => probe.step('scroll', frames),
        frames,
      );
      await measure('Resize', resize, resizes);
      await measure('Destroy', () => probe.step('destroy'));
      return results;
    },
  );
}

export async function idle(probe) {
  await probe.step('setUp', 300, true);
  await probe.step('mount', 'aloft');
  return {
    quiet: await probe.step('callbacks', false),
    busy: await probe.step('callbacks', true),
  };
}

export async function emberMount(probe, count) {
  await probe.step('setUp', count, true, false);
  await probe.step('bootEmber');
  return sample(count > 300 ? 3 : 7, async () => {
    const bare = await probe.measure(() => probe.step('render', false));
    await probe.step('clear');
    const tethered = await probe.measure(() => probe.step('render', true));
    await check(probe, `{{tether}}, ${count}`, 'misplacedInEmber');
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
  const after = await probe.retained();
  return Object.fromEntries(
    Object.keys(before).map((key) => [key, after[key] - before[key]]),
  );
}

export async function modal(probe) {
  await probe.step('bootEmber');
  await probe.step('fillPage', 10_000);
  return sample(7, async () => {
    const results = {};
    for (const name of ['aloft', 'native']) {
      results[name] = await probe.measure(() =>
        probe.step('openModal', name === 'native'),
      );
      await probe.step('closeModal');
    }
    return results;
  });
}
