// Work that could grow faster than its job. Each case has a `control`, which is
// the same job without the thing in question.
import { click, expectPage, pointAt, press, settle } from './user.mjs';

const NODES = 3000;
const MOVES = 20;

async function openModal(probe, measure = (work) => work()) {
  await pointAt(probe, '#open-modal');
  const result = await measure(() => click(probe));
  await expectPage(probe, 'Open', { shown: 'modal', focus: '.modal input' });
  return result;
}

const expectClosed = (probe) =>
  expectPage(probe, 'Close', { shown: 'nothing', focus: '#open-modal' });

async function animatedClose(probe) {
  await openModal(probe);
  await probe.step('untilModalIs', 'open');
  let states;
  const result = await probe.measure(async () => {
    // The watch starts first, because the exit can be over before the key's reply.
    [states] = await Promise.all([
      probe.step('untilModalIs', 'gone'),
      probe.page.keyboard.press('Escape'),
    ]);
    await settle(probe);
  });
  if (!states.includes('closing')) throw new Error('No exit was played.');
  await expectClosed(probe);
  return result;
}

async function openWithChoices(probe) {
  const result = await openModal(probe, probe.measure);
  await press(probe, 'Escape');
  await expectClosed(probe);
  return result;
}

/** Each move enters another cell, and none of those has a tooltip. */
async function movePointer(probe, { hasTooltips }) {
  const { page } = probe;
  if (hasTooltips) {
    await page.locator('.hinted').first().hover();
    await page.locator('.aloft-tooltip').waitFor();
    await page.mouse.move(0, 0);
    await page.locator('.aloft-tooltip').waitFor({ state: 'detached' });
    await page.evaluate(() => scrollTo(0, 0));
  }
  const points = [];
  for (let row = 1; row <= MOVES; row++)
    points.push(await probe.step('centreOf', `tr:nth-child(${row}) .plain`));
  await settle(probe);
  const result = await probe.measure(async () => {
    for (const point of points) await page.mouse.move(...point);
    await settle(probe);
  }, MOVES);
  const isOverLast = await page.evaluate(
    (row) => !!document.querySelector(`tr:nth-child(${row}):hover`),
    MOVES,
  );
  if (!isOverLast) throw new Error('The pointer did not reach the last row.');
  return result;
}

export const GROWTH = {
  'custom-element': {
    title: 'Close an animated modal with 5,000 nodes in a custom element',
    controlTitle: 'The same in a div',
    aloft: { content: 'customElement', isAnimated: true },
    control: { content: 'paragraphs', isAnimated: true },
    run: animatedClose,
  },
  radios: {
    title: 'Open a modal with 2,000 unchecked radio buttons',
    controlTitle: 'The same with checkboxes',
    aloft: { content: 'radios' },
    control: { content: 'checkboxes' },
    run: openWithChoices,
  },
  'pointer-move': {
    title: 'Move the pointer on a page with 6,000 tooltips',
    controlTitle: 'The same with no tooltips',
    aloft: { buttons: 6000, hasTooltips: true },
    control: { buttons: 6000 },
    run: movePointer,
  },
};

/** A sampler of one case. `side` is `aloft` or `control`. */
export async function growth(probe, side, name) {
  const { run, [side]: options } = GROWTH[name];
  await probe.step('setUp', { library: 'aloft', nodes: NODES, ...options });
  return { runs: 3, once: () => run(probe, options) };
}
