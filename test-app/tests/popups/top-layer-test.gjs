import { find, render, waitUntil } from '@ember/test-helpers';
import { Modal } from 'ember-aloft';
import { module } from 'qunit';
import { frames } from '../dialog/helpers';
import { realClick, realTest } from '../helpers/real-input';
import { change, dialogState, isOnTop, setupPopupTest } from './helpers';
import { KINDS } from './kinds';

for (const [name, { Popup, open, find: findPopup }] of Object.entries(KINDS))
  module(`popups | ${name} | in the top layer`, function (hooks) {
    setupPopupTest(hooks);
    hooks.afterEach(async () => {
      if (!document.fullscreenElement) return;
      await document.exitFullscreen();
      await frames(10);
    });

    function assertUsable(assert) {
      assert.true(isOnTop(findPopup()), 'it can be seen');
      assert.strictEqual(
        findPopup().getRootNode(),
        document,
        "the page's ids and styles apply",
      );
    }

    realTest('in a fullscreen element', async function (assert) {
      await render(
        <template>
          <div id="stage" style="padding: 100px; background: white">
            <button id="enter" type="button">Enter</button>
            <Popup />
          </div>
        </template>,
      );
      find('#enter').onclick = () => find('#stage').requestFullscreen();
      await realClick('#enter');
      await waitUntil(() => document.fullscreenElement, { timeout: 5000 });
      await frames(10);
      await open();
      assertUsable(assert);
    });

    realTest('in a modal that is over a native one', async function (assert) {
      const state = dialogState({ open: false });
      await render(
        <template>
          <dialog>Native</dialog>
          {{#if state.open}}
            <Modal aria-label="Edit"><input aria-label="Name" /><Popup
              /></Modal>
          {{/if}}
        </template>,
      );
      find('dialog').showModal();
      await change(state, { open: true });
      await open();
      assertUsable(assert);
    });
  });
