import { module, test } from 'qunit';
import Original from 'tether';
import { rect, seeded, setupPage } from './helpers';

const CASES = 1500;
const MODES = ['none', 'together', 'element', 'target', 'both'];

// `abutted` is one of the listed differences, and has its own test.
const classesOf = (element) =>
  [...element.classList]
    .filter((name) => !name.includes('abutted'))
    .sort()
    .join(' ');

function randomCase(random, scroller) {
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const int = (min, max) => min + Math.floor(random() * (max - min));
  const length = () => pick('0', `${int(-40, 40)}px`, `${int(-4, 5) * 25}%`);
  const bounds = () =>
    pick('window', 'scrollParent', scroller, [
      int(0, 400),
      int(0, 400),
      int(500, 1200),
      int(500, 1000),
    ]);

  return {
    sizes: [int(20, 400), int(20, 400), int(10, 250), int(10, 250)],
    place: [int(100, 900), int(100, 800)],
    scroll: [int(0, 500), int(0, 500), int(0, 400), int(0, 400)],
    options: {
      attachment: `${pick('top', 'middle', 'bottom')} ${pick('left', 'center', 'right')}`,
      targetAttachment: `${pick('top', 'middle', 'bottom', 'auto')} ${pick('left', 'center', 'right', 'auto')}`,
      offset: `${length()} ${length()}`,
      targetOffset: `${length()} ${length()}`,
      targetModifier: pick(undefined, undefined, undefined, 'visible'),
      shift: pick(undefined, undefined, `${int(-9, 9)}px ${int(-9, 9)}px`, {
        top: int(-9, 9),
        left: int(-9, 9),
      }),
      constraints: Array.from({ length: int(0, 4) }, () => ({
        to: bounds(),
        attachment: pick(
          undefined,
          pick(...MODES),
          `${pick(...MODES)} ${pick(...MODES)}`,
          'together',
        ),
        pin: pick(undefined, undefined, true, ['top', 'right'], 'left, bottom'),
      })),
    },
  };
}

module('tether: against the tether package', function (hooks) {
  setupPage(hooks);

  test(`boxes and classes agree in ${CASES} random cases`, function (assert) {
    const random = seeded(20261221);
    const { s, t } = this.html(`
      <div style="width:2400px;height:2000px;padding:150px">
        <div id="s" style="position:relative;width:700px;height:600px;overflow:auto;border:5px solid">
          <div style="width:1500px;height:1400px"></div>
          <div id="t" style="position:absolute"></div>
        </div>
      </div>`);
    const failures = [];
    const seen = new Set();

    for (let index = 0; index < CASES; index++) {
      const { sizes, place, scroll, options } = randomCase(random, s);
      Object.assign(t.style, {
        width: `${sizes[2]}px`,
        height: `${sizes[3]}px`,
        left: `${place[0]}px`,
        top: `${place[1]}px`,
      });
      s.scrollTo(scroll[0], scroll[1]);
      scrollTo(scroll[2], scroll[3]);

      const [ours, theirs] = [
        (all) => this.tether(all),
        (all) => new Original(all),
      ].map((create) => {
        const element = document.body.appendChild(
          document.createElement('div'),
        );
        Object.assign(element.style, {
          position: 'absolute',
          width: `${sizes[0]}px`,
          height: `${sizes[1]}px`,
        });
        const tether = create({ ...options, element, target: t });
        const { top, left } = rect(element);
        const result = {
          top,
          left,
          element: classesOf(element),
          target: classesOf(t),
        };
        tether.destroy();
        element.remove();
        t.className = '';
        return result;
      });

      for (const name of ours.element.split(' ')) seen.add(name);
      const agree =
        Math.abs(ours.top - theirs.top) <= 1 &&
        Math.abs(ours.left - theirs.left) <= 1 &&
        ours.element === theirs.element &&
        ours.target === theirs.target;
      if (!agree)
        failures.push(JSON.stringify({ index, options, ours, theirs }));
    }

    assert.deepEqual(
      failures.slice(0, 3),
      [],
      `${failures.length} cases differ`,
    );
    assert.strictEqual(
      seen.size,
      24,
      'the cases reach every attachment, pinned and out-of-bounds class',
    );
  });

  test('the viewport and scroll-handle targets agree', function (assert) {
    const { s, e } = this.html(`<div style="height:2000px">
      <div id="s" style="width:300px;height:200px;overflow:auto;border:2px solid"><div style="height:900px"></div></div>
      <div id="e" style="position:absolute;top:0;width:50px;height:20px"></div></div>`);
    s.scrollTop = 240;

    for (const options of [
      { target: 'viewport' },
      { target: 'scroll-handle' },
      { target: s, targetModifier: 'scroll-handle' },
    ]) {
      const [ours, theirs] = [
        (all) => this.tether(all),
        (all) => new Original(all),
      ].map((create) => {
        const element = document.body.appendChild(e.cloneNode());
        const tether = create({
          element,
          attachment: 'middle right',
          targetAttachment: 'middle center',
          ...options,
        });
        const { top, left } = rect(element);
        tether.destroy();
        element.remove();
        return [top, left];
      });
      assert.deepEqual(ours, theirs);
    }
    document.body.removeAttribute('class');
  });
});
