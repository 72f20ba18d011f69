// What a user does with one overlay on a large page.
import { click, expectPage, pointAt, press } from './user.mjs';

const RUNS = 7;
const BUSY_FRAMES = 10;

const open = (overlay) => ({
  title: `Open a ${overlay}`,
  from: 'nothing',
  pointer: `#open-${overlay}`,
  run: click,
  to: { shown: overlay, focus: `.${overlay} .first` },
});

const tab = (overlay) => ({
  title: `Tab in a ${overlay}`,
  from: overlay,
  run: (probe) => press(probe, 'Tab'),
  to: { shown: overlay, focus: `.${overlay} .second` },
  undo: (probe) => press(probe, 'Shift+Tab'),
});

const escape = (overlay) => ({
  title: `Close a ${overlay} with Escape`,
  from: overlay,
  run: (probe) => press(probe, 'Escape'),
  to: { shown: 'nothing', focus: `#open-${overlay}` },
});

const frameBehindModal = (change, title) => ({
  title: `A frame behind a modal, while ${title}`,
  from: 'modal',
  run: (probe) => probe.step('change', change, BUSY_FRAMES),
  per: BUSY_FRAMES,
  to: { shown: 'modal', focus: '.modal .first' },
});

/** An act starts with `from` open, and has to end as `to` says. */
export const ACTS = {
  'modal-open': open('modal'),
  'modal-tab': tab('modal'),
  'modal-attribute': frameBehindModal(
    'attribute',
    'the app writes an attribute of html',
  ),
  'modal-list': frameBehindModal('list', 'a small list updates'),
  'modal-escape': escape('modal'),
  'popover-open': open('popover'),
  'popover-tab': tab('popover'),
  'popover-escape': escape('popover'),
  'popover-outside': {
    title: 'Click outside a popover',
    from: 'popover',
    pointer: '#outside',
    run: click,
    to: { shown: 'nothing' },
  },
};

/** A sampler of the acts in `names`, for one library on a page of `nodes` elements. */
export async function overlays(probe, library, nodes, names) {
  await probe.page.emulateMedia({ reducedMotion: 'reduce' });
  await probe.step('setUp', { library, nodes });
  let shown = 'nothing';

  async function perform(name, measure = (work) => work()) {
    const { from, pointer, run, per, to, undo } = ACTS[name];
    if (shown !== from && shown !== 'nothing') await perform(`${shown}-escape`);
    if (shown !== from) await perform(`${from}-open`);
    if (pointer) await pointAt(probe, pointer);
    const result = await measure(() => run(probe), per);
    await expectPage(probe, `${library}, ${name}`, to);
    ({ shown } = to);
    await undo?.(probe);
    return result;
  }

  return {
    runs: RUNS,
    async once() {
      const results = {};
      for (const name of names)
        results[name] = await perform(name, probe.measure);
      return results;
    },
  };
}
