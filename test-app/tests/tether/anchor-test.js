import { module, test } from 'qunit';
import {
  anchorTest,
  BELOW,
  ELEMENT,
  frames,
  isBelow,
  rect,
  setupPage,
} from './helpers';

const PAGE = `<div id="s" style="height:300px;overflow:auto"><div style="height:900px;padding:150px">
  <div id="t" style="width:80px;height:30px"></div></div></div>${ELEMENT}<div style="height:2000px"></div>`;

async function withoutScrollEvents(work) {
  const stop = (event) => event.stopImmediatePropagation();
  addEventListener('scroll', stop, true);
  try {
    await work();
  } finally {
    removeEventListener('scroll', stop, true);
  }
}

module('tether: CSS anchors', function (hooks) {
  setupPage(hooks);

  for (const strategy of ['absolute', 'fixed']) {
    for (const gpu of [true, false]) {
      anchorTest(
        `the browser carries a ${strategy} element with scroll events suppressed, gpu ${gpu}`,
        async function (assert) {
          const { e, t, s } = this.html(PAGE);
          this.tether({ ...BELOW, strategy, optimizations: { gpu } });
          await frames();
          const style = e.getAttribute('style');
          await withoutScrollEvents(async () => {
            for (const scroller of [s, s, window, s]) {
              scroller.scrollBy(0, 30);
              await frames(1);
              isBelow(assert, e, t);
            }
          });
          assert.strictEqual(
            e.getAttribute('style'),
            style,
            'script wrote nothing',
          );
        },
      );
    }
  }

  anchorTest(
    'a reflow after a scroll does not displace it, even for a frame',
    async function (assert) {
      const { e, t, s, note } = this.html(`${PAGE}<p id="note"></p>`);
      this.tether(BELOW);
      s.scrollBy(0, 40);
      await frames();
      for (const reflow of [
        () => note.append('Elsewhere'),
        () => (t.style.marginTop = '10px'),
      ]) {
        reflow();
        await frames(1);
        isBelow(assert, e, t);
        assert.ok(e.style.positionAnchor, 'the anchor is still in use');
      }
    },
  );

  anchorTest(
    'disabling in mid-scroll leaves it where the browser had taken it',
    async function (assert) {
      const { e, t, s } = this.html(PAGE);
      const tether = this.tether(BELOW);
      await frames();
      for (const scroller of [s, window, s]) {
        scroller.scrollBy(0, 10);
        await frames(1);
      }
      assert.ok(e.style.positionAnchor, 'it was carried');
      tether.disable();
      isBelow(assert, e, t);
    },
  );

  anchorTest(
    'a scroll writes only when a flip changes the result',
    async function (assert) {
      const { e, t, s } = this.html(PAGE);
      this.tether({
        attachment: 'bottom left',
        targetAttachment: 'top left',
        constraints: [{ to: 'scrollParent', attachment: 'together' }],
      });
      await frames();
      const styles = new Set();
      for (let top = 0; top < 150; top += 15) {
        s.scrollTop = top;
        await frames(1);
        styles.add(e.getAttribute('style'));
      }
      assert.strictEqual(styles.size, 2);
      isBelow(assert, e, t);
    },
  );

  anchorTest(
    'scrolling from a frame callback does not lose the anchor',
    async function (assert) {
      const { e, s } = this.html(PAGE);
      this.tether(BELOW);
      for (let step = 0; step < 8; step++) {
        await new Promise(requestAnimationFrame);
        s.scrollTop += 5;
      }
      assert.true(!!e.style.positionAnchor);
    },
  );

  test('moveElement: false writes plain coordinates', function (assert) {
    const { e, t } = this.html(PAGE);
    this.tether({ ...BELOW, optimizations: { moveElement: false } });
    assert.false(
      /anchor/.test(e.getAttribute('style') + t.getAttribute('style')),
    );
  });

  anchorTest(
    "many targets' own names are read again together",
    async function (assert) {
      const pair = '<p class="target">target</p><div class="tip">tip</div>';
      const { s } = this.html(
        `<div id="s" style="height:300px;overflow:auto">${pair.repeat(8)}<div style="height:500px"></div></div>`,
      );
      const targets = [...s.querySelectorAll('.target')];
      for (const target of targets)
        this.tether({ ...BELOW, target, element: target.nextSibling });
      await frames();

      // A read that follows a write makes the browser recalculate styles.
      const { getPropertyValue } = CSSStyleDeclaration.prototype;
      const states = new Set();
      CSSStyleDeclaration.prototype.getPropertyValue = function (name) {
        if (
          name === 'anchor-name' &&
          !targets.some(({ style }) => style === this)
        )
          states.add(targets.map(({ style }) => style.anchorName).join());
        return getPropertyValue.call(this, name);
      };
      s.className = 'changed';
      await frames(1);
      CSSStyleDeclaration.prototype.getPropertyValue = getPropertyValue;
      assert.strictEqual(states.size, 1);
    },
  );

  anchorTest(
    "the target's own anchor name keeps working, and is left as it was",
    function (assert) {
      this.css(
        '#t { anchor-name: --own } #user { position: absolute; position-anchor: --own; top: anchor(bottom); left: anchor(left) }',
      );
      const { t, user } = this.html(`${PAGE}<div id="user">x</div>`);
      const tether = this.tether(BELOW);
      assert.true(t.style.anchorName.includes('--aloft'));
      isBelow(assert, user, t);
      tether.destroy();
      assert.strictEqual(getComputedStyle(t).anchorName, '--own');
    },
  );

  test('it falls back where tree order rules the anchor out', async function (assert) {
    const { e, t, s } = this.html(
      `<div id="e">early</div><div style="position:absolute;width:500px">${PAGE.replace(ELEMENT, '')}</div>`,
    );
    this.tether({ ...BELOW, bodyElement: false });
    isBelow(assert, e, t);
    for (const top of [20, 40, 60]) {
      s.scrollTop = top;
      await frames(top / 20);
      isBelow(assert, e, t);
    }
  });

  test('a disabled tether is no longer carried', async function (assert) {
    const { e, s } = this.html(PAGE);
    this.tether(BELOW).disable();
    const { top } = rect(e);
    s.scrollTop = 50;
    await frames();
    assert.strictEqual(rect(e).top, top);
  });
});
