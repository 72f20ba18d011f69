import { find, render } from '@ember/test-helpers';
import { Modal, ModalDialog } from 'ember-aloft';
import { modifier } from 'ember-modifier';
import { module, test } from 'qunit';
import {
  addStyles,
  change,
  dialogState,
  focusedId,
  setupDialogTest,
} from '../helpers.js';
import { html, loadShoelace } from '../widgets.js';
import { B } from './helpers.gjs';

module('dialog | first focus', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

  const INITIAL = {
    'the first tabbable': [{}, 'a'],
    autofocus: [{ auto: true }, 'b'],
    'a selector, in the dialog first': [{ auto: true, focus: '.pick' }, 'c'],
    'a heading': [{ focus: 'h2' }, 'title'],
    itself: [{ focus: false }, 'dialog'],
  };
  test.each('takes focus', INITIAL, async function (assert, [s, id]) {
    await render(
      <template>
        {{! template-lint-disable no-autofocus-attribute }}
        <B @id="page" class="pick" />
        <ModalDialog id="dialog" @initialFocus={{s.focus}}>
          <h2 id="title">Title</h2>
          <B @id="off" disabled /><B @id="a" /><B
            @id="b"
            autofocus={{s.auto}}
          /><B @id="c" class="pick" />
        </ModalDialog>
      </template>,
    );
    assert.strictEqual(focusedId(), id);
  });

  test("leaves focus where the content's own modifier put it", async function (assert) {
    const focus = modifier((element) => element.focus());
    await render(
      <template>
        <ModalDialog><B @id="a" /><B @id="b" {{focus}} /></ModalDialog>
      </template>,
    );
    assert.strictEqual(focusedId(), 'b');
  });

  const CHOSEN = {
    'an id that starts with a digit': ['<input id="1st">', '#1st', '1st'],
    'an id with a dot': ['<input id="a.b">', ' #a.b ', 'a.b'],
    'an editor': [
      '<p id="editor" contenteditable>Text</p>',
      '#editor',
      'editor',
    ],
    'a shadow host': [
      '<div id="host"><template shadowrootmode="open"><input id="in"></template></div>',
      '#host',
      'in',
    ],
    'a form with a field named focus': [
      '<form id="form"><input name="focus"><input name="matches"></form>',
      'form',
      'form',
    ],
    'a disabled button': [
      '<button id="off" disabled>Off</button>',
      '#off',
      'a',
    ],
  };
  test.each(
    '@initialFocus',
    CHOSEN,
    async function (assert, [markup, selector, id]) {
      await render(
        <template>
          <B @id="1st" />
          <Modal @initialFocus={{selector}}><B @id="a" /><div
              id="content"
              {{html markup}}
            ></div></Modal>
        </template>,
      );
      assert.strictEqual(focusedId(), id);
      find('#a').focus();
      assert.dom('#content [tabindex]').doesNotExist();
    },
  );

  test.each(
    'a bad @initialFocus is reported',
    ['#1st >', '#none', '#page', 7],
    async function (assert, value) {
      await render(
        <template>
          <B @id="page" /><Modal @initialFocus={{value}}><B @id="a" /></Modal>
        </template>,
      );
      assert.strictEqual(this.errors.length, 1);
      assert.true(
        this.errors
          .pop()
          .startsWith(`<Modal>: @initialFocus is ${JSON.stringify(value)}.`),
      );
      assert.strictEqual(focusedId(), 'a');
    },
  );

  test("a heading keeps the app's own tabindex", async function (assert) {
    const s = dialogState();
    await render(
      <template>
        <Modal @initialFocus="h2"><h2 tabindex={{s.index}}>Title</h2><B
            @id="a"
          /></Modal>
      </template>,
    );
    assert.dom('h2').isFocused();
    await change(s, { index: 0 });
    find('#a').focus();
    assert.dom('h2').hasAttribute('tabindex', '0');
  });

  test('custom elements that render late get the focus', async function (assert) {
    await loadShoelace();
    const contents = [
      <template>
        {{! template-lint-disable no-autofocus-attribute }}
        <Modal><B @id="a" /><sl-input autofocus></sl-input></Modal>
      </template>,
      <template>
        <Modal @initialFocus="sl-input"><B @id="a" /><sl-input
          ></sl-input></Modal>
      </template>,
      <template>
        <Modal><sl-input></sl-input><B @id="a" /></Modal>
      </template>,
    ];
    for (const content of contents) {
      await render(content);
      assert.dom('sl-input').isFocused().doesNotHaveAttribute('tabindex');
    }
  });

  test('passes over a frame and a scroller', async function (assert) {
    addStyles('#terms { overflow: auto; height: 5px }');
    await render(
      <template>
        <Modal><iframe title="Video"></iframe><p id="terms">Terms</p><B
            @id="a"
          /></Modal>
      </template>,
    );
    assert.strictEqual(focusedId(), 'a');
  });
});
