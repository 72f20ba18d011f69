import { clearRender, click, find, render } from '@ember/test-helpers';
import { Modal, ModalDialog } from 'ember-aloft';
import { module, test } from 'qunit';
import { press, realClick, realTest } from '../helpers/real-input';
import {
  DIALOG,
  dialogState,
  isInert,
  OVERLAY,
  setupDialogTest,
} from './helpers';

module('dialog | <Modal>', function (hooks) {
  setupDialogTest(hooks);

  test.each(
    'has the markup of <ModalDialog>, and two classes for styles.css',
    {
      'by default': {},
      'with classes': { translucent: true, name: 'a', names: ['b', 'c'] },
      'beside its overlay': { position: 'sibling' },
      'without an overlay': { hasOverlay: false },
      'in place': { inPlace: true },
      animated: { animatable: true },
    },
    async function (assert, s) {
      const markup = [];
      for (const Dialog of [Modal, ModalDialog]) {
        await render(
          <template>
            <Dialog
              id="dialog"
              @translucentOverlay={{s.translucent}}
              @containerClass={{s.name}}
              @overlayClassNames={{s.names}}
              @overlayPosition={{s.position}}
              @hasOverlay={{s.hasOverlay}}
              @renderInPlace={{s.inPlace}}
              @animatable={{s.animatable}}
            ><h2 id="title">Title</h2></Dialog>
          </template>,
        );
        markup.push((find('.ember-modal-wrapper') ?? find(DIALOG)).outerHTML);
        await clearRender();
      }
      assert.true(markup[0].includes(' aloft-modal'));
      assert.strictEqual(
        markup[0].replace(/ aloft-(modal|overlay)|<!---->/g, ''),
        markup[1].replaceAll('<!---->', ''),
      );
    },
  );

  realTest(
    'takes the page, and gives it back on Escape',
    async function (assert) {
      const s = dialogState();
      await render(
        <template>
          <button id="open" type="button" onclick={{s.show}}>Open</button>
          {{#if s.open}}
            <Modal @onClose={{s.close}}><input aria-label="Name" /></Modal>
          {{/if}}
        </template>,
      );
      await realClick('#open');
      assert.dom('input').isFocused();
      assert.true(isInert('#open'));
      await press('Escape');
      assert.dom(DIALOG).doesNotExist();
      assert.dom('#open').isFocused();
    },
  );

  test('knows no old spellings and no positioning', async function (assert) {
    const s = dialogState();
    await render(
      <template>
        <p id="target">Target</p>
        <Modal
          @close={{s.ignore}}
          @container-class="old"
          @tetherTarget="#target"
        />
      </template>,
    );
    await click(OVERLAY);
    assert.deepEqual(s.calls, []);
    assert.dom(DIALOG).doesNotHaveClass('old').doesNotHaveClass('ember-tether');
  });

  test('takes arguments from a subclass, and is named in errors', async function (assert) {
    class Branded extends Modal {
      containerClass = 'brand';
      onClose = 'dismiss';
    }
    await render(<template><Branded /></template>);
    assert.dom(DIALOG).hasClass('brand');
    assert.deepEqual(this.errors.splice(0), [
      '<Modal>: @onClose is "dismiss". Pass a function.',
    ]);
  });

  test("leaves the app's own `modal` alone", function (assert) {
    assert.strictEqual(this.owner.factoryFor('component:modal'), undefined);
  });
});
