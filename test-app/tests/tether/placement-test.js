import { calculatePosition } from 'ember-aloft/tether';
import { test } from 'qunit';
import {
  BELOW,
  bothWays,
  close,
  ELEMENT,
  frames,
  isBelow,
  rect,
  TARGET,
} from './helpers';
import { arrow, from } from './placement-helpers';

const page = (top, left, content = ELEMENT) =>
  `<div id="s" style="position:fixed;inset:0;overflow:auto"><div style="height:4000px"><div id="at" style="position:absolute;top:${top}px;left:${left}px">${TARGET}</div></div></div>${content}`;

bothWays('tether: placement', function () {
  test('all twelve, with a gap, whatever the margins', function (assert) {
    const { e, t } = this.html(page(300, 400));
    e.style.margin = '7px';
    const tether = this.tether({ placement: 'top', gap: 8 });
    const across = { top: [-58], bottom: [38], left: [-128], right: [88] };
    for (const [side, [main]] of Object.entries(across)) {
      const vertical = side === 'top' || side === 'bottom';
      ['start', 'center', 'end'].forEach((align, index) => {
        tether.setOptions({
          placement: align === 'center' ? side : `${side}-${align}`,
        });
        close(
          assert,
          from(e, t),
          vertical ? [main, -20 * index] : [-10 * index, main],
          `${side} ${align}`,
        );
        assert.deepEqual([e.dataset.side, e.dataset.align], [side, align]);
      });
    }
  });

  test("start and end follow the target's direction", function (assert) {
    const { e, t } = this.html(page(300, 400));
    t.dir = 'rtl';
    this.tether({ placement: 'bottom-start' });
    close(assert, rect(e).right, rect(t).right);
    assert.strictEqual(e.dataset.align, 'start');
  });

  test('it flips when the other side is better, and comes back', async function (assert) {
    const { e, t, s } = this.html(page(300, 400));
    this.tether({ placement: 'top-start', gap: 8 });
    for (const [top, side, offset] of [
      [240, 'top', -58],
      [260, 'bottom', 38],
      [0, 'top', -58],
    ]) {
      s.scrollTop = top;
      await frames(2);
      assert.strictEqual(e.dataset.side, side);
      close(assert, from(e, t), [offset, 0]);
    }
  });

  test('it slides to stay in view, and the arrow keeps pointing at the target', function (assert) {
    const { e } = this.html(page(300, -10));
    this.tether({ placement: 'bottom' });
    close(assert, [rect(e).left, arrow(e, 'x'), arrow(e, 'y')], [0, 30, 0]);
  });

  test('constraints narrow the room', function (assert) {
    const { e } = this.html(page(300, 400));
    this.tether({
      placement: 'bottom',
      constraints: [{ to: [0, 0, 470, 350] }],
    });
    close(assert, [rect(e).right, rect(e).bottom], [470, 300]);
  });

  test('matchTriggerWidth follows the target, and sets the height that is placed', async function (assert) {
    const { e, t } = this.html(
      page(
        300,
        400,
        '<div id="e" style="padding:5px;border:2px solid">some words that will wrap</div>',
      ),
    );
    this.tether({ placement: 'top', matchTriggerWidth: true });
    close(assert, [rect(e).width, rect(e).bottom], [80, 300]);
    t.style.width = '300px';
    await frames(1);
    close(
      assert,
      [rect(e).width, rect(e).bottom, rect(e).left],
      [300, 300, 400],
    );
  });

  test('fitHeight caps the height on the roomier side, and keeps the scroll position', async function (assert) {
    const { e, s, list } = this.html(
      page(
        600,
        400,
        '<div id="e" style="padding:5px"><div id="list" style="width:90px;height:900px"></div></div>',
      ),
    );
    this.tether({ placement: 'bottom', gap: 10, fitHeight: true });
    close(assert, [rect(e).top, rect(e).bottom], [0, 590]);
    e.scrollTop = 100;
    s.scrollTop = 500;
    await frames(2);
    close(
      assert,
      [rect(e).top, rect(e).bottom, e.scrollTop],
      [140, innerHeight, 100],
    );
    list.style.height = '40px';
    await frames(2);
    close(assert, rect(e).height, 50);
    assert.strictEqual(e.style.maxHeight, '');
  });

  test("fitHeight respects the element's own limit, and works with attachments", function (assert) {
    this.css('#e { max-height: 150px; overflow: auto }');
    const { e, at } = this.html(
      page(
        100,
        400,
        '<div id="e"><div style="width:90px;height:900px"></div></div>',
      ),
    );
    const tether = this.tether({ ...BELOW, fitHeight: true });
    close(assert, rect(e).height, 150);
    at.style.top = `${innerHeight - 100}px`;
    tether.position();
    close(assert, rect(e).height, 70);
    at.style.top = '100px';
    tether.position();
    close(assert, rect(e).height, 150);
  });

  test('hideWhenDetached covers a clipped, hidden or removed target', async function (assert) {
    const { e, t, s, at } = this.html(page(300, 400));
    s.style.top = '200px';
    this.tether({ placement: 'bottom', hideWhenDetached: true });
    const steps = [
      [() => (s.scrollTop = 320), 'visible'],
      [() => (s.scrollTop = 340), 'hidden'],
      [() => (s.scrollTop = 0), 'visible'],
      [() => (t.hidden = true), 'hidden'],
      [() => (t.hidden = false), 'visible'],
      [() => (at.style.visibility = 'hidden'), 'hidden'],
      [() => (at.style.visibility = ''), 'visible'],
      [() => t.remove(), 'hidden'],
      [() => at.append(t), 'visible'],
    ];
    for (const [change, visibility] of steps) {
      change();
      await frames(1);
      assert.deepEqual(
        [getComputedStyle(e).visibility, 'detached' in e.dataset],
        [visibility, visibility === 'hidden'],
        String(change),
      );
    }
  });

  test('a target may be a point or a text range', async function (assert) {
    const { e, t, s } = this.html(page(300, 400));
    const tether = this.tether({
      placement: 'bottom-start',
      target: { getBoundingClientRect: () => new DOMRect(0, 0) },
    });
    close(assert, [rect(e).top, rect(e).left], [0, 0]);
    tether.setOptions({
      target: { getBoundingClientRect: () => new DOMRect(200, 100) },
    });
    close(assert, [rect(e).top, rect(e).left], [100, 200]);

    const range = new Range();
    t.textContent = 'two words';
    range.setStart(t.firstChild, 4);
    range.setEnd(t.firstChild, 9);
    tether.setOptions({ target: range });
    s.scrollTop = 50;
    await frames(1);
    isBelow(assert, e, range);
  });

  test('the dropdown options win over placement, which wins over attachment', function (assert) {
    const { e, t } = this.html(page(300, 400));
    const tether = this.tether({
      attachment: 'middle left',
      placement: 'top-start',
    });
    close(assert, from(e, t), [-50, 0]);
    const expected = {
      auto: 0,
      'auto-right': -40,
      left: 0,
      right: -40,
      center: -20,
    };
    for (const [horizontalPosition, left] of Object.entries(expected)) {
      tether.setOptions({ horizontalPosition });
      close(assert, from(e, t), [30, left], horizontalPosition);
    }
    tether.setOptions({ verticalPosition: 'above' });
    close(assert, from(e, t), [-50, -20]);
  });

  test('automatic dropdown sides flip, and stay while they fit', function (assert) {
    const { e, t, at } = this.html(page(innerHeight - 60, innerWidth - 100));
    const tether = this.tether({ verticalPosition: 'auto' });
    close(assert, from(e, t), [-50, -40]);
    Object.assign(at.style, { top: '300px', left: '300px' });
    tether.position();
    close(assert, from(e, t), [-50, -40]);
  });

  test('calculatePosition is applied as given, and called on every change', async function (assert) {
    const { e, t, s } = this.html(page(300, 400));
    const calls = [];
    this.tether({
      matchTriggerWidth: true,
      calculatePosition(trigger, content, destination, options) {
        calls.push({ trigger, content, destination, ...options });
        const { top, height } = rect(trigger);
        return {
          verticalPosition: 'above',
          style: {
            top: top + (height - content.offsetHeight) / 2,
            right: 10,
            width: 70,
            maxHeight: 300,
          },
        };
      },
    });
    assert.deepEqual(calls[0], {
      trigger: t,
      content: e,
      destination: document.body,
      horizontalPosition: 'auto',
      verticalPosition: 'auto',
      previousHorizontalPosition: undefined,
      previousVerticalPosition: undefined,
      matchTriggerWidth: true,
      renderInPlace: false,
    });
    const { position, top, right, width, maxHeight, transform } = e.style;
    assert.deepEqual(
      [position, top, right, width, maxHeight, transform],
      ['absolute', '290px', '10px', '70px', '300px', ''],
    );

    s.scrollTop = 40;
    await frames(1);
    assert.strictEqual(e.style.top, '250px');
    e.style.height = '90px';
    await frames(1);
    assert.deepEqual(
      [e.style.top, calls.at(-1).previousVerticalPosition, e.dataset.side],
      ['230px', 'above', 'right'],
    );
  });

  test('the built-in strategy can be wrapped, also in a scaled parent', function (assert) {
    const { e, t, at } = this.html(
      page(
        innerHeight - 40,
        400,
        `<div style="margin:30px;scale:0.5">${ELEMENT}</div>`,
      ),
    );
    const tether = this.tether({
      bodyElement: false,
      matchTriggerWidth: true,
      calculatePosition(...args) {
        const result = calculatePosition(...args);
        result.style.left += 20;
        return result;
      },
    });
    close(assert, [...from(e, t), rect(e).width], [-25, 10, 80]);
    at.style.top = '300px';
    tether.position();
    close(assert, from(e, t), [-25, 10], 'it keeps the previous side');
  });
});
