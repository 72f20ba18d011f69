import { test } from 'qunit';
import { chromiumTest, devtools } from '../helpers/real-input';
import { bothWays, close, frames, rect } from './helpers';
import { popup, TALL, targetAt } from './placement-helpers';

bothWays('tether: the viewport that is seen', function () {
  for (const gutter of ['stable', 'stable both-edges']) {
    for (const [page, content] of [
      ['short', ''],
      ['tall', TALL],
    ]) {
      test(`a ${gutter} gutter on a ${page} page`, function (assert) {
        this.css(`html { scrollbar-gutter: ${gutter} } body { margin: 0 }`);
        const { e, t } = this.html(
          content + targetAt(300, 0, 'left:auto;right:0') + popup(300, 50),
        );
        const tether = this.tether({ placement: 'bottom' });
        close(assert, rect(e).right, rect(document.body).right);
        t.style.left = '0';
        tether.position();
        close(assert, rect(e).left, rect(document.body).left);
      });
    }
  }

  chromiumTest(
    'a pinch zoom flips and slides it into view, and back',
    async function (assert) {
      const { e, t } = this.html(targetAt(330, 540) + popup(300, 100));
      this.tether({ placement: 'bottom' });
      await frames();
      await devtools('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
      await frames();
      const seen = [rect(e).bottom, rect(e).right];
      const { offsetLeft, width } = visualViewport;
      await devtools('Emulation.setPageScaleFactor', { pageScaleFactor: 1 });
      await frames();
      close(assert, seen, [rect(t).top, offsetLeft + width]);
      close(assert, [rect(e).top, rect(e).left], [360, 430]);
    },
  );

  test('a shorter visual viewport, as under an on-screen keyboard, flips it', async function (assert) {
    const { e } = this.html(targetAt(400, 400) + popup(120, 100));
    this.tether({ placement: 'bottom' });
    await frames();
    Object.defineProperty(visualViewport, 'height', {
      value: 450,
      configurable: true,
    });
    for (const side of ['top', 'bottom']) {
      visualViewport.dispatchEvent(new Event('resize'));
      await frames(1);
      delete visualViewport.height;
      assert.strictEqual(e.dataset.side, side);
    }
  });

  test('a narrow root element is no gutter', function (assert) {
    this.css('html { scrollbar-gutter: stable; width: 600px }');
    const { e } = this.html(targetAt(300, 900) + popup(120, 50));
    this.tether({ placement: 'bottom-start' });
    close(assert, rect(e).left, 900);
  });
});
