import { click, render } from '@ember/test-helpers';
import { ModalDialog, TetherDialog } from 'ember-aloft';
import { module, test } from 'qunit';
import {
  change,
  DIALOG,
  dialogState,
  OVERLAY,
  setupDialogTest,
} from '../dialog/helpers.js';
import { collectWarnings } from './helpers';

module('dialog | warnings', function (hooks) {
  setupDialogTest(hooks);
  collectWarnings(hooks);

  test.each(
    'an action’s name is ignored',
    { ModalDialog, TetherDialog },
    async function (assert, Dialog) {
      const s = dialogState({ name: 'one' });
      await render(
        <template>
          <Dialog
            @onClose="dismiss"
            @onClickOverlay="hide"
            @close={{s.ignore}}
            @containerClass={{s.name}}
          />
        </template>,
      );
      await change(s, { name: 'two' });
      await click(OVERLAY);
      assert.dom(DIALOG).hasClass('two');
      assert.deepEqual(s.calls, [[]]);
      assert.deepEqual(
        this.warnings.map((it) => it.replace(/^<\w+>: /, '')).sort(),
        [
          '@onClickOverlay is "hide", and is ignored. Pass a function as @onClickOverlay, or remove it.',
          '@onClose is "dismiss", and is ignored. Pass a function as @onClose, or remove it.',
        ],
      );
    },
  );

  test('@onClickOverlay without closeOnEscape gets one warning', async function (assert) {
    const s = dialogState({ open: true, guard: undefined });
    await render(
      <template>
        {{#if s.open}}
          <ModalDialog @onClose={{s.close}} @onClickOverlay={{s.guard}} />
        {{/if}}
      </template>,
    );
    assert.deepEqual(this.warnings, []);
    await change(s, { guard: s.ignore });
    await change(s, { open: false });
    await change(s, { open: true });
    assert.strictEqual(this.warnings.length, 1);
    assert.true(this.warnings[0].includes('@closeOnEscape={{false}}'));
  });

  test('an argument, a field or a default answers that warning', async function (assert) {
    const s = dialogState();
    class Strict extends ModalDialog {
      closeOnEscape = false;
    }
    await render(
      <template>
        <ModalDialog @onClickOverlay={{s.ignore}} @closeOnEscape={{true}} />
        <Strict @onClickOverlay={{s.ignore}} />
      </template>,
    );
    const { application } = this.owner;
    application.emberModalDialog = { defaults: { closeOnEscape: true } };
    try {
      await render(
        <template><ModalDialog @onClickOverlay={{s.ignore}} /></template>,
      );
    } finally {
      delete application.emberModalDialog;
    }
    assert.deepEqual(this.warnings, []);
  });
});
