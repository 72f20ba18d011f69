// Real keys and clicks on the overlay page, and the checks of what they did.

/** About 100 ms, which takes in the work that an act puts off. */
const FRAMES_AFTER = 6;

export const settle = (probe) => probe.step('frames', FRAMES_AFTER);

/** Moves the pointer first, so that a measured click is only the click. */
export async function pointAt(probe, selector) {
  await probe.page.mouse.move(...(await probe.step('centreOf', selector)));
  await probe.step('frames', 2);
}

export async function click(probe) {
  await probe.page.mouse.down();
  await probe.page.mouse.up();
  await settle(probe);
}

export async function press(probe, key) {
  await probe.page.keyboard.press(key);
  await settle(probe);
}

/** Fails the run unless `shown` is the overlay in view, and the focus is on `focus`. */
export async function expectPage(probe, label, { shown, focus }) {
  const page = await probe.step('look', focus);
  if (page.shown !== shown)
    throw new Error(`${label}: expected to see ${shown}, saw ${page.shown}.`);
  if (!page.hasFocus)
    throw new Error(`${label}: the focus is not on ${focus}.`);
  if (shown === 'modal' && !(await probe.step('isPageInert')))
    throw new Error(`${label}: the page behind the modal takes the focus.`);
}
