import { find, render } from '@ember/test-helpers';
import { tether } from 'ember-aloft';
import { module, test } from 'qunit';
import { addStyles, setupDialogTest } from '../dialog/helpers.js';
import { close, frames, isBelow, rect } from '../tether/helpers';

module('tether: the modifier on a short page', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });
  hooks.afterEach(() => scrollTo(0, 0));

  test.each(
    'a popup that fits neither side lengthens the page',
    ['', 'position: relative; height: 560px; overflow: hidden'],
    async function (assert, parent) {
      addStyles(`#parent { ${parent} }
        #t { position: absolute; top: 500px; left: 400px; width: 80px; height: 30px }
        #e, #short { width: 120px; height: 600px } #short { height: 50px }`);
      await render(
        <template>
          <div id="parent">
            <div id="t"></div>
            <div id="e" {{tether "#t" placement="bottom-start"}}></div>
            <div id="short" {{tether "#t" placement="bottom-start"}}></div>
          </div>
        </template>,
      );
      isBelow(assert, find('#e'), find('#t'));
      assert.dom('#short').hasStyle({ position: 'fixed' });
      scrollTo(0, 1000);
      await frames();
      close(
        assert,
        rect(find('#e')).bottom,
        document.documentElement.clientHeight,
      );
    },
  );
});
