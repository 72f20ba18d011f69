import { on } from '@ember/modifier';
import { find, render, waitUntil } from '@ember/test-helpers';
import { Modal } from 'ember-aloft';
import { module } from 'qunit';
import { press, realClick, realTest } from '../../helpers/real-input.js';
import { B, walk } from '../focus/helpers.gjs';
import { moduleState, setupDialogTest } from '../helpers.js';
import {
  airDatepicker,
  jqueryDatepicker,
  bootstrapMenu,
  html,
  loadEditor,
  loadShoelace,
} from '../widgets.js';

module('dialog | Escape among other libraries', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

  const s = moduleState(hooks);
  const show = (markup) =>
    render(
      <template>
        <Modal @onClose={{s.ignore}} @initialFocus={{false}}><div
            {{html markup}}
          ></div></Modal>
      </template>,
    );

  /** One press closes the popup, and the very next one the dialog. */
  async function closesInTurn(assert, isOpen) {
    await waitUntil(isOpen);
    await press('Escape');
    assert.deepEqual([isOpen(), s.calls.length], [false, 0]);
    await press('Escape');
    assert.strictEqual(s.calls.length, 1);
  }

  const SHOELACE = {
    select: '<sl-select><sl-option value="a">A</sl-option></sl-select>',
    dropdown:
      '<sl-dropdown><button slot="trigger">Menu</button><p>Panel</p></sl-dropdown>',
  };
  realTest.each('Shoelace', SHOELACE, async function (assert, markup) {
    await loadShoelace();
    await show(markup);
    const widget = find('sl-select,sl-dropdown');
    const shown = new Promise((done) =>
      widget.addEventListener('sl-after-show', done),
    );
    await realClick(widget);
    await shown;
    await closesInTurn(assert, () => widget.open);
  });

  realTest.each(
    'Air Datepicker',
    { 'in body': {}, 'in the dialog': { container: '#box' } },
    async function (assert, options) {
      await show('<input id="date"><div id="box"></div>');
      const picker = await airDatepicker('#date', options);
      await realClick('#date');
      await closesInTurn(assert, () => picker.visible);
      picker.destroy();
    },
  );

  realTest("jQuery UI's calendar", async function (assert) {
    await show('<input id="date">');
    const $ = await jqueryDatepicker('#date');
    await realClick('#date');
    await closesInTurn(assert, () => $.datepicker._datepickerShowing);
    $('#ui-datepicker-div').finish();
    $('#date').datepicker('destroy');
  });

  realTest("jQuery UI's calendar, as it fades in", async function (assert) {
    await show('<input id="date">');
    const $ = await jqueryDatepicker('#date');
    $('#date').datepicker('option', 'duration', 5000);
    await realClick('#date');
    // As on a busy page, the fade has no frame in the first press, and one in the second.
    $.fx.stop();
    await press('Escape');
    assert.deepEqual(
      [$.datepicker._datepickerShowing, s.calls.length],
      [false, 0],
    );
    find('#date').addEventListener('keydown', $.fx.tick);
    await press('Escape');
    assert.strictEqual(s.calls.length, 1);
    $('#ui-datepicker-div').finish();
    $('#date').datepicker('destroy');
  });

  realTest(
    "over Shoelace's dialog, Tab and Escape are ours",
    async function (assert) {
      await loadShoelace();
      await render(
        <template>
          <sl-dialog open><B @id="more" {{on "click" s.show}} /></sl-dialog>
          {{#if s.open}}<Modal @onClose={{s.close}}><B @id="a" /><B
                @id="b"
              /></Modal>{{/if}}
        </template>,
      );
      await realClick('#more');
      assert.strictEqual(await walk(3), 'b a b');
      await press('Escape');
      assert.deepEqual([s.open, find('sl-dialog').open], [false, true]);
      assert.dom('#more').isFocused();
    },
  );

  realTest("Bootstrap's menu", async function (assert) {
    await show(await bootstrapMenu());
    await realClick('#menu');
    await closesInTurn(assert, () => !!find('.dropdown-menu.show'));
  });

  realTest("TinyMCE's menu", async function (assert) {
    await show('<textarea id="text"></textarea>');
    const tiny = await loadEditor('#text', { toolbar: 'blocks' });
    await realClick('.tox-tbtn');
    await waitUntil(() => document.activeElement.closest('.tox-menu'));
    await press('Escape');
    assert.deepEqual(
      [document.querySelector('.tox-menu'), s.calls.length],
      [null, 0],
    );
    await realClick('#text_ifr');
    await press('Escape');
    assert.strictEqual(s.calls.length, 1, 'from inside the editor');
    tiny.remove();
  });
});
