import Tether, { Tether as Named } from 'ember-aloft/tether';
import { module, test } from 'qunit';
import {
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

const PAGE = `<div id="s" style="height:300px;width:600px;overflow:auto"><div style="height:900px;padding:200px">${TARGET}</div></div>${ELEMENT}<i id="after"></i>`;
const FLIP = {
  ...BELOW,
  constraints: [{ to: 'scrollParent', attachment: 'together' }],
};
const corner = (element) => [rect(element).top, rect(element).left];

module('tether: the class', function (hooks) {
  setupPage(hooks);
  hooks.afterEach(() => (Tether.modules.length = 0));

  test('it takes elements, selectors, wrappers and jQuery objects', function (assert) {
    const { e, t } = this.html(PAGE);
    assert.strictEqual(Named, Tether);
    for (const wrap of [
      (node) => node,
      (node) => `#${node.id}`,
      (element) => ({ element }),
      (node) => ({ jquery: '3', 0: node }),
    ]) {
      const tether = this.tether({
        ...BELOW,
        element: wrap(e),
        target: wrap(t),
      });
      isBelow(assert, e, t);
      assert.deepEqual(
        [tether.element, tether.target, e.parentNode],
        [e, t, document.body],
      );
      tether.destroy();
    }
  });

  test('destroy undoes everything, also on a shared target', async function (assert) {
    const { e, t, other } = this.html(
      `${PAGE}<p id="other" class="tether-element" style="top: 4px !important;">x</p>`,
    );
    for (const node of [e, t]) node.style.cssText += '';
    const before = this.stage.innerHTML;
    const first = this.tether(FLIP);
    const second = this.tether({
      element: other,
      placement: 'bottom',
      matchTriggerWidth: true,
      fitHeight: true,
    });
    await frames();

    first.destroy();
    assert.dom(t).hasClass('tether-target');
    assert.dom(t).hasClass('tether-enabled');
    assert.dom(t).doesNotHaveClass('tether-element-attached-left');
    close(assert, rect(other).top, rect(t).bottom);
    second.destroy();
    second.destroy();
    assert.strictEqual(this.stage.innerHTML, before);
    assert.false(first.position());
  });

  test('nothing runs while idle, and nothing is left listening', async function (assert) {
    const live = new Set();
    const undo = [];
    const spy = (owner, name, note) => {
      const original = owner[name];
      owner[name] = function (...args) {
        note(this, ...args);
        return original.apply(this, args);
      };
      undo.push(() => (owner[name] = original));
    };
    const { s, after } = this.html(PAGE);
    let passes = 0;
    Tether.modules.push({ position: () => void passes++ });
    for (const { prototype } of [
      MutationObserver,
      ResizeObserver,
      IntersectionObserver,
    ]) {
      spy(prototype, 'observe', (observer) => live.add(observer));
      spy(prototype, 'disconnect', (observer) => live.delete(observer));
    }
    spy(
      EventTarget.prototype,
      'addEventListener',
      (_, type, listener, options) => {
        live.add(options);
        options?.signal?.addEventListener &&
          (options.signal.onabort = () => live.delete(options));
      },
    );

    try {
      const tether = this.tether(FLIP);
      s.scrollTop = 20;
      await frames(6);
      passes = 0;
      await frames(5);
      assert.strictEqual(passes, 0, 'idle');

      for (let count = 0; count < 20; count++) await (after.title = count);
      await frames(4);
      assert.strictEqual(passes, 0, 'unrelated changes cost none');
      for (let count = 0; count < 20; count++) await (s.title = count);
      await frames(4);
      assert.strictEqual(passes, 1, "an ancestor's changes share one");
      assert.true(live.size > 0);
      tether.destroy();
      assert.strictEqual(live.size, 0);
    } finally {
      undo.forEach((restore) => restore());
    }
  });

  test('it writes nothing when nothing changed', function (assert) {
    this.html(PAGE);
    const tether = this.tether(FLIP);
    const observer = new MutationObserver(() => {});
    observer.observe(document.body, {
      subtree: true,
      attributes: true,
      childList: true,
    });
    tether.on('repositioned', () => assert.step('moved'));
    tether.position();
    tether.setOptions({ offset: '0px 0px' });
    assert.deepEqual(observer.takeRecords(), []);
    assert.verifySteps([]);
    observer.disconnect();
  });

  test('enabled, enable, disable and the batch route', function (assert) {
    const { e, t, s } = this.html(PAGE);
    const tether = this.tether({ ...BELOW, enabled: false });
    assert.dom(e).hasAttribute('class', 'tether-element');
    assert.false(tether.position());
    tether.enable(false);
    assert.strictEqual(e.style.position, '');
    Tether.position();
    isBelow(assert, e, t);

    tether.setOptions({ offset: '0 0' });
    assert.true(tether.enabled, 'setOptions keeps the state');
    tether.disable();
    const before = corner(e);
    s.scrollTop = 30;
    Tether.position();
    assert.deepEqual(corner(e), before);
    assert.dom(t).doesNotHaveClass('tether-enabled');
    tether.enable();
    isBelow(assert, e, t);
  });

  test('setOptions merges, and can change the target and the element', function (assert) {
    const { e, t, s, other } = this.html(`${PAGE}<div id="other">x</div>`);
    const tether = this.tether({ ...BELOW, offset: '-5px 0' });
    tether.setOptions({ target: s });
    close(assert, rect(e).top, rect(s).bottom + 5);
    assert.false(t.hasAttribute('class'));
    tether.setOptions({ element: other });
    close(assert, rect(other).top, rect(s).bottom + 5);
    assert.false(e.hasAttribute('class'));
  });

  test('classes can be prefixed, renamed and dropped', function (assert) {
    const { e, t } = this.html(PAGE);
    this.tether({
      attachment: 'bottom middle',
      targetAttachment: 'top middle',
      classPrefix: 'x',
      classes: { enabled: 'on live', 'target-attached': false, abutted: false },
      addTargetClasses: false,
      constraints: [
        { to: [0, 0, 100, 900], outOfBoundsClass: 'out' },
        { to: [0, 0, 250, 900], pin: true, pinnedClass: 'stuck' },
      ],
    });
    assert.deepEqual([...e.classList].sort(), [
      'live',
      'on',
      'out',
      'out-right',
      'stuck',
      'stuck-right',
      'x-element',
      'x-element-attached-bottom',
    ]);
    assert.false(t.hasAttribute('class'));
  });

  test('abutted names each of the four sides', function (assert) {
    const { e } = this.html(PAGE);
    const tether = this.tether(BELOW);
    const sides = {
      top: 'bottom center',
      bottom: 'top center',
      left: 'middle right',
      right: 'middle left',
    };
    for (const [side, attachment] of Object.entries(sides)) {
      tether.setOptions({ attachment, targetAttachment: 'auto' });
      assert.deepEqual(
        [...e.classList].filter((name) => name.includes('abutted')).sort(),
        ['tether-abutted', `tether-abutted-${side}`],
      );
    }
    tether.setOptions({ gap: 4 });
    assert.dom(e).doesNotHaveClass('tether-abutted');
  });

  test('scrollParent with no scroller is the window', function (assert) {
    const { e, t } = this.html(
      `<div style="height:${innerHeight - 50}px"></div>${TARGET}${ELEMENT}`,
    );
    this.tether(FLIP);
    close(assert, rect(e).bottom, rect(t).top);
  });

  test('optimizations choose how the position is written', function (assert) {
    const { e, t } = this.html(
      `<div style="position:fixed;top:50px;left:70px">${TARGET}</div>${ELEMENT}`,
    );
    const tether = this.tether({ ...BELOW, optimizations: { gpu: true } });
    assert.deepEqual(
      [e.style.position, e.style.transform],
      ['fixed', 'translate(70px, 80px)'],
    );
    tether.setOptions({
      optimizations: {
        gpu: false,
        allowPositionFixed: false,
        moveElement: false,
      },
    });
    assert.deepEqual(
      [e.style.position, e.style.transform, e.style.top, e.style.left],
      ['absolute', '', '80px', '70px'],
    );
    isBelow(assert, e, t);
  });

  test('update fires on each change, and back again', function (assert) {
    const { s } = this.html(PAGE);
    const tether = this.tether({
      ...FLIP,
      constraints: [{ ...FLIP.constraints[0], pin: ['left'] }],
    });
    tether.on('update', ({ attachment, targetAttachment }) =>
      assert.step(
        `${attachment.top} ${attachment.left}/${targetAttachment.top}`,
      ),
    );
    for (const height of [250, 251, 300]) {
      s.style.height = `${height}px`;
      tether.position();
    }
    tether.setOptions({ offset: '0 300px' });
    assert.verifySteps([
      'bottom left/top',
      'top left/bottom',
      'top false/bottom',
    ]);
  });

  test('repositioned follows a move, also when the browser makes it', async function (assert) {
    const { s } = this.html(PAGE);
    this.tether(BELOW).on('repositioned', () => assert.step('moved'));
    await frames();
    s.scrollTop = 20;
    await frames();
    assert.verifySteps(['moved']);
  });

  test('on, once, off and trigger', function (assert) {
    this.html(PAGE);
    const tether = this.tether(BELOW);
    const log = function (value) {
      assert.step(`${this === tether ? 'tether' : this.name} ${value}`);
    };
    const other = () => assert.step('other');
    const result = tether
      .on('a', log)
      .once('a', log, { name: 'once' })
      .on('a', other)
      .trigger('a', 1)
      .off('a', other)
      .trigger('a', 2);
    tether.on('b', other).off('a').trigger('a').trigger('b').off().trigger('b');
    assert.strictEqual(result, tether);
    assert.verifySteps(['tether 1', 'once 1', 'other', 'tether 2', 'other']);
  });

  test('a shift function and modules work in page coordinates', function (assert) {
    const { e, t } = this.html(`${PAGE}<div style="height:2000px"></div>`);
    scrollTo(0, 40);
    let result;
    Tether.modules.push({
      initialize: () => assert.step('initialize'),
      destroy: () => assert.step('destroy'),
      position({ top, left, targetPos }) {
        this.seen = [
          top,
          left,
          targetPos.top,
          this.cache('key', () => 1),
          this.cache('key', () => 2),
        ];
        return result;
      },
    });
    const tether = this.tether({
      ...BELOW,
      shift: ({ top, left }) => ({ top: top + 5, left }),
    });
    const { top, left } = tether.getTargetBounds();
    assert.deepEqual([top, left], [rect(t).top + 40, rect(t).left]);
    assert.deepEqual(tether.seen, [top + 35, left, top, 1, 1]);

    result = { top: 100, left: 10 };
    assert.true(tether.position());
    assert.deepEqual(corner(e), [60, 10]);
    result = false;
    assert.false(tether.position());
    assert.deepEqual(corner(e), [60, 10]);
    tether.clearCache();
    assert.strictEqual(
      tether.cache('key', () => 3),
      3,
    );
    tether.destroy();
    assert.verifySteps(['initialize', 'destroy']);
  });

  test('move and updateAttachClasses act at once', function (assert) {
    const { e, t } = this.html(PAGE);
    const tether = this.tether(BELOW);
    tether.move({
      page: { top: 11, left: 22 },
      viewport: { top: 11, left: 22 },
    });
    assert.deepEqual(corner(e), [11, 22]);
    tether.updateAttachClasses(
      { top: 'bottom', left: false },
      { top: 'middle', left: 'right' },
    );
    assert.deepEqual(
      [...t.classList].filter((name) => name.includes('attached')).sort(),
      [
        'tether-element-attached-bottom',
        'tether-target-attached-middle',
        'tether-target-attached-right',
      ],
    );
    tether.position();
    isBelow(assert, e, t);
    assert.dom(e).hasClass('tether-element-attached-top');
  });

  module('bad input', function () {
    const SAME = [
      [{ attachment: ' Top  Left' }, { attachment: 'top left' }],
      [{ attachment: 'left top' }, { attachment: 'top left' }],
      [{ attachment: 'center' }, { attachment: 'middle center' }],
      [{ attachment: 'right' }, { attachment: 'middle right' }],
      [{ offset: '14 0' }, { offset: '14px 0px' }],
      [{ offset: '14px' }, { offset: '14px 0' }],
      [{ offset: 14 }, { offset: '14 PX, 0' }],
      [{ targetOffset: '-5.5px' }, { targetOffset: '-5.5px 0' }],
      [
        { placement: 'Bottom End', gap: '8px' },
        { placement: 'bottom-end', gap: 8 },
      ],
      [
        {
          constraints: [
            { to: ' Window', attachment: 'Together', pin: 'Top ,LEFT' },
          ],
          offset: '900 900',
        },
        {
          constraints: [
            { to: window, pin: true, attachment: 'together together' },
          ],
          offset: '900px 900px',
        },
      ],
    ];
    for (const pair of SAME) {
      test(`${JSON.stringify(pair[0])} is understood`, function (assert) {
        const { e } = this.html(PAGE);
        const [typed, clean] = pair.map((options) => {
          const tether = this.tether({ ...BELOW, ...options });
          const result = [corner(e), e.className];
          tether.destroy();
          return result;
        });
        assert.deepEqual(typed, clean);
      });
    }

    const WRONG = [
      [
        { attachment: 'tpo left' },
        /attachment is "tpo left"\. Use top, middle or bottom/,
      ],
      [{ attachment: 'top bottom' }, /attachment is "top bottom"/],
      [{ attachment: undefined }, /attachment is undefined.*or set placement/],
      [{ offset: '1em 0' }, /offset is "1em 0".*px or %/],
      [{ targetOffset: NaN }, /targetOffset is NaN/],
      [{ gap: 'wide' }, /gap is "wide"/],
      [{ shift: { top: NaN } }, /shift is/],
      [{ placement: 'under' }, /placement is "under".*top-start/],
      [{ strategy: 'sticky' }, /absolute, fixed/],
      [
        { constraints: [{ pin: true }] },
        /constraints\[0\]\.to is undefined.*"window"/,
      ],
      [
        { constraints: [{ to: 'window', pin: 'up' }] },
        /constraints\[0\]\.pin is "up"/,
      ],
      [{ constraints: { to: 'window' } }, /Pass an array/],
      [{ calculatePosition: 'above' }, /Pass a function/],
      [{ target: '#nowhere' }, /target is "#nowhere"\. No element matches/],
      [{ target: '##' }, /not a valid selector/],
      [{ target: '#e' }, /the tethered element/],
    ];
    for (const [options, message] of WRONG) {
      test(`${message.source} leaves things as they were`, function (assert) {
        const { e, t } = this.html(PAGE);
        const before = this.stage.innerHTML;
        assert.throws(() => this.tether({ ...BELOW, ...options }), message);
        assert.strictEqual(this.stage.innerHTML, before);

        const tether = this.tether(BELOW);
        assert.throws(
          () => tether.setOptions({ shift: '9px', ...options }),
          message,
        );
        tether.setOptions({});
        isBelow(assert, e, t);
      });
    }

    test('a listener or calculatePosition that throws does not stop other tethers', async function (assert) {
      const { e, t, s } = this.html(`${PAGE}<p id="a">a</p><p id="b">b</p>`);
      const fail = (message) => () => {
        throw new Error(message);
      };
      const errors = await reported(() => {
        this.tether({ element: '#a', calculatePosition: fail('strategy') });
        this.tether({ ...BELOW, element: '#b' }).on(
          'repositioned',
          fail('listener'),
        );
        this.tether(BELOW).on('repositioned', () => assert.step('moved'));
        s.scrollTop = 30;
        Tether.position();
        isBelow(assert, e, t);
      });
      assert.deepEqual([...new Set(errors)], ['strategy', 'listener']);
      assert.verifySteps(['moved']);
    });

    test('a listener that repositions without end is cut off', async function (assert) {
      this.html(PAGE);
      const tether = this.tether(BELOW);
      let count = 0;
      const again = () => tether.setOptions({ offset: ++count });
      const errors = await reported(() =>
        tether
          .on('repositioned', again)
          .on('repositioned', again)
          .setOptions({ offset: -1 }),
      );
      const stoppedAt = count;
      await frames();
      assert.strictEqual(errors.length, 1);
      assert.true(errors[0].includes('keeps repositioning'));
      assert.strictEqual(count, stoppedAt);
    });
  });
});
