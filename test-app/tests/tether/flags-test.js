import { module, test } from 'qunit';
import { rect, setupPage } from './helpers';

const PAGE = `
  <p style="position:fixed;top:40px;left:0;width:70px">
    <span id="t">wrapped text a</span>
  </p>
  <div id="e" style="width:100px;height:60px"></div>`;

/** For each flag, options with which it makes a difference. */
const FLAGS = {
  slide: { placement: 'bottom' },
  inline: { placement: 'bottom-end', slide: false },
  matchTriggerWidth: { placement: 'bottom' },
  fitHeight: { placement: 'top', flip: false },
  fitWidth: { placement: 'left', flip: false },
  hideWhenDetached: { placement: 'top', target: '#gone' },
};

module('tether: flags', function (hooks) {
  setupPage(hooks);

  for (const [name, options] of Object.entries(FLAGS))
    test(`${name} is read as a template would read it`, function (assert) {
      const { e } = this.html(`${PAGE}<p id="gone" hidden></p>`);
      const resultOf = (value) => {
        const tether = this.tether({ ...options, [name]: value });
        const result = JSON.stringify([rect(e), e.style.visibility]);
        tether.destroy();
        return result;
      };
      const [on, off, unset] = [true, false, undefined].map(resultOf);
      assert.notStrictEqual(on, off);
      for (const value of [1, 3, {}, ' TRUE '])
        assert.strictEqual(resultOf(value), on, `${value}`);
      for (const value of [0, 'False'])
        assert.strictEqual(resultOf(value), off, `${value}`);
      for (const value of [null, ''])
        assert.strictEqual(resultOf(value), unset, `${value}`);

      const { warn } = console;
      console.warn = (message) => assert.step(message);
      try {
        assert.strictEqual(resultOf('no'), on);
        resultOf('no');
      } finally {
        console.warn = warn;
      }
      assert.verifySteps([
        `ember-aloft: ${name} is "no", which counts as true. Pass true or false.`,
      ]);
    });
});
