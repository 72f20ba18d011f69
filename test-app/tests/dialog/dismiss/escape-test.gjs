import { on } from '@ember/modifier';
import { find, render, triggerKeyEvent } from '@ember/test-helpers';
import { Modal, ModalDialog, TetherDialog } from 'ember-aloft';
import { module, test } from 'qunit';
import {
  chromiumTest,
  devtools,
  press,
  realClick,
  realTest,
} from '../../helpers/real-input.js';
import {
  addStyles,
  appendToBody,
  DIALOG,
  moduleState,
  setupDialogTest,
} from '../helpers.js';
import { html } from '../widgets.js';
import { testWith } from '../../helpers/features.js';
import { B } from '../focus/helpers.gjs';

module('dialog | Escape', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

  module('in a plain form', function (hooks) {
    const s = moduleState(hooks);
    hooks.beforeEach(async function () {
      const prevent = (event) => event.preventDefault();
      await render(
        <template>
          {{! template-lint-disable require-input-label }}
          <ModalDialog @onClose={{s.ignore}}>
            <input id="text" aria-label="Text" />
            <input id="handled" aria-label="Handled" {{on "keydown" prevent}} />
            <button
              id="accordion"
              type="button"
              aria-expanded="true"
              aria-controls="panel"
            >More</button>
            <p id="panel">Panel</p>
            <button
              id="menu"
              type="button"
              aria-expanded="true"
              aria-controls="list"
            >Menu</button>
            <ul id="list" role="menu" style="position: absolute"></ul>
            <div id="native" popover>Native</div>
          </ModalDialog>
        </template>,
      );
    });

    realTest(
      'is left to a handler or a popup, but not to an accordion',
      async function (assert) {
        for (const [id, calls] of [
          ['handled', 0],
          ['menu', 0],
          ['accordion', 1],
        ]) {
          find(`#${id}`).focus();
          await press('Escape');
          assert.strictEqual(s.calls.length, calls, id);
        }
      },
    );

    realTest('closes a native popover first', async function (assert) {
      find('#native').showPopover();
      await press('Escape');
      assert.deepEqual(s.calls, []);
      await press('Escape');
      assert.deepEqual(s.calls, [[]]);
    });

    chromiumTest(
      'does not close while it ends a composition',
      async function (assert) {
        await devtools('Input.imeSetComposition', {
          text: 'に',
          selectionStart: 1,
          selectionEnd: 1,
        });
        await press('Escape');
        assert.deepEqual(s.calls, []);
      },
    );

    test('works from the test helpers', async function (assert) {
      await triggerKeyEvent(DIALOG, 'keydown', 'Escape');
      await triggerKeyEvent(document, 'keydown', 27);
      await triggerKeyEvent(document.body, 'keydown', 'Escape');
      assert.strictEqual(s.calls.length, 3);
    });
  });

  const s = moduleState(hooks);
  const show = (markup) =>
    render(
      <template>
        <Modal @onClose={{s.ignore}}><div {{html markup}}></div></Modal>
      </template>,
    );
  /** The number of the press that asks the dialog to close. */
  async function pressesToClose() {
    s.calls.length = 0;
    for (const count of [1, 2, 3]) {
      await press('Escape');
      if (s.calls.length) return count;
    }
  }
  const FLOATING = 'style="position: absolute"';

  const PRESSES = {
    'an accordion in a floating pane': [
      `<div ${FLOATING}><button aria-expanded="true" aria-controls="p">More</button><p id="p">Panel</p></div>`,
      1,
    ],
    'open details': ['<details open><summary>More</summary>Text</details>', 1],
    'a floating button': [`<button ${FLOATING}>Close</button>`, 1],
    'a floating form with fields named as its members': [
      `<form ${FLOATING}>${['style', 'matches', 'inert', 'children', 'getAttribute'].map((name) => `<input name="${name}">`).join('')}</form>`,
      1,
    ],
    'a combobox whose floating list stays open': [
      `<input role="combobox" aria-expanded="true" aria-controls="l"><ul id="l" ${FLOATING}><li>A</ul>`,
      2,
    ],
    'a command palette': [
      '<input role="combobox" aria-expanded="true" aria-controls="l"><ul id="l" role="listbox"><li role="option">A</ul>',
      1,
    ],
    'a command palette that does not name its list': [
      '<input role="combobox" aria-expanded="true"><ul><li>A</ul>',
      1,
    ],
    'a floating label that changes class on each key': [
      `<input onkeydown="this.nextSibling.classList.toggle('on')"><p ${FLOATING}>Name</p>`,
      1,
    ],
    'a field that stops every key': [
      '<input onkeydown="event.stopPropagation()">',
      2,
    ],
    'a field that claims every key': [
      '<input onkeydown="event.preventDefault()">',
      undefined,
    ],
    'a popup with no role that hides': [
      `<input onkeydown="this.nextSibling.hidden = true"><p ${FLOATING}>List</p>`,
      2,
    ],
    'a popup that fades': [
      `<input onkeydown="this.nextSibling.style.opacity = 0.9"><p ${FLOATING}>List</p>`,
      2,
    ],
    'a popup that only shakes': [
      `<input onkeydown="this.nextSibling.animate({ left: [0, '5px'] }, 999)"><p ${FLOATING}>List</p>`,
      2,
    ],
  };
  realTest.each(
    'the presses that it takes with',
    PRESSES,
    async function (assert, [markup, count]) {
      await show(markup);
      assert.strictEqual(await pressesToClose(), count);
    },
  );

  realTest(
    'closes a popover in a shadow root first, each time',
    async function (assert) {
      await show(
        '<button>First</button><div id="host"><template shadowrootmode="open"><p popover>Note</p></template></div>',
      );
      const popover = find('#host').shadowRoot.firstChild;
      for (const round of [1, 2]) {
        popover.showPopover();
        await press('Escape');
        assert.false(popover.matches(':popover-open'), `round ${round}`);
      }
      assert.deepEqual(s.calls, []);
      assert.strictEqual(await pressesToClose(), 1);
    },
  );

  testWith(
    'appearance: base-select',
    CSS.supports('appearance', 'base-select'),
  )('closes a customizable select first', async function (assert) {
    addStyles('select, ::picker(select) { appearance: base-select }');
    await show('<select><option>A</option><option>B</option></select>');
    await realClick(find('select'));
    assert.true(find('select').matches(':open'));
    assert.strictEqual(await pressesToClose(), 2);
    assert.false(find('select').matches(':open'));
  });

  realTest(
    'waits for a picker that closes as the key comes up',
    async function (assert) {
      await show('<input>');
      const picker = appendToBody(
        `<p style="position: fixed; top: 0">Colours</p>`,
      );
      document.addEventListener('keyup', () => picker.remove(), { once: true });
      assert.strictEqual(await pressesToClose(), 2);
      appendToBody(`<p style="position: fixed; top: 0">A toast</p>`);
      assert.strictEqual(await pressesToClose(), 1, 'a toast costs no press');
    },
  );

  realTest(
    "leaves the browser's own use of the key alone",
    async function (assert) {
      await show('<input>');
      let key;
      addEventListener('keydown', (event) => (key = event), { once: true });
      assert.strictEqual(await pressesToClose(), 1);
      assert.false(key.defaultPrevented);
    },
  );

  realTest(
    'a native dialog on top keeps the key, even if it stays open',
    async function (assert) {
      await show(
        '<input><dialog onkeydown="event.stopPropagation()" oncancel="event.preventDefault()"><input></dialog>',
      );
      await realClick(find('input'));
      find('dialog').showModal();
      await press('Escape');
      assert.deepEqual(s.calls, []);
      find('dialog').close();
      assert.strictEqual(await pressesToClose(), 1);
    },
  );

  realTest(
    'spares the native dialog that a popup is in',
    async function (assert) {
      await render(
        <template>
          <dialog><B @id="open" {{on "click" s.show}} /><div
              id="root"
            ></div></dialog>
          {{#if s.open}}<TetherDialog
              @target="#open"
              @destinationElementId="root"
              @hasOverlay={{false}}
              @onClose={{s.close}}
            >Note</TetherDialog>{{/if}}
        </template>,
      );
      find('dialog').showModal();
      await press('Enter');
      await press('Escape');
      assert.deepEqual([s.calls.length, find('dialog').open], [1, true]);
      await press('Escape');
      assert.false(find('dialog').open);
    },
  );

  realTest(
    'over a native dialog, closes a popover, then ours, then that',
    async function (assert) {
      await render(
        <template>
          <dialog><B @id="open" {{on "click" s.show}} /></dialog>
          <p popover>Note</p>
          {{#if s.open}}<Modal @onClose={{s.close}}><B @id="a" /></Modal>{{/if}}
        </template>,
      );
      const [below, note] = [find('dialog'), find('p')];
      below.showModal();
      await press('Enter');
      note.showPopover();
      for (const count of [2, 1, 0]) {
        await press('Escape');
        const open = [below.open, s.open, note.matches(':popover-open')];
        assert.deepEqual(open, [count > 0, count > 1, false]);
      }
    },
  );

  test("a test helper's key closes the app's own list first", async function (assert) {
    const hide = () => (s.open = false);
    addStyles('#list { position: absolute }');
    s.show();
    await render(
      <template>
        <Modal @onClose={{s.ignore}}><input
            aria-label="City"
            {{on "keydown" hide}}
          />{{#if s.open}}<p id="list">Oslo</p>{{/if}}</Modal>
      </template>,
    );
    for (const count of [0, 1]) {
      await triggerKeyEvent('input', 'keydown', 'Escape');
      assert.strictEqual(s.calls.length, count);
    }
  });
});
