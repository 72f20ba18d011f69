import { find, render } from '@ember/test-helpers';
import axe from 'axe-core';
import { ModalDialog, TetherDialog } from 'ember-aloft';
import { module, test } from 'qunit';
import { change, DIALOG, dialogState, setupDialogTest } from './helpers.js';
import { B } from './focus/helpers.gjs';

module('dialog | semantics', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

  test('which dialogs are modal', async function (assert) {
    await render(
      <template>
        <B @id="t" />
        <ModalDialog id="plain" />
        <ModalDialog id="bare" @hasOverlay={{false}} />
        <ModalDialog id="forced" @hasOverlay={{false}} @modal={{true}} />
        <ModalDialog id="off" @modal={{false}} />
        <ModalDialog id="in-place" @renderInPlace={{true}} />
        <ModalDialog id="tip" @tetherTarget="#t" />
        <ModalDialog id="dim" @tetherTarget="#t" @translucentOverlay={{true}} />
        <TetherDialog id="viewport" />
      </template>,
    );
    const modals = document.querySelectorAll('[role=dialog][aria-modal=true]');
    assert.deepEqual(
      [...modals].map(({ id }) => id),
      ['plain', 'forced', 'dim', 'viewport'],
    );
  });

  test('is named by its first heading, unless the app names it', async function (assert) {
    const s = dialogState({ loaded: false });
    await render(
      <template>
        <main><h1>Page</h1><B @id="page" /></main>
        <ModalDialog role="alertdialog" aria-label={{s.name}}>
          {{#if s.loaded}}<h2>Loaded</h2>{{/if}}
          <h2 id="last">Last</h2><B @id="ok" />
        </ModalDialog>
      </template>,
    );
    assert
      .dom(DIALOG)
      .hasAttribute('role', 'alertdialog')
      .hasAria('labelledby', 'last');
    await change(s, { loaded: true });
    assert.dom(DIALOG).hasAria('labelledby', find('h2').id);
    const { violations } = await axe.run('#ember-testing');
    assert.deepEqual(
      violations.map(({ id }) => id),
      [],
    );
    await change(s, { name: 'Mine' });
    assert.dom(DIALOG).doesNotHaveAria('labelledby');
  });
});
