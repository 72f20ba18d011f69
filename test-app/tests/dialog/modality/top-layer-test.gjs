import { on } from '@ember/modifier';
import { find, render, settled, waitUntil } from '@ember/test-helpers';
import { Modal, TetherDialog } from 'ember-aloft';
import { module } from 'qunit';
import { press, realClick, realTest, type } from '../../helpers/real-input.js';
import {
  addStyles,
  change,
  DIALOG,
  focusedId,
  frames,
  moduleState,
  near,
  rectOf,
  setupDialogTest,
  WRAPPER,
} from '../helpers.js';
import { isUsable } from './helpers.js';

const BENEATH = {
  'a native modal': {
    enter: () => find('dialog').showModal(),
    leave: () => find('dialog').close(),
  },
  'a fullscreen element': {
    async enter() {
      find('dialog').show();
      find('#page').onclick = () => find('#stage').requestFullscreen();
      await realClick('#page');
      await waitUntil(() => document.fullscreenElement, { timeout: 5000 });
      await frames(10);
    },
    leave: () => document.fullscreenElement && document.exitFullscreen(),
  },
};

for (const [name, { enter, leave }] of Object.entries(BENEATH))
  module(`dialog | over ${name}`, function (hooks) {
    setupDialogTest(hooks, { fullPage: true });
    const s = moduleState(hooks, {
      second: false,
      popover: false,
      animatable: false,
    });
    const closeSecond = () => (s.second = false);
    hooks.beforeEach(async function () {
      addStyles('dialog { top: 100px; color: red } #stage { background: tan }');
      await render(
        <template>
          <button id="page" type="button">Page</button>
          <dialog><div id="stage">
              <button
                id="opener"
                type="button"
                {{on "click" s.show}}
              >Open</button>
            </div></dialog>
          {{#if s.open}}
            <Modal
              @onClose={{s.close}}
              @translucentOverlay={{true}}
              @animatable={{s.animatable}}
            >
              <input id="one" aria-label="One" /><input
                id="two"
                aria-label="Two"
              />
            </Modal>
          {{/if}}
          {{#if s.second}}
            <Modal @onClose={{closeSecond}}><input
                id="second"
                aria-label="Second"
              /></Modal>
          {{/if}}
          {{#if s.popover}}
            <TetherDialog
              @target={{s.popover}}
              @placement="bottom"
              @hasOverlay={{false}}
            >
              <input id="popover" aria-label="Popover" />
            </TetherDialog>
          {{/if}}
        </template>,
      );
      await enter();
      await realClick('#opener');
    });
    hooks.afterEach(async function () {
      await leave();
      await frames(10);
    });

    async function assertTypable(assert, id) {
      await realClick(id);
      await type('x');
      assert.dom(id).hasValue('x');
    }

    realTest(
      'a modal works, and gives the focus back',
      async function (assert) {
        assert.strictEqual(focusedId(), 'one');
        const { left, width } = rectOf(DIALOG);
        near(assert, left + width / 2, innerWidth / 2);
        assert.dom(DIALOG).hasStyle({ color: 'rgb(0, 0, 0)' });
        await assertTypable(assert, '#two');
        await press('Tab');
        assert.strictEqual(focusedId(), 'one');
        assert.false(isUsable('#opener'));
        await realClick([5, 5]);
        assert.deepEqual([s.open, focusedId()], [false, 'opener']);
      },
    );

    realTest(
      'an exit shows on top, and blocks nothing',
      async function (assert) {
        addStyles(
          `${DIALOG}[data-state=closing] { animation: ember-modal-fade-out 50s }`,
        );
        await change(s, { animatable: true });
        const before = rectOf(DIALOG).toJSON();
        s.open = false;
        await frames();
        assert.deepEqual(rectOf(DIALOG).toJSON(), before);
        assert.true(
          find(WRAPPER).shadowRoot.firstChild.matches(':popover-open'),
        );
        assert.strictEqual(focusedId(), 'opener');
        for (const animation of document.getAnimations()) animation.cancel();
        await settled();
      },
    );

    realTest('a second modal works over it', async function (assert) {
      await change(s, { second: true });
      await assertTypable(assert, '#second');
      await realClick([5, 5]);
      assert.deepEqual([s.open, s.second, focusedId()], [true, false, 'one']);
    });

    realTest(
      'a dialog that is not modal works from either',
      async function (assert) {
        await change(s, { popover: '#one' });
        await assertTypable(assert, '#popover');
        await change(s, { popover: false, open: false });
        await realClick('#opener');
        await change(s, { open: false });
        await change(s, { popover: '#opener' });
        await assertTypable(assert, '#popover');
      },
    );

    realTest(
      'it is an ordinary modal once that has gone',
      async function (assert) {
        await realClick('#two');
        await leave();
        await waitUntil(
          () => !find(WRAPPER).shadowRoot.querySelector(':modal'),
        );
        assert.deepEqual([focusedId(), isUsable('#page')], ['two', false]);
        await frames(10);
        await assertTypable(assert, '#one');
      },
    );

    realTest(
      'a tethered dialog follows its target out and in',
      async function (assert) {
        await change(s, { open: false });
        await leave();
        await frames(10);
        await change(s, { popover: '#opener' });
        await enter();
        await frames();
        await assertTypable(assert, '#popover');
        await leave();
        await waitUntil(() => find('#modal-overlays #popover'));
      },
    );

    if (name === 'a native modal')
      realTest('one Escape closes one thing', async function (assert) {
        await press('Escape');
        assert.deepEqual([s.open, find('dialog').open], [false, true]);
        await press('Escape');
        assert.false(find('dialog').open);
      });
  });

module('dialog | under the top layer', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });
  const s = moduleState(hooks);
  hooks.beforeEach(async function () {
    await render(
      <template>
        <main>
          <p role="status">Saved</p>
          <dialog id="beside"><input aria-label="Beside" /></dialog>
          <section>
            <dialog id="within"><input aria-label="Within" /></dialog>
            <div id="popover" popover><input aria-label="Popover" /></div>
            <div id="player"><input aria-label="Volume" /></div>
          </section>
        </main>
        {{#if s.open}}
          <Modal @onClose={{s.close}}><input
              id="ours"
              aria-label="Ours"
            /></Modal>
        {{/if}}
      </template>,
    );
    await change(s, { open: true });
  });

  for (const id of ['#beside', '#within', '#popover'])
    realTest(
      `the app's own works over a modal: ${id}`,
      async function (assert) {
        const element = find(id);
        if (element.showModal) element.showModal();
        else element.showPopover();
        await realClick(`${id} input`);
        await type('x');
        assert.dom(`${id} input`).hasValue('x');
        await press('Escape');
        assert.deepEqual([element.offsetWidth, s.open], [0, true]);
        assert.true(isUsable('#ours'));
      },
    );

  realTest(
    'a part of the page works while it is fullscreen',
    async function (assert) {
      find('#ours').onclick = () => find('#player').requestFullscreen();
      await realClick('#ours');
      await waitUntil(() => document.fullscreenElement, { timeout: 5000 });
      await frames(10);
      assert.true(isUsable('#player input'));
      await document.exitFullscreen();
      await frames(10);
      assert.deepEqual(['#player input', '#ours'].map(isUsable), [false, true]);
    },
  );

  realTest(
    'a native dialog that is not modal is page',
    async function (assert) {
      find('#beside').show();
      await frames(1);
      await settled();
      assert.false(isUsable('#beside input'));
    },
  );
});
