import { array } from '@ember/helper';
import { find, render, settled, waitFor } from '@ember/test-helpers';
import { ModalDialog } from 'ember-aloft';
import BasicDropdownWormhole from 'ember-basic-dropdown/components/basic-dropdown-wormhole';
import { modifier } from 'ember-modifier';
import PowerSelect from 'ember-power-select/components/power-select';
import selectStyles from 'ember-power-select/vendor/ember-power-select.css?inline';
import dropdownStyles from 'ember-basic-dropdown/vendor/ember-basic-dropdown.css?inline';
import { module, test } from 'qunit';
import { press, realClick, realTest, type } from '../../helpers/real-input.js';
import {
  addStyles,
  appendToBody,
  change,
  DIALOG,
  dialogState,
  moduleState,
  focusedId,
  frames,
  isInert,
  setupDialogTest,
} from '../helpers.js';

const TRIGGER = '.ember-power-select-trigger';
const LIST = '.ember-power-select-dropdown';

const KINDS = {
  modal: {},
  'non-modal': { hasOverlay: false },
  'modal, with a destination of its own': { destination: 'lists' },
  'modal, with the list in place': { inPlace: true },
};

for (const [kind, values] of Object.entries(KINDS))
  module(`dialog | ember-power-select | ${kind}`, function (hooks) {
    setupDialogTest(hooks, { fullPage: true });
    const s = moduleState(hooks, values);
    hooks.beforeEach(async function () {
      const choose = (city) => (s.city = city);
      addStyles(`${dropdownStyles} ${selectStyles} ${DIALOG} { width: 300px }`);
      await render(
        <template>
          <main><p id="page">Page</p><BasicDropdownWormhole /><div
              id="lists"
            ></div></main>
          {{#if s.open}}
            <ModalDialog
              @onClose={{s.close}}
              @clickOutsideToClose={{true}}
              @hasOverlay={{s.hasOverlay}}
            >
              <PowerSelect
                @options={{array "Lima" "Oslo" "Osaka"}}
                @selected={{s.city}}
                @onChange={{choose}}
                @searchEnabled={{true}}
                @renderInPlace={{s.inPlace}}
                @destination={{if
                  s.destination
                  s.destination
                  "ember-basic-dropdown-wormhole"
                }}
                as |city|
              >{{city}}</PowerSelect>
              <button id="save" type="button">Save</button>
            </ModalDialog>
          {{/if}}
        </template>,
      );
      await change(s, { open: true });
    });

    async function openList() {
      await realClick(TRIGGER);
      await waitFor(LIST);
      await frames();
    }

    realTest('the user can search and pick', async function (assert) {
      await openList();
      assert.strictEqual(!!find(LIST).closest(DIALOG), !!s.inPlace);
      assert.strictEqual(isInert('#page'), s.hasOverlay !== false);
      await type('osa');
      assert.dom('.ember-power-select-option').exists({ count: 1 });
      await realClick('.ember-power-select-search-input');
      await realClick('.ember-power-select-option');
      assert.deepEqual([s.city, s.open], ['Osaka', true]);
      assert.dom(TRIGGER).isFocused();
    });

    realTest(
      'Escape closes the list, and then the dialog',
      async function (assert) {
        for (const focusTrigger of [false, true]) {
          await openList();
          if (focusTrigger) find(TRIGGER).focus();
          await press('Escape');
          assert.dom(LIST).doesNotExist();
          assert.true(s.open);
        }
        await press('Escape');
        assert.deepEqual(s.calls, [[]]);
      },
    );

    realTest('Tab from the list stays in the dialog', async function (assert) {
      await openList();
      await press('Tab');
      assert.true(find(DIALOG).contains(document.activeElement));
    });
  });

module('dialog | other libraries', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });
  hooks.beforeEach(() =>
    addStyles(`
      .float { position: fixed; z-index: 99; left: 20px; top: 100px }
      #marked { top: 200px } #picker { top: 300px } #early { top: 400px } #dormant { top: 500px }`),
  );

  realTest(
    'toasts, marked elements and pickers stay usable',
    async function (assert) {
      const s = dialogState();
      const picker = (id, more = '') =>
        appendToBody(
          `<div id="${id}" class="float" ${more}><input id="in-${id}"></div>`,
        );
      const pickerOnInsert = modifier(() => void picker('early'));
      const dormant = picker('dormant', 'hidden');
      await render(
        <template>
          {{! template-lint-disable require-input-label }}
          <main>
            <p id="page">Page</p>
            <div class="float">
              {{#if s.toast}}<div role="alert"><input
                    id="in-toast"
                    aria-label="Toast"
                  /></div>{{/if}}
            </div>
            <div id="marked" class="float" data-aloft-keep><input
                id="in-marked"
                aria-label="Marked"
              /></div>
          </main>
          {{#if s.open}}
            <ModalDialog @onClose={{s.close}} @clickOutsideToClose={{true}}>
              <input id="own" aria-label="Own" {{pickerOnInsert}} />
            </ModalDialog>
          {{/if}}
        </template>,
      );
      await change(s, { open: true });
      picker('picker');
      dormant.hidden = false;
      await change(s, { toast: true });

      for (const id of ['toast', 'marked', 'early', 'dormant', 'picker']) {
        await realClick(`#in-${id}`);
        await type('x');
        assert.strictEqual(document.querySelector(`#in-${id}`).value, 'x', id);
      }
      assert.true(isInert('#page'));
      await press('Escape');
      assert.true(s.open, "Escape in a picker is the picker's");
      await press('Tab');
      assert.strictEqual(focusedId(), 'own');
      assert.deepEqual(s.calls, []);
    },
  );

  test('data-aloft-keep can come and go', async function (assert) {
    await render(
      <template>
        <main><p id="page">Page</p></main><ModalDialog />
      </template>,
    );
    for (const keep of [true, false]) {
      find('#page').toggleAttribute('data-aloft-keep', keep);
      await settled();
      assert.strictEqual(isInert('#page'), !keep);
    }
  });
});
