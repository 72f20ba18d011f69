import { on } from '@ember/modifier';
import { click, find, focus, render } from '@ember/test-helpers';
import { ModalDialog, TetherDialog } from 'ember-aloft';
import { module, test } from 'qunit';
import {
  chromiumTest,
  devtools,
  press,
  realClick,
  realTest,
} from '../helpers/real-input.js';
import {
  addStyles,
  change,
  DIALOG,
  dialogState,
  focusedId,
  frames,
  isInert,
  OVERLAY,
  setupDialogTest,
} from './helpers.js';

for (const fullPage of [false, true])
  module(
    `dialog | in an app | ${fullPage ? 'full page' : 'test container'}`,
    function (hooks) {
      setupDialogTest(hooks, { fullPage });

      test('page that renders behind an open modal is inert too', async function (assert) {
        const s = dialogState();
        await render(
          <template>
            {{#if s.loaded}}<main id="page">Loaded</main>{{/if}}
            <ModalDialog />
          </template>,
        );
        await change(s, { loaded: true });
        assert.true(isInert('#page'));
      });

      test("a popup in the app's root, or in an empty outlet, is not outside", async function (assert) {
        const s = dialogState();
        await render(
          <template>
            <div id="outlet"></div>
            <ModalDialog @onClose={{s.ignore}} @clickOutsideToClose={{true}} />
          </template>,
        );
        for (const parent of [find('#outlet'), this.element]) {
          const popup = parent.appendChild(document.createElement('button'));
          popup.style.position = 'fixed';
          await frames(1);
          await click(popup);
          assert.dom(popup).isFocused();
          popup.remove();
        }
        assert.deepEqual(s.calls, []);
        await click('#outlet');
        assert.deepEqual(s.calls, [[]]);
      });

      test('page that renders beside a popover is outside', async function (assert) {
        const s = dialogState();
        await render(
          <template>
            <ModalDialog
              @hasOverlay={{false}}
              @onClose={{s.ignore}}
              @clickOutsideToClose={{true}}
            />
            {{#if s.loaded}}<main id="page">Loaded</main>{{/if}}
          </template>,
        );
        await change(s, { loaded: true });
        await click('#page');
        assert.deepEqual(s.calls, [[]]);
      });

      test('a button may close its dialog by clicking the overlay', async function (assert) {
        const s = dialogState();
        const cancel = () => find(OVERLAY).click();
        await render(
          <template>
            <ModalDialog @onClose={{s.ignore}}><button
                type="button"
                {{on "click" cancel}}
              >Cancel</button></ModalDialog>
          </template>,
        );
        await click('button');
        assert.deepEqual(s.calls, [[]]);
      });

      test('a list that opens on focus stays closed after a click on its overlay', async function (assert) {
        const s = dialogState();
        await render(
          <template>
            {{! template-lint-disable require-input-label }}
            <input id="field" aria-label="City" {{on "focus" s.show}} />
            {{#if s.open}}<ModalDialog
                @tetherTarget="#field"
                @onClose={{s.close}}
              />{{/if}}
          </template>,
        );
        await focus('#field');
        await click(OVERLAY);
        assert.dom(DIALOG).doesNotExist();
      });

      test('@modal may change while it is open', async function (assert) {
        const s = dialogState({ modal: false });
        await render(
          <template>
            <p id="page">Page</p><ModalDialog id="it" @modal={{s.modal}} />
          </template>,
        );
        await change(s, { modal: true });
        assert.deepEqual([isInert('#page'), focusedId()], [true, 'it']);
        await change(s, { modal: false });
        assert.false(isInert('#page'));
        assert.dom(DIALOG).doesNotHaveAttribute('role');
      });

      realTest(
        'a popover in a modal is in its tab order, and closes first',
        async function (assert) {
          const [modal, menu] = [dialogState({ open: true }), dialogState()];
          await render(
            <template>
              <ModalDialog @onClose={{modal.ignore}}>
                <button
                  id="a"
                  type="button"
                  aria-expanded="{{menu.open}}"
                  aria-controls="menu"
                  {{on "click" menu.show}}
                >A</button>
                <button id="b" type="button">B</button>
                {{#if menu.open}}
                  <TetherDialog
                    id="menu"
                    @target="#a"
                    @placement="bottom"
                    @hasOverlay={{false}}
                    @clickOutsideToClose={{true}}
                    @onClose={{menu.close}}
                  >
                    <button id="item" type="button">Item</button>
                  </TetherDialog>
                {{/if}}
              </ModalDialog>
            </template>,
          );
          await press('Enter');
          const ids = [];
          for (const key of [
            'Tab',
            'Tab',
            'Tab',
            'Shift+Tab',
            'Shift+Tab',
            'Escape',
          ]) {
            await press(key);
            ids.push(focusedId());
          }
          assert.deepEqual(ids, ['item', 'b', 'a', 'b', 'item', 'a']);
          await press('Enter');
          await press('Escape');
          await press('Enter');
          await realClick('#item');
          assert.true(menu.open);
          await realClick([20, 200]);
          assert.deepEqual([menu.calls.length, modal.calls.length], [3, 0]);
        },
      );

      test('an animated dialog gives back focus and the page as it closes', async function (assert) {
        const s = dialogState();
        await render(
          <template>
            <button id="open" type="button" {{on "click" s.show}}>Open</button>
            {{#if s.open}}<ModalDialog
                @animatable={{true}}
                @onClose={{s.close}}
              >Hi</ModalDialog>{{/if}}
          </template>,
        );
        await click('#open');
        assert.dom('[data-state=open]').exists({ count: 2 });
        await click(OVERLAY);
        assert.dom(DIALOG).doesNotExist();
        assert.strictEqual(focusedId(), 'open');
      });
    },
  );

module('dialog | in an app | touch', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

  chromiumTest(
    'a swipe scrolls the page only while no modal is open',
    async function (assert) {
      const s = dialogState({ open: true });
      addStyles('main { height: 3000px }');
      await render(
        <template>
          <main>Page</main>{{#if s.open}}<ModalDialog />{{/if}}
        </template>,
      );
      const swipe = async () => {
        for (const [type, y] of [
          ['touchStart', 600],
          ['touchMove', 500],
          ['touchMove', 300],
          ['touchMove', 300],
          ['touchCancel'],
        ]) {
          await devtools('Input.dispatchTouchEvent', {
            type,
            touchPoints: y ? [{ x: 200, y }] : [],
          });
          await frames();
        }
      };
      await swipe();
      assert.strictEqual(scrollY, 0);
      await change(s, { open: false });
      await swipe();
      assert.true(scrollY > 0);
    },
  );
});
