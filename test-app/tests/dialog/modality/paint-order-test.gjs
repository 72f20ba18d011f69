import { array } from '@ember/helper';
import { on } from '@ember/modifier';
import { find, render, waitFor, waitUntil } from '@ember/test-helpers';
import { Modal, Popover } from 'ember-aloft';
import popupStyles from 'ember-aloft/popups.css?inline';
import BasicDropdownWormhole from 'ember-basic-dropdown/components/basic-dropdown-wormhole';
import dropdownStyles from 'ember-basic-dropdown/vendor/ember-basic-dropdown.css?inline';
import PowerSelect from 'ember-power-select/components/power-select';
import selectStyles from 'ember-power-select/vendor/ember-power-select.css?inline';
import { module, test } from 'qunit';
import { realClick, realTest } from '../../helpers/real-input.js';
import {
  addStyles,
  appendToBody,
  change,
  frames,
  moduleState,
  OVERLAY,
  setupDialogTest,
} from '../helpers.js';
import { airDatepicker, jqueryDatepicker } from '../widgets.js';
import { isPaintedOver } from './helpers.js';

const zIndexOf = (selector) => Number(getComputedStyle(find(selector)).zIndex);
const CITIES = '.ember-power-select-dropdown';
const nothing = () => {};

const Fields = <template>
  <input id="date" aria-label="Date" />
  <PowerSelect
    @options={{array "Lima" "Oslo"}}
    @onChange={{nothing}}
    @destination="ember-basic-dropdown-wormhole"
    as |city|
  >{{city}}</PowerSelect>
  <p class="room">Text</p>
</template>;

async function openAirDatepicker() {
  const picker = await airDatepicker('#date');
  await realClick('#date');
  await waitUntil(() => document.querySelector('.air-datepicker.-active-'));
  await frames();
  return picker;
}

module('dialog | paint order', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });
  const s = moduleState(hooks, { second: false });
  hooks.beforeEach(() =>
    addStyles(`${popupStyles} ${dropdownStyles} ${selectStyles}
      .corner { position: fixed; z-index: 100; right: 10px; top: 10px }
      #status { top: 60px; z-index: auto } .room { width: 300px; height: 300px }`),
  );

  const SETTINGS = {
    'one modal': {},
    'stacked modals': { second: true },
    'a high overlay': { css: `${OVERLAY} { z-index: 1050 }` },
    'stacked high overlays': {
      css: `${OVERLAY} { z-index: 1050 }`,
      second: true,
    },
    "another library's modal": {
      other: `<div role="dialog" aria-modal="true" style="position: fixed; inset: 0; z-index: 2000">Theirs</div>`,
    },
  };
  for (const [name, { css = '', second, other }] of Object.entries(SETTINGS))
    realTest(
      `what stays usable stays visible: ${name}`,
      async function (assert) {
        addStyles(css);
        await render(
          <template>
            <main>
              <aside id="chat" class="corner" data-aloft-keep>Chat</aside>
              <p id="status" class="corner" role="status">Saved</p>
              <BasicDropdownWormhole />
            </main>
            {{#if s.open}}<Modal>{{#unless second}}<Fields
                  />{{/unless}}</Modal>{{/if}}
            {{#if s.second}}<Modal><Fields /></Modal>{{/if}}
          </template>,
        );
        if (other) appendToBody(other);
        await change(s, { open: true });
        await change(s, { second });
        for (const selector of ['#chat', '#status'])
          assert.true(isPaintedOver(selector, OVERLAY), selector);

        await realClick('.ember-power-select-trigger');
        await waitFor(CITIES);
        await frames();
        assert.true(isPaintedOver(CITIES, '.room'), 'the list');
        const picker = await openAirDatepicker();
        assert.true(isPaintedOver('.air-datepicker', '.room'), 'the picker');
        picker.destroy();

        await change(s, { open: false, second: false });
        assert.dom('#chat').doesNotHaveAttribute('style');
      },
    );

  test('a status line does not bring its toolbar up', async function (assert) {
    addStyles(`${OVERLAY} { z-index: 1050 } .corner { background: white }`);
    await render(
      <template>
        <div class="corner"><a id="link" href="#a">Back to all documents</a><span
            role="status"
          >Saved</span></div>
        <Modal />
      </template>,
    );
    assert.false(isPaintedOver('#link', OVERLAY));
  });

  const Page = <template>
    <aside id="chat" class="corner" data-aloft-keep>Chat</aside>
    <BasicDropdownWormhole />
    <Popover as |popover|>
      <button id="trigger" type="button" {{popover.trigger}}>Filter</button>
      <popover.Content id="popover">
        <button id="more" type="button" {{on "click" s.show}}>More</button>
        <Fields />
        {{#if s.open}}<Modal id="modal">More</Modal>{{/if}}
      </popover.Content>
    </Popover>
  </template>;

  realTest('a modal from a popover keeps its z-index', async function (assert) {
    await render(Page);
    await realClick('#trigger');
    await realClick('#more');
    assert.deepEqual([OVERLAY, '#chat'].map(zIndexOf), [50, 100]);
    assert.false(isPaintedOver('#popover', OVERLAY));
    assert.true(isPaintedOver('#chat', OVERLAY));
    await change(s, { open: false });
    assert.strictEqual(zIndexOf('#popover'), 900);
  });

  realTest(
    'a picker that a script adds shows over a popover',
    async function (assert) {
      await render(Page);
      await realClick('#trigger');
      const picker = await openAirDatepicker();
      assert.true(isPaintedOver('.air-datepicker', '#popover'));
      picker.destroy();
    },
  );

  realTest('so does one that a script shows', async function (assert) {
    await render(Page);
    await realClick('#trigger');
    const $ = await jqueryDatepicker('#date');
    $.fx.off = true;
    await realClick('#date');
    // An app's stylesheet often settles the calendar's z-index.
    document.querySelector('#ui-datepicker-div').style.zIndex = 5;
    await frames();
    assert.true(isPaintedOver('#ui-datepicker-div', '#popover'));
    $('#date').datepicker('destroy');
  });
});
