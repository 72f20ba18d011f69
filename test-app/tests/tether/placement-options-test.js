import { test } from 'qunit';
import { bothWays, close, frames, rect } from './helpers';
import {
  arrow,
  list,
  placementOf,
  popup,
  TALL,
  targetAt,
  viewHeight,
} from './placement-helpers';

bothWays('tether: placement options', function () {
  test('padding counts for flipping, sliding and fitting', function (assert) {
    const { e } = this.html(targetAt(60, 0) + list(120, 50));
    const tether = this.tether({ placement: 'top' });
    close(assert, [rect(e).top, rect(e).left], [10, 0]);
    tether.setOptions({ padding: 16 });
    close(assert, [rect(e).top, rect(e).left], [90, 16]);
    tether.setOptions({ padding: 0 });
    assert.strictEqual(e.dataset.side, 'top');
    e.firstChild.style.height = '2000px';
    tether.setOptions({ padding: 16, fitHeight: true });
    close(assert, rect(e).bottom, viewHeight() - 16);
  });

  test('flip stays, or tries a list in order', function (assert) {
    const { e } = this.html(targetAt(20, 100) + popup(120, 50));
    const tether = this.tether({ placement: 'top' });
    for (const [flip, expected] of [
      [false, 'top'],
      [true, 'bottom'],
      [['right', 'bottom'], 'right'],
      [['left', 'bottom-end', 'right'], 'bottom-end'],
      [[], 'top'],
      ['Left,  RIGHT-start', 'right-start'],
      ['left, bottom start', 'bottom-start'],
      [' False ', 'top'],
      ['true', 'bottom'],
      [null, 'bottom'],
    ]) {
      tether.setOptions({ flip });
      assert.strictEqual(placementOf(e), expected, JSON.stringify(flip));
    }
  });

  test('a fallback on the other axis keeps the gap, and goes back', async function (assert) {
    const { e, t } = this.html(targetAt(20, 100) + popup(120, 50));
    this.tether({ placement: 'top', flip: ['right'], gap: 8 });
    close(assert, [rect(e).top, rect(e).left], [10, 188]);
    assert.dom(e).hasClass('tether-element-attached-left');
    t.style.top = '200px';
    await frames();
    close(assert, [rect(e).bottom, rect(e).left], [192, 80]);
  });

  test('slide: false keeps the alignment, and shift still applies', function (assert) {
    const { e } = this.html(targetAt(300, 0) + popup(120, 50));
    const tether = this.tether({ placement: 'bottom', slide: false });
    close(assert, rect(e).left, -20);
    tether.setOptions({ slide: 'FALSE', shift: '0 5px' });
    close(assert, rect(e).left, -15);
  });

  test('auto takes the side with the most room', async function (assert) {
    const { e, t } = this.html(targetAt(0, 0) + popup(120, 50));
    this.tether({ placement: ' Auto ' });
    for (const [top, left, side] of [
      [50, 600, 'bottom'],
      [720, 600, 'top'],
      [400, 200, 'right'],
      [400, 1000, 'left'],
    ]) {
      Object.assign(t.style, { top: `${top}px`, left: `${left}px` });
      await frames();
      assert.strictEqual(placementOf(e), side);
    }
  });

  test('auto follows a scroll', async function (assert) {
    const { e } = this.html(TALL + targetAt(700, 600) + popup(20, 20));
    this.tether({ placement: 'auto' });
    await frames();
    scrollTo(0, 620);
    await frames();
    assert.strictEqual(e.dataset.side, 'bottom');
  });

  test('inline attaches to the first or the last line', async function (assert) {
    const { e, t, p } = this.html(
      `${TALL}<p id="p" style="position:absolute;top:300px;left:300px;width:30ch;margin:0;font:16px/24px monospace">
        aaaaaaaaaaaaaaaaaa <a id="t">bbb <b>bbb</b> cccccccccccccccccccccccccccc <i>dd</i> dd</a></p>${popup(20, 50)}`,
    );
    const middle = ({ left, right }) => (left + right) / 2;
    const rects = [...t.getClientRects()];
    const first = { left: rects[0].left, right: rect(t.children[0]).right };
    const last = { left: rect(p).left, right: rects.at(-1).right };

    const tether = this.tether({ placement: 'top', inline: true });
    close(
      assert,
      [middle(rect(e)), rect(e).bottom],
      [middle(first), rect(t).top],
    );
    close(assert, arrow(e, 'x'), 10);
    scrollTo(0, 280);
    await frames();
    close(
      assert,
      [middle(rect(e)), rect(e).top],
      [middle(last), rect(t).bottom],
    );
    tether.setOptions({ placement: 'right' });
    close(assert, rect(e).left, rect(t).right, 'beside all of it');
    tether.setOptions({ placement: 'bottom', inline: false });
    close(assert, middle(rect(e)), middle(rect(t)));
  });

  test('arrowPadding keeps the arrow from the corners', function (assert) {
    const { e } = this.html(targetAt(300, -60) + popup(120, 50));
    const tether = this.tether({ placement: 'bottom' });
    for (const [arrowPadding, x] of [
      [undefined, 0],
      [12, 12],
      [' 14 PX ', 14],
      [500, 60],
    ]) {
      tether.setOptions({ arrowPadding });
      close(assert, [arrow(e, 'x'), arrow(e, 'y')], [x, 0], `${arrowPadding}`);
    }
  });

  test('boundary: clipping stays inside every clipping ancestor', async function (assert) {
    const { e, s } = this.html(
      `<div style="position:absolute;top:100px;left:100px;width:300px;overflow:hidden">
        <div id="s" style="position:relative;width:600px;height:300px;overflow:auto">${TALL}${targetAt(250, 210)}</div>
      </div>${popup(200, 50)}`,
    );
    const tether = this.tether({ placement: 'bottom' });
    close(assert, [rect(e).top, rect(e).right], [380, 450]);
    tether.setOptions({ boundary: 'Clipping', padding: '4px' });
    close(assert, [rect(e).bottom, rect(e).right], [350, 396]);
    s.scrollTop = 100;
    await frames();
    close(assert, rect(e).top, 280, 'after a scroll');
    s.style.height = '200px';
    await frames();
    close(assert, rect(e).bottom, 250, 'after a resize');
  });

  test('a bad value is named, and changes nothing', function (assert) {
    const { e } = this.html(targetAt(300, 400) + popup(120, 50));
    const tether = this.tether({ placement: 'top' });
    const BAD = {
      padding: ['wide', -1, NaN, '10%', '1 2', '1em', { top: 4 }, true],
      arrowPadding: ['a', -4, Infinity],
      flip: ['sideways', ['top', 'auto'], 3, {}],
      boundary: ['parent', document.body],
      follow: ['always', true],
      placement: ['auto-start'],
    };
    for (const [name, values] of Object.entries(BAD)) {
      for (const value of values) {
        assert.throws(
          () => tether.setOptions({ [name]: value }),
          new RegExp(`Tether: ${name} is .+\\. Use `),
          `${name}: ${value}`,
        );
      }
    }
    tether.position();
    close(assert, [rect(e).bottom, rect(e).left], [300, 380]);
  });
});
