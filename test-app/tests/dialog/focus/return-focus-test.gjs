import { on } from '@ember/modifier';
import { click, render } from '@ember/test-helpers';
import { Modal, ModalDialog } from 'ember-aloft';
import { module, test } from 'qunit';
import { press, realClick, realTest, type } from '../../helpers/real-input.js';
import {
  change,
  dialogState,
  focusedId,
  moduleState,
  OVERLAY,
  setupDialogTest,
} from '../helpers.js';
import { loadEditor } from '../widgets.js';
import { B } from './helpers.gjs';

module('dialog | returning focus', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

  module('returning', function (hooks) {
    const s = moduleState(hooks, { opener: true });
    // As in Safari, where a click does not focus a button.
    const keepFocus = (event) => s.safari && event.preventDefault();
    hooks.beforeEach(async function () {
      await render(
        <template>
          {{! template-lint-disable no-pointer-down-event-binding }}
          <B @id="other" /><h2 id="1st">Heading</h2>
          <section>
            <B @id="neighbour" />
            {{#if s.opener}}
              <B
                @id="opener"
                {{on "click" s.show}}
                {{on "mousedown" keepFocus}}
              />
            {{/if}}
          </section>
          {{#if s.open}}
            <ModalDialog @onClose={{s.close}} @returnFocus={{s.to}}><B
                @id="a"
              /></ModalDialog>
          {{/if}}
        </template>,
      );
    });

    const CASES = {
      'to the opener': [{}, {}, 'opener'],
      'to an opener that never had focus': [{ safari: true }, {}, 'opener'],
      'to @returnFocus': [{ to: '#other' }, {}, 'other'],
      'to an id that starts with a digit': [{ to: '#1st' }, {}, '1st'],
      'nowhere, on request': [{ to: false }, {}, ''],
      'near an opener that is gone': [{}, { opener: false }, 'neighbour'],
    };
    for (const [name, [before, during, id]] of Object.entries(CASES))
      realTest(name, async function (assert) {
        await change(s, before);
        await realClick('#opener');
        assert.strictEqual(focusedId(), 'a');
        await change(s, during);
        await press('Escape');
        assert.strictEqual(focusedId(), id);
      });

    test.each(
      'a bad @returnFocus is reported',
      ['#1st >', '#none', 7],
      async function (assert, to) {
        await change(s, { to });
        await click('#opener');
        await click(OVERLAY);
        assert.true(
          this.errors.pop().includes(`@returnFocus is ${JSON.stringify(to)}.`),
        );
        assert.strictEqual(focusedId(), 'opener');
      },
    );

    test('after click() on the overlay', async function (assert) {
      await click('#opener');
      await click(OVERLAY);
      assert.strictEqual(focusedId(), 'opener');
    });
  });

  realTest(
    'one dialog that replaces another returns to the first opener',
    async function (assert) {
      const [one, two] = [dialogState(), dialogState()];
      const next = () => [one.close(), two.show()];
      await render(
        <template>
          <B @id="other" /><B @id="opener" {{on "click" one.show}} />
          {{#if one.open}}<ModalDialog><B
                @id="next"
                {{on "click" next}}
              /></ModalDialog>{{/if}}
          {{#if two.open}}<ModalDialog @onClose={{two.close}}><B
                @id="done"
              /></ModalDialog>{{/if}}
        </template>,
      );
      await realClick('#opener');
      await press('Enter');
      assert.strictEqual(focusedId(), 'done');
      await press('Escape');
      assert.strictEqual(focusedId(), 'opener');
    },
  );

  realTest(
    'to an editor in a focusable region, at its caret',
    async function (assert) {
      const s = dialogState();
      const shortcut = ({ key }) => key === 'F2' && s.show();
      const keepFocus = (event) => event.preventDefault();
      await render(
        <template>
          {{! template-lint-disable no-pointer-down-event-binding no-invalid-interactive }}
          <main tabindex="-1">
            <B @id="link" {{on "mousedown" keepFocus}} {{on "click" s.show}} />
            <div
              id="editor"
              contenteditable="true"
              {{on "keydown" shortcut}}
            ></div>
          </main>
          {{#if s.open}}<Modal @onClose={{s.close}}><input
                aria-label="Address"
              /></Modal>{{/if}}
        </template>,
      );
      await realClick('#editor');
      for (const open of [() => press('F2'), () => realClick('#link')]) {
        await type('a');
        await open();
        await type('x');
        await press('Escape');
        await type('b');
      }
      assert.dom('#editor').isFocused().hasText('abab');
    },
  );

  realTest(
    'a second step over a modal returns to its opener',
    async (assert) => {
      const [one, two] = [dialogState(), dialogState()];
      const next = () => [one.close(), two.show()];
      await render(
        <template>
          <Modal><B @id="other" /><B
              @id="opener"
              {{on "click" one.show}}
            /></Modal>
          {{#if one.open}}<Modal><B
                @id="next"
                {{on "click" next}}
              /></Modal>{{/if}}
          {{#if two.open}}<Modal @onClose={{two.close}}><B
                @id="done"
              /></Modal>{{/if}}
        </template>,
      );
      await realClick('#opener');
      await press('Enter');
      await press('Escape');
      assert.strictEqual(focusedId(), 'opener');
    },
  );

  realTest('to TinyMCE', async function (assert) {
    const s = dialogState();
    await render(
      <template>
        <B @id="other" /><textarea id="text" aria-label="Text"></textarea>
        {{#if s.open}}<Modal @onClose={{s.close}}><input
              aria-label="Address"
            /></Modal>{{/if}}
      </template>,
    );
    const tiny = await loadEditor('#text');
    await realClick('#other');
    await realClick('#text_ifr');
    await type('a');
    await change(s, { open: true });
    await type('x');
    await press('Escape');
    await type('b');
    assert.strictEqual(tiny.getContent(), '<p>ab</p>');
    tiny.remove();
  });
});
