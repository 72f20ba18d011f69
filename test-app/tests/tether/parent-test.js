import Tether from 'ember-aloft/tether';
import { module, test } from 'qunit';
import { testWith } from '../helpers/features';
import { BELOW, frames, isBelow, rect, setupPage, TARGET } from './helpers';

const moveTest = testWith('moveBefore', 'moveBefore' in document.body);

module('tether: the move to bodyElement', function (hooks) {
  setupPage(hooks);

  // Two `moveBefore` calls around a layout, and then a new `position`, can crash Chromium's tab.
  test.each(
    'blocks that are moved one by one, and positioned together',
    { plain: 'text', 'with state to keep': 'text<p popover></p>' },
    async function (assert, content) {
      const { t } = this.html(
        TARGET + `<div class="tip">${content}</div>`.repeat(4),
      );
      const before = this.stage.innerHTML;
      const tips = [...this.stage.querySelectorAll('.tip')];
      await frames(1);
      for (const element of tips.slice(0, 2)) {
        this.tether({ ...BELOW, element });
        rect(t);
      }
      for (const element of tips.slice(2))
        this.tether({ ...BELOW, element, enabled: false }).enable(false);
      Tether.position();
      for (const tip of tips) isBelow(assert, tip, t);

      for (const tether of this.tethers.toReversed()) {
        tether.destroy();
        rect(t);
      }
      assert.strictEqual(this.stage.innerHTML, before);
    },
  );

  test('the focus stays in the element', function (assert) {
    const { field } = this.html(`${TARGET}<p id="e"><input id="field"></p>`);
    field.focus();
    this.tether(BELOW);
    assert.dom(field).isFocused();
  });

  moveTest('a frame in the element does not reload', function (assert) {
    const { frame } = this.html(
      `${TARGET}<div id="e"><iframe id="frame"></iframe></div>`,
    );
    const page = frame.contentDocument;
    this.tether(BELOW).destroy();
    assert.true(frame.contentDocument === page);
  });
});
