import { calculatePosition } from 'ember-aloft/tether';
import { test } from 'qunit';
import { bothWays, close, frames, rect } from './helpers';
import {
  from,
  list,
  popup,
  TALL,
  targetAt,
  viewHeight,
  viewWidth,
} from './placement-helpers';

const VERTICAL = {
  'bottom-start': { placement: 'bottom-start' },
  'top-start': { placement: 'top-start' },
  fixed: { placement: 'bottom-start', strategy: 'fixed' },
  fallbacks: { placement: 'bottom-start', flip: ['top-start'] },
  dropdown: { verticalPosition: 'auto' },
  calculatePosition: { calculatePosition },
};

bothWays('tether: a side that can be reached', function () {
  test.each('not above the page', VERTICAL, function (assert, options) {
    const { e, t } = this.html(TALL + targetAt(500, 400) + popup(120, 600));
    this.tether(options);
    close(assert, from(e, t), [30, 0]);
  });

  test.each('above, if scrolled', VERTICAL, function (assert, options) {
    const { e, t } = this.html(TALL + targetAt(900, 400) + popup(120, 600));
    scrollTo(0, 400);
    this.tether(options);
    close(assert, from(e, t), [-600, 0]);
  });

  test('an absolute popup lengthens a short page', function (assert) {
    const { e } = this.html(targetAt(500, 400) + popup(120, 600));
    this.tether({ placement: 'bottom-start' });
    scrollTo(0, 1000);
    close(assert, rect(e).bottom, viewHeight());
  });

  test('a fixed popup does not, so at the end it goes above', function (assert) {
    const { e } = this.html(TALL + targetAt(2480, 400) + popup(120, 600));
    scrollTo(0, 3000);
    this.tether({ placement: 'bottom', strategy: 'fixed' });
    assert.strictEqual(e.dataset.side, 'top');
  });

  test('not before the start of the page, in either direction', function (assert) {
    const { e, t } = this.html(targetAt(300, 750) + popup(900, 50));
    const tether = this.tether({ placement: 'right' });
    assert.strictEqual(e.dataset.side, 'right');

    this.css('html { direction: rtl }');
    t.style.left = '400px';
    tether.setOptions({ placement: 'left' });
    assert.strictEqual(e.dataset.side, 'left');
    tether.setOptions({ placement: 'right' });
    assert.strictEqual(e.dataset.side, 'left');
  });

  test('a dropdown does not hang off the start of the page', function (assert) {
    const { e, t } = this.html(targetAt(300, 750) + popup(900, 50));
    const tether = this.tether({ horizontalPosition: 'auto-right' });
    close(assert, rect(e).left, rect(t).left);

    this.css('html { direction: rtl }');
    t.style.left = '450px';
    tether.setOptions({ horizontalPosition: 'auto' });
    close(assert, rect(e).right, rect(t).right);
  });

  test('a popup wider than the window keeps its start in reach', function (assert) {
    const { e } = this.html(targetAt(300, 600) + popup(1500, 50));
    const tether = this.tether({ placement: 'bottom' });
    close(assert, rect(e).left, 0);
    this.css('html { direction: rtl }');
    tether.position();
    close(assert, rect(e).right, rect(document.documentElement).right);
  });

  test('where nothing scrolls the target, it shows the most', function (assert) {
    const { e, t } = this.html(
      TALL + targetAt(500, 400, 'position:fixed') + popup(120, 600),
    );
    const tether = this.tether({ placement: 'bottom' });
    assert.strictEqual(e.dataset.side, 'top', 'a fixed target');
    t.style.position = 'absolute';
    this.css('html { overflow: hidden }');
    tether.position();
    assert.strictEqual(e.dataset.side, 'top', 'a locked page');
  });

  test("the target's own scroller counts", function (assert) {
    const { e } = this.html(
      `<div style="position:fixed;inset:0;overflow:auto">${TALL}${targetAt(500, 400)}</div>${popup(120, 600)}`,
    );
    this.tether({ placement: 'bottom' });
    assert.strictEqual(e.dataset.side, 'bottom');
  });

  test('so does the page, for a pointer position', function (assert) {
    const { e } = this.html(TALL + popup(120, 600));
    this.tether({
      placement: 'bottom-start',
      target: {
        getBoundingClientRect: () => new DOMRect(400, 500 - scrollY),
        contextElement: this.stage,
      },
    });
    assert.strictEqual(e.dataset.side, 'bottom');
  });

  test('with fitHeight all of it is in reach, on the roomier side', function (assert) {
    const { e } = this.html(TALL + targetAt(500, 400) + list(120, 600));
    this.tether({ placement: 'bottom', fitHeight: true });
    close(assert, [rect(e).top, rect(e).bottom], [0, 500]);
  });
});

bothWays('tether: going back to the side asked for', function () {
  const CHANGES = {
    'a scroll': () => scrollTo(0, 300),
    'a move': ({ t }) => (t.style.top = '400px'),
    'a larger boundary': ({ box }) => (box.style.height = '790px'),
  };

  test.each('after', CHANGES, async function (assert, change) {
    const elements = this.html(
      `<div id="box" style="position:absolute;top:0;width:900px;height:700px"></div>${TALL}${targetAt(650, 400)}${popup(120, 100)}`,
    );
    const { e, t, box } = elements;
    box.style.position = 'fixed';
    this.tether({
      placement: 'bottom',
      constraints: [{ to: box }],
    });
    await frames();
    assert.strictEqual(e.dataset.side, 'top');
    change(elements);
    await frames();
    assert.strictEqual(e.dataset.side, 'bottom');
    close(assert, rect(e).top, rect(t).bottom);
  });

  test('after a move in steps of less than a pixel', function (assert) {
    const { e, t } = this.html(TALL + targetAt(0, 400) + popup(120, 100));
    const top = viewHeight() - 129;
    t.style.top = `${top}px`;
    const tether = this.tether({ placement: 'bottom' });
    assert.strictEqual(e.dataset.side, 'top');
    for (let step = 1; step < 12; step++) {
      t.style.top = `${top - step / 4}px`;
      tether.position();
    }
    assert.strictEqual(e.dataset.side, 'bottom');
  });

  test('not when only the content shrinks', async function (assert) {
    const elements = this.html(TALL + targetAt(650, 400) + list(120, 300));
    const { e, t } = elements;
    const tether = this.tether({ placement: 'bottom-start', fitHeight: true });
    elements.list.style.height = '20px';
    await frames();
    close(assert, from(e, t), [-20, 0]);

    tether.setOptions({ placement: 'bottom-start' });
    t.style.left = '300px';
    await frames();
    close(assert, from(e, t), [-20, 0], 'nor for a render or a move sideways');

    scrollTo(0, 20);
    await frames();
    close(assert, from(e, t), [30, 0], 'but for the next scroll');
  });

  test('when other sides are asked for', function (assert) {
    const { e } = this.html(targetAt(300, 100) + popup(120, 50));
    const tether = this.tether({ placement: 'top' });
    tether.setOptions({ placement: 'auto' });
    assert.strictEqual(e.dataset.side, 'right');
  });

  test('not for an automatic dropdown', async function (assert) {
    const { e } = this.html(TALL + targetAt(750, 400) + popup(120, 100));
    this.tether({ verticalPosition: 'auto' });
    scrollTo(0, 300);
    await frames();
    assert.strictEqual(e.dataset.side, 'top');
    scrollTo(0, 700);
    await frames();
    assert.strictEqual(e.dataset.side, 'bottom');
  });

  test('without flicker, when each side has its own size', async function (assert) {
    this.css(
      '#e { width: 90px; height: 200px } #e[data-side=top] { height: 50px }',
    );
    const { e } = this.html(`${TALL}${targetAt(670, 400)}<div id="e"></div>`);
    this.tether({ placement: 'bottom' });
    const sides = [];
    for (let top = 0; top < 160; top += 20) {
      scrollTo(0, top + 5);
      await frames(2);
      sides.push(e.dataset.side);
    }
    assert.true(/^(top,)+bottom(,bottom)*$/.test(sides.join()), sides.join());
  });

  test('without flicker, when a side brings a scrollbar', async function (assert) {
    const { e, t } = this.html(targetAt(500, 0) + popup(120, 600));
    t.style.left = `${viewWidth() - 90}px`;
    let moves = 0;
    const tether = this.tether({ placement: 'bottom' });
    await frames();
    tether.on('repositioned', () => moves++);
    await frames(6);
    close(assert, [moves, rect(e).right], [0, viewWidth()], '', 0.5);
  });
});
