import { find, render, waitUntil } from '@ember/test-helpers';
import { Modal } from 'ember-aloft';
import { module, test } from 'qunit';
import { press, realClick, realTest, type } from '../../helpers/real-input.js';
import {
  addStyles,
  change,
  DIALOG,
  focusedId,
  frames,
  moduleState,
  setupDialogTest,
} from '../helpers.js';
import { loadShoelace } from '../widgets.js';
import { isUsable } from './helpers.js';

async function assertTypable(assert, id) {
  await realClick(id);
  await type('x');
  assert.dom(id).hasValue('x');
}

const LIBRARIES = {
  Bootstrap: {
    markup: <template>
      <div id="other" class="modal" tabindex="-1"><div
          class="modal-dialog modal-dialog-centered"
        ><div class="modal-content">{{yield}}</div></div></div>
    </template>,
    layer: () => find('#other'),
    async start() {
      const css = await import('bootstrap/dist/css/bootstrap.css?inline');
      addStyles(css.default);
      return new (await import('bootstrap')).Modal('#other');
    },
  },
  Shoelace: {
    markup: <template>
      <sl-dialog id="other" label="Theirs">{{yield}}</sl-dialog>
    </template>,
    layer: () => find('#other').shadowRoot.querySelector('[part=base]'),
    async start() {
      await loadShoelace();
      await import('@shoelace-style/shoelace/dist/components/dialog/dialog.js');
      await find('#other').updateComplete;
      return find('#other');
    },
  },
};

for (const [name, library] of Object.entries(LIBRARIES))
  module(`dialog | with a ${name} modal in the template`, function (hooks) {
    setupDialogTest(hooks, { fullPage: true });
    const s = moduleState(hooks);
    let other;
    hooks.beforeEach(async function () {
      await render(
        <template>
          <main>
            <input id="page" aria-label="Page" />
            <library.markup><input
                id="theirs"
                aria-label="Theirs"
              /></library.markup>
          </main>
          {{#if s.open}}
            <Modal @onClose={{s.close}}>
              <input id="one" aria-label="One" />
              <input id="two" aria-label="Two" />
            </Modal>
          {{/if}}
        </template>,
      );
      other = await library.start();
    });
    hooks.afterEach(() => other.hide());

    realTest('it works over ours', async function (assert) {
      await change(s, { open: true });
      assert.false(isUsable('#theirs'));
      await other.show();
      await frames();
      await assertTypable(assert, '#theirs');
      assert.false(isUsable('#page'));
      await press('Escape');
      await waitUntil(() => !find('#theirs').offsetWidth, { timeout: 5000 });
      assert.true(s.open);
      await assertTypable(assert, '#two');
    });

    realTest('ours works over it', async function (assert) {
      await other.show();
      await realClick('#theirs');
      await change(s, { open: true });
      // Hit testing skips what is inert, so it cannot tell what is on top.
      const [ours, theirs] = [find(DIALOG).parentNode, library.layer()].map(
        (box) => Number(getComputedStyle(box).zIndex),
      );
      assert.true(ours > theirs, `${ours} is over ${theirs}`);
      assert.false(isUsable('#theirs'));
      await assertTypable(assert, '#one');
      await press('Tab');
      assert.strictEqual(focusedId(), 'two');
      await realClick([5, 5]);
      assert.deepEqual([s.open, focusedId()], [false, 'theirs']);
    });

    realTest('Escape closes only ours over it', async function (assert) {
      await other.show();
      await realClick('#theirs');
      await change(s, { open: true });
      await press('Escape');
      assert.deepEqual([s.open, focusedId()], [false, 'theirs']);
    });
  });

module('dialog | in a page that is shut off', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });
  const s = moduleState(hooks, { shut: false });
  const Page = <template>
    <div id="shell" inert={{s.shut}} aria-hidden={{if s.shut "true"}}>
      <input id="page" aria-label="Page" />
      <div id="outlet"></div>
    </div>
    {{#if s.open}}
      <Modal @destinationElementId="outlet"><input
          id="one"
          aria-label="One"
        /></Modal>
    {{/if}}
  </template>;
  const attributes = () =>
    ['inert', 'aria-hidden'].map((name) => find('#shell').getAttribute(name));

  realTest('a modal works, and leaves it shut', async function (assert) {
    await render(Page);
    await change(s, { shut: true, open: true });
    assert.strictEqual(focusedId(), 'one');
    assert.strictEqual(find('#one').closest('[aria-hidden=true]'), null);
    await assertTypable(assert, '#one');
    await change(s, { open: false });
    assert.deepEqual(attributes(), ['', 'true']);
  });

  test('it may be opened up under the modal', async function (assert) {
    await render(Page);
    await change(s, { shut: true, open: true });
    await change(s, { shut: false });
    assert.deepEqual([focusedId(), isUsable('#page')], ['one', false]);
    await change(s, { open: false });
    assert.deepEqual(attributes(), [null, null]);
  });
});
