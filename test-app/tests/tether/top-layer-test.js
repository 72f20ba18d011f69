import { waitUntil } from '@ember/test-helpers';
import { module, test } from 'qunit';
import { realClick, realTest } from '../helpers/real-input';
import {
  BELOW,
  ELEMENT,
  frames,
  isBelow,
  rect,
  setupPage,
  TARGET,
} from './helpers';

const hitAt = (element) =>
  document.elementFromPoint(rect(element).left + 5, rect(element).bottom - 5);

module('tether: a target in the top layer', function (hooks) {
  setupPage(hooks);

  const LAYERS = {
    'a modal dialog': [
      'dialog',
      (layer) => layer.showModal(),
      (layer) => layer.close(),
    ],
    'a transformed modal dialog': [
      'dialog style="scale:0.9"',
      (layer) => layer.showModal(),
      (layer) => layer.close(),
    ],
    'a popover that opens without moving': [
      'div popover style="display:block;padding:100px"',
      (layer) => layer.showPopover(),
      (layer) => layer.hidePopover(),
    ],
    'a popover': [
      'div popover',
      (layer) => layer.showPopover(),
      (layer) => layer.hidePopover(),
    ],
  };
  for (const [name, [tag, open, shut]] of Object.entries(LAYERS)) {
    test(`the element can be seen and used over ${name}`, async function (assert) {
      const { e, t, layer } = this.html(
        `${ELEMENT}<${tag} id="layer">${TARGET}`,
      );
      this.tether(BELOW);
      await frames();
      open(layer);
      await frames(1);
      isBelow(assert, e, t);
      assert.strictEqual(hitAt(e), e);

      shut(layer);
      await frames(1);
      assert.strictEqual(e.parentNode, document.body);
      assert.dom(e).doesNotHaveAttribute('popover');
    });
  }

  test('an element that has to stay in its parent is lifted above the layer', function (assert) {
    const { e, t, layer } = this.html(
      `${ELEMENT}<div id="layer" popover style="padding:100px">${TARGET}</div>`,
    );
    layer.showPopover();
    const tether = this.tether({ ...BELOW, bodyElement: false });
    isBelow(assert, e, t);
    assert.deepEqual([hitAt(e), e.parentNode], [e, this.stage]);
    tether.destroy();
    assert.dom(e).doesNotHaveAttribute('popover');
  });

  for (const bodyElement of [undefined, false]) {
    realTest(
      `it joins a fullscreen element, with bodyElement ${bodyElement}`,
      async function (assert) {
        const { e, t, layer } = this.html(
          `<div id="layer" style="padding:100px;background:white">${TARGET}</div>${ELEMENT}`,
        );
        this.tether({ ...BELOW, bodyElement });
        const { parentNode } = e;
        const changed = () =>
          new Promise((resolve) => (layer.onfullscreenchange = resolve));
        const entered = changed();
        t.onclick = () => layer.requestFullscreen();
        await realClick(t);
        await entered;
        await frames();
        isBelow(assert, e, t);
        if (bodyElement === false) assert.true(e.matches(':popover-open'));
        else assert.strictEqual(hitAt(e), e);

        const { innerWidth } = window;
        await Promise.all([changed(), document.exitFullscreen()]);
        await waitUntil(
          () => window.innerWidth === 1280 || innerWidth === 1280,
          { timeout: 5000 },
        );
        await frames();
        isBelow(assert, e, t);
        assert.strictEqual(e.parentNode, parentNode);
        assert.dom(e).doesNotHaveAttribute('popover');
      },
    );
  }
});
