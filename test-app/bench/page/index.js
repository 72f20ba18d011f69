// The steps that `run.mjs` calls and measures.
import { chores } from './chores';
import { libraries } from './libraries';
import {
  append,
  countMisplaced,
  createStage,
  fill,
  frames,
  painted,
} from './stage';

const SETTLE_FRAMES = 4;
const SCROLL_STEP = 2;

let stage, unmount, chore, state;

window.bench = {
  frames,
  async setUp(count, nested, withElements) {
    stage = createStage(count, nested, withElements);
    await frames(2);
  },
  async mount(library) {
    unmount = libraries[library](stage.pairs);
    await frames(SETTLE_FRAMES);
  },
  async scroll(count) {
    while (count--) {
      stage.scroller.scrollTop += SCROLL_STEP;
      await painted();
    }
  },
  async destroy() {
    unmount();
    await frames(2);
  },
  misplaced: () => countMisplaced(stage.pairs),

  async startChore(name) {
    chore = chores[name](fill(append(document.body, ''), 10_000));
    await frames(2);
  },
  async doChore(count) {
    while (count--) {
      chore();
      await painted();
    }
  },

  /** Counts the frame callbacks and timers that are asked for in a quiet second. */
  async callbacks() {
    const { requestAnimationFrame: frame, setTimeout: timer } = window;
    let count = 0;
    const counted =
      (original) =>
      (...args) => (count++, original(...args));
    Object.assign(window, {
      requestAnimationFrame: counted(frame),
      setTimeout: counted(timer),
    });
    await new Promise((resolve) => timer(resolve, 1000));
    Object.assign(window, { requestAnimationFrame: frame, setTimeout: timer });
    return count;
  },

  async bootEmber() {
    const ember = await import('./ember.gjs');
    ({ state } = ember);
    await ember.boot();
    await frames(2);
  },
  async render(tethered) {
    Object.assign(state, { tethered, pairs: stage.pairs });
    await frames(SETTLE_FRAMES);
  },
  misplacedInEmber() {
    const elements = document.querySelectorAll('.float');
    return countMisplaced(
      stage.pairs.map(({ target }, index) => ({
        target,
        element: elements[index],
      })),
    );
  },
  async clear() {
    Object.assign(state, { pairs: [], buttons: [], shown: undefined });
    await frames(2);
  },
  async cycle(name, count) {
    const task = () => scheduler.postTask(() => {});
    while (count--) {
      for (const shown of [name, undefined]) {
        state.shown = shown;
        await task();
        if (!!document.querySelector('.content') !== !!shown)
          throw new Error(`${name} did not open and close.`);
      }
    }
    await frames(SETTLE_FRAMES);
  },

  async renderButtons(count, tooltip) {
    Object.assign(state, { tooltip, buttons: [...Array(count).keys()] });
    await frames(2);
  },
};
