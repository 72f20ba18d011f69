// The steps that `run.mjs` calls and measures.
import { libraries } from './libraries';
import { countMisplaced, createStage, frames, painted } from './stage';

/** Long enough for every library's deferred work to be counted. */
const SETTLE_FRAMES = 4;
const SCROLL_STEP = 7;

let stage, unmount, state;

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
    await frames(SETTLE_FRAMES);
  },
  async destroy() {
    unmount();
    await frames(2);
  },
  misplaced: () => countMisplaced(stage.pairs),

  /** Counts the frame callbacks and timers asked for in a quiet second, or in one with a change every frame. */
  async callbacks(busy) {
    const { requestAnimationFrame: frame, setTimeout: timer } = window;
    const counts = { callbacks: 0, frames: 0 };
    const counted =
      (original) =>
      (...args) => (counts.callbacks++, original(...args));
    const note = document.body.appendChild(document.createElement('p'));
    await frames(SETTLE_FRAMES);
    Object.assign(window, {
      requestAnimationFrame: counted(frame),
      setTimeout: counted(timer),
    });
    for (; busy && counts.frames < 60; counts.frames++) {
      for (let change = 0; change < 10; change++)
        await (note.title = `${counts.frames} ${change}`);
      await new Promise((resolve) => frame(() => timer(resolve)));
    }
    await new Promise((resolve) => timer(resolve, 1000));
    Object.assign(window, { requestAnimationFrame: frame, setTimeout: timer });
    return counts;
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
    Object.assign(state, { pairs: [], shown: undefined });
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

  async fillPage(nodes) {
    const main = document.body.appendChild(document.createElement('main'));
    main.innerHTML = '<p><b>Some</b><a href="#top">text</a></p>'.repeat(
      nodes / 5,
    );
    document.body.insertAdjacentHTML(
      'beforeend',
      '<dialog><h2>Title</h2><button>OK</button></dialog>',
    );
    await frames(2);
  },
  async openModal(native) {
    if (native) document.querySelector('dialog').showModal();
    else state.shown = '<ModalDialog>';
    await frames(SETTLE_FRAMES);
    if (document.activeElement.textContent !== 'OK')
      throw new Error('The modal did not take focus.');
  },
  async closeModal() {
    document.querySelector('dialog').close();
    await this.clear();
  },
};
