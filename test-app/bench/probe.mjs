import { openPage } from '../../scripts/browsers.js';

/** The median of numbers, or of each field of objects, however deep. */
export function medians(samples) {
  if (typeof samples[0] === 'number')
    return samples.toSorted((a, b) => a - b)[samples.length >> 1];
  return Object.fromEntries(
    Object.keys(samples[0]).map((key) => [
      key,
      medians(samples.map((sample) => sample[key])),
    ]),
  );
}

/** Warms each sampler up, and then has them take turns, so that a slow spell falls on all alike. */
export async function takeTurns(samplers) {
  const samples = samplers.map(() => []);
  for (const { once } of samplers) await once();
  for (let turn = 0; samplers.some(({ runs }) => runs > turn); turn++)
    for (const [index, { runs, once }] of samplers.entries())
      if (runs > turn) samples[index].push(await once());
  return samples.map(medians);
}

/**
 * Opens a page of the benchmark, with the browser's own counters attached.
 * `profiles`, if given, gains a CPU profile of each measured step.
 */
export async function openProbe(browser, url, profiles) {
  const page = await openPage(browser);
  page.on('pageerror', (error) => {
    throw error;
  });
  await page.goto(url);
  const session = await page.context().newCDPSession(page);
  // Thread time leaves out waiting, and whatever else the machine is doing.
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  if (profiles) {
    await session.send('Profiler.enable');
    await session.send('Profiler.setSamplingInterval', { interval: 200 });
  }

  async function counters() {
    const { metrics } = await session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }

  return {
    page,
    session,
    step: (name, ...args) =>
      page.evaluate(
        ([name, args]) => window.bench[name](...args),
        [name, args],
      ),

    /** Main-thread cost of `work`, divided by `per`. */
    async measure(work, per = 1) {
      if (profiles) await session.send('Profiler.start');
      const before = await counters();
      await work();
      const after = await counters();
      if (profiles)
        profiles.push((await session.send('Profiler.stop')).profile);
      const spent = (name) => (after[name] - before[name]) / per;
      return {
        ms: spent('TaskDuration') * 1000,
        scriptMs: spent('ScriptDuration') * 1000,
        styleMs: spent('RecalcStyleDuration') * 1000,
        layoutMs: spent('LayoutDuration') * 1000,
        layouts: spent('LayoutCount'),
        styles: spent('RecalcStyleCount'),
      };
    },

    async retained() {
      for (let round = 0; round < 3; round++)
        await session.send('HeapProfiler.collectGarbage');
      const { Nodes, JSEventListeners, JSHeapUsedSize } = await counters();
      return {
        nodes: Nodes,
        listeners: JSEventListeners,
        heap: JSHeapUsedSize,
      };
    },
  };
}
