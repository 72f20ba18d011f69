// The steps that `acts.mjs` and `growth.mjs` call and measure.
import 'ember-aloft/ember-modal-structure.css';
import 'ember-aloft/ember-modal-appearance.css';
import 'ember-aloft/popups.css';
import { bootApp } from '../../page/boot';
import { frames, painted } from '../../page/stage';
import { ELEMENTS_PER_ROW, Orders } from './orders.gjs';
import { CONTENTS, OVERLAYS } from './overlays.gjs';
import { range, state } from './state';

const find = (selector) => document.querySelector(selector);

let tick = 0;

/** Each makes one frame's change, and returns a test that it has reached the page. */
const CHANGES = {
  attribute() {
    document.documentElement.dataset.tick = ++tick;
    return () => document.documentElement.matches(`[data-tick="${tick}"]`);
  },
  list() {
    const next = state.feed.at(-1) + 1;
    state.feed = [...state.feed.slice(1), next];
    return () => find('.feed').textContent.includes(`Payment ${next}`);
  },
};

window.bench = {
  frames,

  async setUp({ library, nodes, content = 'form', buttons = 0, ...flags }) {
    Object.assign(state, flags, {
      Overlays: OVERLAYS[library],
      Content: CONTENTS[content],
      rows: range(Math.ceil(nodes / ELEMENTS_PER_ROW)),
      buttons: range(buttons),
    });
    await bootApp(Orders);
    await frames(4);
    if (document.querySelectorAll('main *').length < nodes)
      throw new Error(`The page has fewer than ${nodes} elements.`);
    if (document.documentElement.clientWidth === innerWidth)
      throw new Error('The page has no scrollbar.');
  },

  centreOf(selector) {
    const { x, y, width, height } = find(selector).getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  },

  /** Which overlay can be seen, and which of the `selectors` have the focus. */
  look: (selector) => ({
    shown:
      ['modal', 'popover'].find((name) =>
        find(`.${name}`)?.checkVisibility(),
      ) ?? 'nothing',
    hasFocus: !selector || document.activeElement.matches(selector),
  }),

  /** Whether the page refuses the focus, as it must behind a modal. */
  isPageInert() {
    const link = find('main a');
    link.focus();
    return document.activeElement !== link;
  },

  async change(name, count) {
    while (count--) {
      const hasArrived = CHANGES[name]();
      await painted();
      if (!hasArrived()) throw new Error(`The ${name} did not change.`);
    }
  },

  /** Waits for the modal to reach a `data-state`, or to go. Returns the states that it saw. */
  async untilModalIs(wanted) {
    const seen = new Set();
    for (let frame = 0; frame < 600 && !seen.has(wanted); frame++) {
      seen.add(find('.modal') ? find('.modal').dataset.state : 'gone');
      await painted();
    }
    return [...seen];
  },
};
