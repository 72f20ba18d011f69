import { test } from 'qunit';
import { bothWays, close, rect } from './helpers';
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

  test('a narrow root element is no gutter', function (assert) {
    this.css('html { scrollbar-gutter: stable; width: 600px }');
    const { e } = this.html(targetAt(300, 900) + popup(120, 50));
    this.tether({ placement: 'bottom-start' });
    close(assert, rect(e).left, 900);
  });
});
