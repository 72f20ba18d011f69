import { test } from 'qunit';
import { bothWays, close, frames, rect } from './helpers';
import {
  list,
  TALL,
  targetAt,
  viewHeight,
  viewWidth,
} from './placement-helpers';

const TEXT = `<div id="e" style="width:max-content">${'word '.repeat(120)}</div>`;

const AXES = {
  height: {
    page: targetAt(100, 400) + list(90, 2000),
    options: { placement: 'bottom', fitHeight: true },
    room: () => viewHeight() - 130,
  },
  width: {
    page: targetAt(100, 100) + list(2000, 90),
    options: { placement: 'right', fitWidth: true },
    room: () => viewWidth() - 180,
  },
};

bothWays('tether: fitHeight and fitWidth', function () {
  for (const [size, { page, options, room }] of Object.entries(AXES)) {
    test(`the app's max-${size} and min-${size} count, also later`, async function (assert) {
      this.css(`#e { overflow: auto } .short { max-${size}: 200px }`);
      const { e } = this.html(page);
      const tether = this.tether(options);
      const steps = [
        [() => {}, room],
        [() => e.classList.add('short'), () => 200],
        [() => e.classList.remove('short'), room],
        [() => e.style.setProperty(`max-${size}`, '150px'), () => 150],
        [() => e.style.setProperty(`max-${size}`, '1900px'), room],
        [() => e.style.setProperty(`min-${size}`, '1200px'), () => 1200],
        [() => e.style.removeProperty(`min-${size}`), room],
      ];
      for (const [change, expected] of steps) {
        change();
        await frames();
        close(assert, rect(e)[size], expected(), String(change));
      }
      tether.destroy();
      assert.strictEqual(e.style.getPropertyValue(`max-${size}`), '1900px');
    });

    test(`a max-${size} in a stylesheet that changes under the cap`, function (assert) {
      const { e } = this.html(page);
      const tether = this.tether(options);
      this.css(`#e { max-${size}: 25%; overflow: auto }`);
      tether.position();
      const whole = size === 'width' ? viewWidth() : viewHeight();
      close(assert, rect(e)[size], whole / 4);
    });
  }

  test('above its target, a min-height does not cover the target', function (assert) {
    this.css('#e { min-height: 600px }');
    const { e } = this.html(
      targetAt(500, 400, 'position:fixed') + list(90, 900),
    );
    this.tether({ placement: 'top', fitHeight: true });
    close(assert, [rect(e).height, rect(e).bottom], [600, 500]);
  });

  test('a min-height that would be out of reach rules out a side', function (assert) {
    this.css('#e { min-height: 600px }');
    const { e } = this.html(TALL + targetAt(500, 400) + list(90, 900));
    this.tether({ placement: 'top', fitHeight: true });
    close(assert, [rect(e).height, rect(e).top], [600, 530]);
  });

  const SCROLLERS = {
    'a flex child': '#e { display: flex; flex-direction: column }',
    'a child that inherits the cap': '#s { max-height: inherit }',
  };
  test.each('it keeps the place in', SCROLLERS, async function (assert, css) {
    this.css(`${css} #s { overflow: auto }`);
    const { e, s } = this.html(
      `${TALL}${targetAt(100, 400)}<div id="e"><div id="s"><div style="width:90px;height:2000px"></div></div></div>`,
    );
    const tether = this.tether({ placement: 'bottom', fitHeight: true });
    s.scrollTop = 500;
    scrollTo(0, 50);
    await frames();
    tether.position();
    close(assert, [s.scrollTop, rect(e).bottom], [500, viewHeight()]);
  });

  test('an arrow gets no scrollbar where the content makes do', async function (assert) {
    this.css(`
      #e { display: flex; flex-direction: column; width: max-content }
      #e::after { content: ''; position: absolute; right: -6px; bottom: -6px; width: 12px; height: 12px }
      #s { overflow: auto }`);
    const { e } = this.html(
      `${targetAt(200, 300)}<div id="e"><div id="s">${'word '.repeat(2000)}</div></div>`,
    );
    this.tether({
      placement: 'top',
      flip: false,
      fitHeight: true,
      fitWidth: true,
      padding: 10,
    });
    await frames();
    const { top, right, bottom, left } = rect(e);
    close(assert, [top, right, bottom, left], [10, viewWidth() - 10, 200, 10]);
    assert.strictEqual(getComputedStyle(e).overflow, 'visible');
  });

  test('content that is only just too tall scrolls', async function (assert) {
    const { e } = this.html(targetAt(200, 300) + list(90, 900));
    this.tether({ placement: 'top', flip: false, fitHeight: true });
    e.firstChild.style.height = '205px';
    await frames();
    assert.strictEqual(getComputedStyle(e).overflowY, 'auto');
  });

  test('a transition on max-height comes to rest', async function (assert) {
    this.css('#e { max-height: 1000px; transition: max-height 50ms }');
    const { e } = this.html(AXES.height.page);
    this.tether(AXES.height.options);
    await new Promise((resolve) => setTimeout(resolve, 200));
    await frames();
    close(assert, rect(e).bottom, viewHeight());
    assert.deepEqual(e.getAnimations(), []);
  });

  test('fitWidth wraps text, and lets it out again', async function (assert) {
    const { e, t } = this.html(targetAt(300, 700) + TEXT);
    this.tether({ placement: 'right', fitWidth: true, padding: 10 });
    close(assert, [rect(e).left, rect(e).right], [10, 700]);
    close(assert, rect(e).top + rect(e).height / 2, 315);
    assert.strictEqual(getComputedStyle(e).overflowX, 'visible');

    t.style.left = '100px';
    await frames();
    close(assert, [rect(e).left, rect(e).right], [180, viewWidth() - 10]);
    e.textContent = 'short';
    await frames();
    assert.strictEqual(e.style.maxWidth, '');
  });

  test('fitWidth below a target takes the whole window', function (assert) {
    const { e } = this.html(targetAt(300, 700) + list(2000, 50));
    this.tether({ placement: 'bottom', fitWidth: true, padding: 8 });
    close(assert, [rect(e).left, rect(e).right], [8, viewWidth() - 8]);
    assert.strictEqual(getComputedStyle(e).overflowX, 'auto');
  });

  test('fitWidth without a slide stops at the edge', function (assert) {
    const { e } = this.html(targetAt(300, 700) + TEXT);
    this.tether({ placement: 'bottom-start', fitWidth: true, slide: false });
    close(assert, [rect(e).left, rect(e).right], [700, viewWidth()]);
  });

  test('both at once', function (assert) {
    const { e } = this.html(targetAt(100, 700) + list(2000, 2000));
    this.tether({ placement: 'bottom', fitWidth: true, fitHeight: true });
    const { top, right, bottom, left } = rect(e);
    close(
      assert,
      [top, right, bottom, left],
      [130, viewWidth(), viewHeight(), 0],
    );
  });

  test('turning it off takes the cap away', function (assert) {
    const { e } = this.html(AXES.height.page);
    this.tether(AXES.height.options).setOptions({ fitHeight: false });
    close(assert, rect(e).height, 2000);
    assert.strictEqual(getComputedStyle(e).overflowY, 'visible');
  });
});
