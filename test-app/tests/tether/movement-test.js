import { waitUntil } from '@ember/test-helpers';
import Tether from 'ember-aloft/tether';
import { test } from 'qunit';
import { device, hover, realTest } from '../helpers/real-input';
import {
  BELOW,
  bothWays,
  close,
  ELEMENT,
  frames,
  HAS_ANCHORS,
  isBelow,
  rect,
  reported,
  TARGET,
} from './helpers';

const PAGE = `<div id="outer" style="height:400px;width:500px;overflow:auto"><div style="height:900px">
  <div id="s" style="height:300px;overflow:auto"><div style="min-height:900px"><div id="gap" style="height:100px"></div>${TARGET}</div></div>
  </div></div><div id="other" style="margin-left:600px"></div>${ELEMENT}<div style="height:2000px"></div>`;

bothWays('tether: movement', function (anchors) {
  const CHANGES = {
    'an inner scroll': ({ s }) => (s.scrollTop = 60),
    'an outer scroll': ({ outer }) => (outer.scrollTop = 60),
    'a page scroll': () => scrollTo(0, 60),
    'the target growing': ({ t }) => (t.style.height = '90px'),
    'a sibling growing': ({ gap }) => (gap.style.height = '970px'),
    'a move to another parent': ({ other, t }) => other.append(t),
    'a transform': ({ s }) =>
      (s.style.transform = 'translate(40px, 10px) scale(0.9)'),
  };
  for (const [name, change] of Object.entries(CHANGES)) {
    test(`follows ${name} in the same frame`, async function (assert) {
      const page = this.html(PAGE);
      this.tether(BELOW);
      await frames();
      change(page);
      await frames(1);
      isBelow(assert, page.e, page.t);
      page.s.scrollTop += 15;
      await frames(1);
      isBelow(assert, page.e, page.t, 'and the next scroll');
    });
  }

  test('follows a sibling that resizes no ancestor, a frame later', async function (assert) {
    const { e, t, gap } = this.html(PAGE);
    this.tether(BELOW);
    await frames();
    gap.style.height = '170px';
    await frames(2);
    isBelow(assert, e, t);
  });

  test('follows changes that raise no event or mutation', async function (assert) {
    const { e, t } = this.html(PAGE);
    this.tether({ attachment: 'bottom left', targetAttachment: 'top left' });
    for (const css of [
      '#gap { margin-top: 33px }',
      '#gap { margin-top: 3px }',
      '#e { padding: 20px }',
    ]) {
      await frames(4);
      this.css(css);
      await frames(4);
      close(assert, rect(e).bottom, rect(t).top, css);
    }
  });

  for (const kind of ['transition', 'script animation']) {
    test(`follows a ${kind} while it runs`, async function (assert) {
      const { e, t } = this.html(PAGE);
      this.tether(BELOW);
      await frames(4);
      if (kind === 'transition')
        Object.assign(t.style, {
          transition: 'transform 30s linear',
          transform: 'translateX(3000px)',
        });
      else t.animate({ translate: ['0', '3000px'] }, 30_000);
      // Firefox may report a script animation late, as it runs off the main thread.
      await waitUntil(() => rect(e).left > 5);
      // Read in the frame itself, since some browsers advance animations between frames.
      await new Promise(requestAnimationFrame);

      isBelow(assert, e, t, 'under way');
      t.getAnimations()[0].cancel();
      await frames();
      isBelow(assert, e, t, 'at the end');
    });
  }

  for (const position of ['fixed', 'sticky']) {
    test(`stays with a ${position} target`, async function (assert) {
      const { e, t } = this.html(
        `<div style="height:3000px;padding-top:100px"><div style="position:${position};top:40px">${TARGET}</div></div>${ELEMENT}`,
      );
      this.tether(BELOW);
      for (const top of [30, 300, 0]) {
        scrollTo(0, top);
        await frames(1);
        isBelow(assert, e, t);
      }
      assert.strictEqual(
        e.style.position,
        position === 'fixed' ? 'fixed' : 'absolute',
      );
    });
  }

  const SCROLLERS = {
    'a fixed scroller': ['position:fixed;top:50px;width:500px', ''],
    'a transformed row': ['', 'transform:translateY(120px)'],
    'a zoomed scroller': ['zoom:1.3', ''],
    'a fixed child of a scroller': [
      'position:relative',
      'position:fixed;top:100px',
    ],
    'a sticky header': ['', 'position:sticky;top:0'],
  };
  for (const [name, [outer, row]] of Object.entries(SCROLLERS)) {
    for (const strategy of [undefined, 'absolute', 'fixed']) {
      test(`is right in every frame for ${name}, strategy ${strategy}`, async function (assert) {
        const { e, t, s } = this
          .html(`<div id="s" style="height:300px;overflow:auto;${outer}">
          <div style="height:900px;width:2500px;padding:20px"><div style="${row}">${TARGET}</div></div></div>
          ${ELEMENT}<div style="height:3000px"></div>`);
        this.tether({ ...BELOW, strategy });
        for (const scroller of [s, s, window, s, window]) {
          scroller.scrollBy(13, 17);
          await frames(1);
          isBelow(assert, e, t);
        }
      });
    }
  }

  test('a chain of tethers settles, whatever order they were made in', async function (assert) {
    const links = Array.from(
      { length: 12 },
      (_, index) =>
        `<div id="c${index}" style="width:30px;height:10px"><p style="margin:0;height:10px"></p></div>`,
    );
    const page = this.html(PAGE + links.join(''));
    for (let index = 11; index >= 0; index--) {
      this.tether({
        ...BELOW,
        element: `#c${index}`,
        target: index ? `#c${index - 1}${index % 2 ? ' p' : ''}` : '#t',
      });
    }
    const check = (message) =>
      close(assert, rect(page.c11).top, rect(page.t).bottom + 110, message);
    check('at once');
    await frames();
    page.s.scrollTop = 50;
    await frames(1);
    check('after a scroll');
    page.gap.style.height = '940px';
    await frames(1);
    check('after a layout change');
  });

  test('two tethers that hold each other get an error, not a runaway', async function (assert) {
    const { e, t } = this.html(PAGE);
    const errors = await reported(async () => {
      this.tether(BELOW);
      const second = this.tether({ ...BELOW, element: t, target: e });
      await frames();
      second.destroy();
    });
    assert.true(errors[0].includes('tethered back'));
  });

  const ABSENCES = {
    hidden: ({ t }) => ((t.hidden = true), () => (t.hidden = false)),
    removed: ({ t, gap }) => (t.remove(), () => gap.after(t)),
    replaced: ({ t, gap }) => (
      t.remove(),
      () => gap.insertAdjacentHTML('afterend', TARGET)
    ),
  };
  for (const [name, leave] of Object.entries(ABSENCES)) {
    test(`stays put while the target is ${name}, and recovers`, async function (assert) {
      const page = this.html(PAGE);
      const tether = this.tether(BELOW);
      page.s.scrollTop = 20;
      await frames();
      const { top, left } = rect(page.e);
      const comeBack = leave(page);
      await frames(1);
      close(assert, [rect(page.e).top, rect(page.e).left], [top, left]);
      assert.false(tether.position());

      page.gap.style.height = '150px';
      comeBack();
      await frames(1);
      isBelow(assert, page.e, document.getElementById('t'));
    });
  }

  test('a target that starts hidden leaves the element out of the corner', async function (assert) {
    const { e, t } = this.html(PAGE);
    t.hidden = true;
    this.tether({ ...BELOW, bodyElement: false });
    assert.true(rect(e).top >= 400);
    t.hidden = false;
    await frames(1);
    isBelow(assert, e, t);
  });

  test('a flip that changes the size does not oscillate', async function (assert) {
    this.css('#e.tether-element-attached-top { height: 200px !important }');
    const { e, t, s } = this.html(PAGE);
    const updates = [];
    const errors = await reported(async () => {
      this.tether({
        ...BELOW,
        constraints: [{ to: 'scrollParent', attachment: 'together' }],
      }).on('update', (update) => updates.push(update));
      for (let top = 1; top < 8; top++) {
        s.scrollTop = top;
        await frames(1);
        close(assert, rect(e).bottom, rect(t).top);
      }
    });
    assert.deepEqual([updates, errors], [[], []]);
  });

  test('position() is right straight after a scroll', async function (assert) {
    const { e, t, s } = this.html(PAGE);
    const tether = this.tether(BELOW);
    for (const top of [40, 70, 10]) {
      await frames();
      assert.strictEqual(!!e.style.positionAnchor, anchors && HAS_ANCHORS);
      s.scrollTop = top;
      tether.position();
      isBelow(assert, e, t);
    }
  });

  test('a transition on the element does not fly it in from the corner', function (assert) {
    this.css('#e { transition: all 10s }');
    const { e, t } = this.html(PAGE);
    rect(e);
    this.tether({ ...BELOW, bodyElement: false });
    isBelow(assert, e, t);
  });

  test('keyframes on the element do not move or resize its place', function (assert) {
    this.css(
      '@keyframes pop { from { transform: scale(0.2) } } #e { animation: pop 10s }',
    );
    const { e, t } = this.html(PAGE);
    this.tether({ attachment: 'middle left' });
    close(
      assert,
      [rect(e).left + rect(e).width / 2, rect(e).top + rect(e).height / 2],
      [rect(t).right + 60, rect(t).top + 15],
    );
  });

  test('a native popover is in place on its first paint', async function (assert) {
    const { e, t } = this.html(PAGE);
    e.popover = 'auto';
    this.tether({ placement: 'top-start', bodyElement: false });
    await frames();
    e.showPopover();
    await frames(1);
    close(assert, [rect(e).bottom, rect(e).left], [rect(t).top, rect(t).left]);
  });

  test('the layouts that a pass forces do not grow with the number of tethers', function (assert) {
    const reads = [2, 40].map((count) => {
      const page = this.html(PAGE + '<div class="tip">tip</div>'.repeat(count));
      const tethers = [...this.stage.querySelectorAll('.tip')].map((element) =>
        this.tether({ ...BELOW, element, enabled: false }),
      );
      for (const tether of tethers) tether.enable(false);

      // A read forces a layout only if something was written since the last one.
      const writes = new MutationObserver(() => {});
      const { getBoundingClientRect } = Element.prototype;
      let forced = 0;
      writes.observe(document.body, {
        subtree: true,
        attributes: true,
        childList: true,
      });
      Element.prototype.getBoundingClientRect = function () {
        if (writes.takeRecords().length) forced++;
        return getBoundingClientRect.call(this);
      };
      Tether.position();
      Element.prototype.getBoundingClientRect = getBoundingClientRect;
      writes.disconnect();
      isBelow(assert, tethers.at(-1).element, page.t);
      for (const tether of tethers) tether.destroy();
      return forced;
    });
    assert.deepEqual(reads, [2, 2]);
  });

  realTest('follows the wheel', async function (assert) {
    const { e, t, s } = this.html(PAGE);
    this.tether(BELOW);
    await hover([300, 50]);

    // A busy browser sends the wheel elsewhere until it has drawn the scroller.
    for (let turn = 0; turn < 8 && !s.scrollTop; turn++) {
      await device('mouse', 'wheel', 0, 20);
      await frames(10);
    }
    for (let top; top !== s.scrollTop; await frames()) top = s.scrollTop;

    assert.true(s.scrollTop > 0, 'it scrolled');
    isBelow(assert, e, t);
  });
});
