import { settled, waitUntil } from '@ember/test-helpers';
import { tether as modifier } from 'ember-aloft';
import Tether from 'ember-aloft/tether';
import { module, test } from 'qunit';
import {
  chromiumTest,
  devtools,
  hover,
  realTest,
  setViewport,
} from '../helpers/real-input';
import {
  anchorTest,
  BELOW,
  close,
  ELEMENT,
  frames,
  isBelow,
  rect,
  reported,
  setupPage,
  TARGET,
} from './helpers';

const scroller = (id, content) =>
  `<div id="${id}" style="height:200px;width:500px;overflow:auto"><div style="height:900px;padding-top:100px">${content}</div></div>`;
const PAGE = `${scroller('s', TARGET)}${scroller('other', '<p id="clock">0</p>')}${ELEMENT}`;

/** Counts the measurements that `work` leads to. */
async function readsDuring(work) {
  const { getBoundingClientRect } = Element.prototype;
  let reads = 0;
  Element.prototype.getBoundingClientRect = function () {
    reads++;
    return getBoundingClientRect.call(this);
  };
  await work().finally(
    () => (Element.prototype.getBoundingClientRect = getBoundingClientRect),
  );
  return reads;
}

module('tether: what starts a pass', function (hooks) {
  setupPage(hooks);

  for (const target of ['#t', 'viewport']) {
    test(`a busy page costs a tether to ${target} nothing`, async function (assert) {
      const { other, clock } = this.html(PAGE);
      this.tether({ ...BELOW, target });
      await frames(6);
      const reads = await readsDuring(async () => {
        for (let tick = 1; tick < 5; tick++) {
          clock.textContent = clock.title = tick;
          other.scrollTop += 10;
          await frames(1);
        }
      });
      assert.strictEqual(reads, 0);
    });
  }

  test('a selector follows its row when a list reuses the elements', async function (assert) {
    const { e, a, b } = this.html(
      `<p id="a" data-row="1">a</p><div><p id="b" data-row="2">b</p></div>${ELEMENT}`,
    );
    this.tether({ ...BELOW, target: '[data-row="1"]', hideWhenDetached: true });
    await frames();
    a.dataset.row = 3;
    await frames(1);
    assert.dom(e).hasAttribute('data-detached');
    assert.dom(a).doesNotHaveClass('tether-target');

    await frames();
    b.dataset.row = 1;
    await frames(1);
    isBelow(assert, e, b);
    assert.dom(e).doesNotHaveAttribute('data-detached');
    assert.dom(b).hasClass('tether-target');
  });

  test("follow: 'frame' keeps up with a point that moves unannounced", async function (assert) {
    const { e } = this.html(ELEMENT);
    const point = { top: 100, left: 100 };
    const target = { getBoundingClientRect: () => point };
    const tether = this.tether({ ...BELOW, target, follow: 'frame' });
    for (const left of [130, 170]) {
      await frames(6);
      point.left = left;
      await frames(1);
      close(assert, rect(e).left, left);
    }
    tether.setOptions({ follow: 'auto' });
    await frames(6);
    point.left = 0;
    await frames();
    close(assert, rect(e).left, 170, 'by default it does not look');
  });

  test('a virtual target follows a scroller that it does not name', async function (assert) {
    const { e, t, s } = this.html(PAGE);
    this.tether({ ...BELOW, target: { getBoundingClientRect: () => rect(t) } });
    await frames();
    s.scrollTop = 30;
    await frames(1);
    isBelow(assert, e, t);
  });

  test("a resize event from the app's own script has it look again", async function (assert) {
    const { e } = this.html(ELEMENT);
    const point = { top: 100, left: 100 };
    this.tether({ ...BELOW, target: { getBoundingClientRect: () => point } });
    await frames(6);
    point.left = 130;
    dispatchEvent(new Event('resize'));
    await frames(1);
    close(assert, rect(e).left, 130);
  });

  test('a CSS animation is followed even where the target is clipped from view', async function (assert) {
    const { e, t, s } = this.html(PAGE);
    s.style.height = '50px';
    this.tether({ ...BELOW, optimizations: { moveElement: false } });
    await frames(6);
    this.css(`@keyframes away { to { translate: 90px } }
      #t { animation: away 50ms forwards }`);
    await t.getAnimations()[0].finished;
    await frames();
    close(assert, rect(e).left, 90);
  });

  test('it notices its own containing block moving', async function (assert) {
    const { e, t, gap } = this.html(
      `${TARGET}<div style="height:400px"><div id="gap"></div><div style="position:relative">${ELEMENT}</div></div>`,
    );
    this.tether({ ...BELOW, bodyElement: false });
    await frames();
    gap.style.height = '70px';
    await frames();
    isBelow(assert, e, t);
  });

  test('a new size is followed before the paint, with no loop error', async function (assert) {
    const { e, t } = this.html(PAGE);
    this.tether({
      placement: 'bottom-start',
      matchTriggerWidth: true,
      optimizations: { moveElement: false },
    });
    const errors = await reported(async () => {
      for (const size of [40, 60]) {
        await frames(4);
        this.css(`#t { padding: ${size}px }`);
        await frames(1);
        isBelow(assert, e, t);
        close(assert, rect(e).width, rect(t).width);
      }
    });
    assert.deepEqual(errors, []);
  });

  for (const id of ['e', 't']) {
    test(`#${id} is placed in the frame in which a stylesheet first shows it`, async function (assert) {
      this.css(`#${id} { display: none }`);
      const { e, t } = this.html(PAGE);
      this.tether({ placement: 'top-end' });
      await frames(4);
      this.css('');
      await frames(1);
      close(assert, [rect(e).bottom, rect(e).right], [rect(t).top, 120]);
    });
  }

  test("a change to the element's margin is followed", async function (assert) {
    const { e, t } = this.html(PAGE);
    this.tether({ placement: 'bottom-start' });
    await frames();
    e.style.marginTop = '30px';
    await frames(1);
    isBelow(assert, e, t);
  });

  chromiumTest('it follows the print layout', async function (assert) {
    this.css('@media print { #t { margin-left: 90px } }');
    const { e, t } = this.html(PAGE);
    this.tether({ ...BELOW, optimizations: { moveElement: false } });
    await frames();
    const print = matchMedia('print');
    print.onchange = () => {
      assert.step(`${rect(t).left}`);
      isBelow(assert, e, t, 'with no frame in between');
    };
    await devtools('Page.printToPDF', { pageRanges: '1' });
    await frames();
    print.onchange = null;
    isBelow(assert, e, t);
    assert.verifySteps(['90', '0']);
  });

  module('settled()', function (hooks) {
    // The waiter comes with the modifier.
    hooks.before((assert) => assert.ok(modifier));

    test('waits for a scroll, and leaves the positioning to the frame', async function (assert) {
      const { e, t, s } = this.html(PAGE);
      const tether = this.tether({
        ...BELOW,
        optimizations: { moveElement: false },
      });
      await frames();
      let hasFramed = false;
      tether.on('repositioned', () => assert.step(`${hasFramed}`));
      requestAnimationFrame(() => (hasFramed = true));
      s.scrollTop = 40;
      await settled();
      isBelow(assert, e, t);
      assert.verifySteps(['true']);
    });

    realTest('waits for a resize', async function (assert) {
      const { e } = this.html(ELEMENT);
      this.tether({
        target: 'viewport',
        attachment: 'bottom right',
        targetAttachment: 'bottom right',
      });
      await frames();
      await setViewport(900, 600);
      close(assert, [rect(e).right, rect(e).bottom], [900, 600]);
    });

    test('ends on a page that keeps moving', async function (assert) {
      const { e } = this.html(ELEMENT);
      let left = 0;
      const target = {
        getBoundingClientRect: () => ({ top: 0, left: left++ % 500 }),
      };
      this.tether({ ...BELOW, target, follow: 'frame' });
      await settled();
      assert.dom(e).hasClass('tether-enabled');
    });

    test('ends where no frames come', async function (assert) {
      const { e, t, s } = this.html(PAGE);
      this.tether({ ...BELOW, optimizations: { moveElement: false } });
      await frames();
      const { requestAnimationFrame } = window;
      window.requestAnimationFrame = () => 0;
      s.scrollTop = 40;
      await settled();
      window.requestAnimationFrame = requestAnimationFrame;
      close(assert, rect(e).top, rect(t).bottom + 40, 'it only waited');
    });
  });

  module('a crowd', function (hooks) {
    hooks.beforeEach(function () {
      this.page = this.html(PAGE + '<div class="tip">tip</div>'.repeat(20));
      this.tips = [...this.stage.querySelectorAll('.tip')];
      for (const element of this.tips)
        this.tether({ ...BELOW, element, enabled: false }).enable(false);
      this.anchored = () =>
        this.tips.filter(({ style }) => style.positionAnchor).length;
    });

    anchorTest(
      'is anchored by the first scroll, and right in every frame',
      async function (assert) {
        const { s, t } = this.page;
        Tether.position();
        for (let step = 0; step < 3; step++) {
          s.scrollTop += 20;
          await frames(1);
          isBelow(assert, this.tips.at(-1), t);
        }
        assert.strictEqual(this.anchored(), 20);
      },
    );

    anchorTest(
      'is anchored when the pointer arrives, before any scroll',
      async function (assert) {
        await hover([900, 700]);
        await frames();
        await hover([300, 20]);
        await frames();
        assert.strictEqual(this.anchored(), 20);
        await hover([900, 700]);
      },
    );

    realTest(
      'is right in the frame of a resize, new styles included',
      async function (assert) {
        this.css(`#t { margin-left: 20vw }
        @media (max-width: 1000px) { .tip { padding: 9px } #s { position: fixed } }`);
        for (const tether of this.tethers)
          tether.setOptions({ placement: 'top-end' }, false);
        await frames();
        const [tip, { t }] = [this.tips.at(-1), this.page];
        for (const width of [1100, 900]) {
          // Observers are called in order of creation, so this one sees what is painted.
          const painted = new Promise((resolve) => {
            const observer = new ResizeObserver(() => {
              if (innerWidth !== width) return;
              observer.disconnect();
              resolve([rect(tip), rect(t)]);
            });
            observer.observe(document.body);
          });
          await setViewport(width, 800);
          const [e, at] = await painted;
          close(assert, [e.bottom, e.right], [at.top, at.right]);
        }
        await waitUntil(() => tip.style.position === 'fixed', {
          timeout: 5000,
        });
      },
    );

    test('flips in the frame of the scroll that calls for it', async function (assert) {
      const { s, t } = this.page;
      const tip = this.tips.at(-1);
      for (const tether of this.tethers)
        tether.setOptions({ placement: 'top-start' }, false);
      await frames();
      for (const top of [20, 50, 95]) {
        s.scrollTop = top;
        await frames(1);
        if (top < 90) close(assert, rect(tip).bottom, rect(t).top);
        else isBelow(assert, tip, t);
      }
    });

    module('in the middle of a scroll', function (hooks) {
      hooks.beforeEach(function () {
        const { s } = this.page;
        s.style.marginTop = '200px';
        [this.tip] = this.tips;
        this.scroll = async (count) => {
          while (count--) {
            s.scrollTop += 10;
            await frames(1);
          }
        };
        this.start = async (options) => {
          if (options) this.tethers[0].setOptions(options);
          await frames();
          await this.scroll(1);
        };
      });

      anchorTest('measures no target', async function (assert) {
        await this.start();
        const reads = await readsDuring(() => this.scroll(4));
        assert.true(reads < this.tips.length, `${reads} measurements`);
        isBelow(assert, this.tip, this.page.t);
      });

      test('stays where it is when it is disabled', async function (assert) {
        await this.start();
        await this.scroll(4);
        this.tethers[0].disable();
        await frames(1);
        isBelow(assert, this.tip, this.page.t);
      });

      test('stays where it is when its target goes', async function (assert) {
        await this.start();
        await this.scroll(4);
        const { top } = rect(this.tip);
        this.page.t.hidden = true;
        await frames(1);
        close(assert, rect(this.tip).top, top);
      });

      test('tells a listener of every move', async function (assert) {
        await this.start();
        let moves = 0;
        this.tethers[0].on('repositioned', () => moves++);
        await this.scroll(4);
        assert.strictEqual(moves, 4);
      });

      test('is pinned in the frame that reaches its bounds', async function (assert) {
        const { s, t } = this.page;
        await this.start({ constraints: [{ to: 'scrollParent', pin: true }] });
        for (let step = 0; step < 16; step++) {
          await this.scroll(1);
          const top = Math.max(rect(t).bottom, rect(s).top);
          close(assert, rect(this.tip).top, top);
        }
      });

      test('follows bounds that another scroller moves', async function (assert) {
        const { other, clock } = this.page;
        clock.style.cssText = 'margin:-500px 0 0;height:700px';
        await this.start({ constraints: [{ to: clock, pin: true }] });
        other.scrollTop = 500;
        await this.scroll(1);
        close(assert, rect(this.tip).bottom, rect(clock).bottom);
      });
    });

    test('notices a silent move again after a scroll', async function (assert) {
      const { s, t } = this.page;
      for (const tether of this.tethers)
        tether.setOptions({ optimizations: { moveElement: false } }, false);
      await frames();
      s.scrollTop = 20;
      await frames(1);
      this.css('#t { margin-left: 50px }');
      await waitUntil(() => rect(this.tips[0]).left > 40, { timeout: 5000 });
      isBelow(assert, this.tips[0], t);
    });
  });
});
