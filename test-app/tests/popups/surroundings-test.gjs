import { renderComponent } from '@ember/renderer';
import { find, render, settled } from '@ember/test-helpers';
import { Modal } from 'ember-aloft';
import popups from 'ember-aloft/popups.css?inline';
import { module } from 'qunit';
import { press, realTest } from '../helpers/real-input';
import {
  addStyles,
  assertAccessible,
  change,
  dialogState,
  isOnTop,
  near,
  rectOf,
  setupPopupTest,
} from './helpers';
import { KINDS } from './kinds';

function assertBeside(assert, popup, side, gap, trigger = '#trigger') {
  const [a, b] = [rectOf(popup), rectOf(trigger)];
  const gaps = {
    top: b.top - a.bottom,
    right: a.left - b.right,
    bottom: a.top - b.bottom,
  };
  near(assert, gaps[side], gap, `the gap at the ${side}`);
  assert.true(isOnTop(popup), 'it can be seen');
}

for (const [name, kind] of Object.entries(KINDS)) {
  const { Popup, open, side, find: findPopup } = kind;

  module(`popups | ${name} | its surroundings`, function (hooks) {
    setupPopupTest(hooks);

    realTest('placement options may change while it shows', async (assert) => {
      const state = dialogState({ placement: ' Right ', gap: '20px' });
      await render(
        <template>
          <Popup @placement={{state.placement}} @gap={{state.gap}} />
        </template>,
      );
      await open();
      assertBeside(assert, findPopup(), 'right', 20);
      await change(state, { placement: undefined, gap: 0 });
      assertBeside(assert, findPopup(), side, 0);
      assert.dom(findPopup()).hasAttribute('data-side', side);
    });

    realTest('it is neither clipped nor covered', async function (assert) {
      await render(
        <template>
          <div style="position: relative; z-index: 5000; height: 300px">
            <div style="overflow: hidden; scale: 1; contain: paint">
              <Popup @gap={{6}} />
            </div>
          </div>
          <div
            style="position: fixed; z-index: 4000; inset: 0; background: #eee"
          ></div>
        </template>,
      );
      await open();
      assertBeside(assert, findPopup(), side, 6);
    });

    realTest("it keeps its trigger's dir and lang", async function (assert) {
      const state = dialogState();
      await render(
        <template>
          <div dir="rtl" lang="ar">
            <Popup @placement="bottom-start" lang={{state.lang}} />
          </div>
        </template>,
      );
      await open();
      assert.dom(findPopup()).hasAttribute('lang', 'ar');
      assert.dom(findPopup()).hasStyle({ direction: 'rtl' });
      near(assert, rectOf(findPopup()).right, rectOf('#trigger').right);
      await press('Escape');
      await change(state, { lang: 'he' });
      await open();
      assert.dom(findPopup()).hasAttribute('lang', 'he', 'unless it has one');
    });

    realTest('on a right-to-left page', async function (assert) {
      addStyles('html { direction: rtl }');
      await render(
        <template><Popup @placement="bottom-start" @gap={{6}} /></template>,
      );
      await open();
      assertBeside(assert, findPopup(), 'bottom', 6);
      near(assert, rectOf(findPopup()).right, rectOf('#trigger').right);
      const { scrollWidth, clientWidth } = document.documentElement;
      assert.strictEqual(scrollWidth, clientWidth);
    });

    realTest('in a modal, it closes first', async function (assert) {
      const state = dialogState({ open: true });
      await render(
        <template>
          {{#if state.open}}
            <Modal
              @onClose={{state.close}}
              @translucentOverlay={{true}}
              aria-label="Edit"
              style="overflow: hidden"
            ><input aria-label="Name" /><Popup @gap={{6}} /></Modal>
          {{/if}}
        </template>,
      );
      await open();
      assertBeside(assert, findPopup(), side, 6);
      await assertAccessible(assert);
      await press('Escape');
      assert.deepEqual([findPopup(), state.open], [null, true]);
      await open();
      await change(state, { open: false });
      assert.dom('[data-side], [inert]').doesNotExist('and goes with it');
    });

    realTest("in the browser's own modal", async function (assert) {
      await render(
        <template>
          <dialog><input aria-label="Name" /><Popup @gap={{6}} /></dialog>
        </template>,
      );
      find('dialog').showModal();
      await open();
      assertBeside(assert, findPopup(), side, 6);
      await press('Escape');
      assert.deepEqual([findPopup(), find('dialog').open], [null, true]);
    });

    realTest('in a frame', async function (assert) {
      await render(
        <template>
          <iframe
            title="Preview"
            style="position: fixed; inset: 0; width: 500px; height: 400px; border: 0"
          ></iframe>
        </template>,
      );
      const frame = find('iframe');
      await new Promise((resolve) => {
        frame.onload = resolve;
        frame.srcdoc = '<main style="padding: 150px"></main>';
      });
      const page = frame.contentDocument;
      const island = renderComponent(Popup, {
        into: page.querySelector('main'),
        owner: this.owner,
        args: { gap: 6 },
      });
      await settled();
      const trigger = page.getElementById('trigger');
      await open(trigger);
      assert.strictEqual(findPopup().ownerDocument, page);
      assertBeside(assert, findPopup(), side, 6, trigger);
      if (name === 'Menu') await press('a');
      if (name !== 'Tooltip')
        assert.strictEqual(page.activeElement.id, 'inside');
      await press('Escape');
      assert.strictEqual(findPopup(), null);
      island.destroy();
    });

    realTest('in a shadow root, its ids and styles apply', async (assert) => {
      const host = document.createElement('div');
      host.style.cssText = 'overflow: hidden; translate: 0 0';
      const root = host.attachShadow({ mode: 'open' });
      await render(
        <template>
          {{host}}
          {{#in-element root}}
            <style>
              {{popups}}
            </style>
            <Popup id="popup" @gap={{6}} />
          {{/in-element}}
        </template>,
      );
      const trigger = root.getElementById('trigger');
      await open(trigger);
      const popup = root.getElementById(
        trigger.getAttribute('aria-controls') ??
          trigger.getAttribute('aria-describedby'),
      );
      assertBeside(assert, popup, side, 6, trigger);
      assert.strictEqual(findPopup(), popup, 'the test helpers find it');
      if (name === 'Menu') await press('ArrowDown');
      if (name !== 'Tooltip')
        assert.strictEqual(root.activeElement?.id, 'inside');
      await press('Escape');
      assert.strictEqual(root.getElementById('popup'), null);
      if (name !== 'Tooltip') assert.strictEqual(root.activeElement, trigger);
    });

    realTest('with no app, from renderComponent', async function (assert) {
      const into = document.querySelector('#ember-testing');
      const island = renderComponent(Popup, { into, args: { gap: 6 } });
      await settled();
      await open();
      assertBeside(assert, findPopup(), side, 6);
      island.destroy();
      await settled();
      assert.dom('[data-side]', document.body).doesNotExist();
    });

    realTest('it animates through data-state', async function (assert) {
      addStyles(`
        .own[data-state=opening] { animation: own-in 100ms }
        .own[data-state=closing] { animation: own-out 100ms }
        @keyframes own-in { from { scale: 0.5 } }
        @keyframes own-out { to { opacity: 0 } }
      `);
      await render(<template><Popup class="own" @gap={{6}} /></template>);
      this.element.onanimationstart = ({ animationName }) =>
        assert.step(animationName);
      await open();
      assert.dom(findPopup()).hasAttribute('data-state', 'open');
      assertBeside(assert, findPopup(), side, 6);
      await press('Escape');
      this.element.onanimationstart = null;
      assert.verifySteps(['own-in', 'own-out']);
      assert.dom('.own').doesNotExist();
    });

    realTest('removed while it shows, it leaves nothing', async (assert) => {
      const state = dialogState({ open: true });
      await render(
        <template>
          <input aria-label="Name" />
          {{#if state.open}}<Popup />{{/if}}
        </template>,
      );
      await open();
      assert.dom(findPopup()).exists();
      await change(state, { open: false });
      assert.dom('*').exists({ count: 1 });
      await change(state, { open: true });
      await open();
      assert.dom(findPopup()).exists('and works again');
    });
  });

  module(`popups | ${name} | without the stylesheet`, function (hooks) {
    setupPopupTest(hooks, { styled: false });

    realTest('it shows over a modal, and closes', async function (assert) {
      await render(
        <template>
          <Modal aria-label="Edit" @translucentOverlay={{true}}>
            <input aria-label="Name" /><Popup @gap={{6}} />
          </Modal>
        </template>,
      );
      const before = rectOf('#trigger').toJSON();
      await open();
      assertBeside(assert, findPopup(), side, 6);
      assert.true(rectOf(findPopup()).width < 200, 'as wide as its content');
      assert.deepEqual(rectOf('#trigger').toJSON(), before);
      await press('Escape');
      assert.strictEqual(findPopup(), null);
    });
  });
}
