import { on } from '@ember/modifier';
import { click, find, render, settled } from '@ember/test-helpers';
import { EmberWormhole, Modal, ModalDialog, TetherDialog } from 'ember-aloft';
import { module } from 'qunit';
import { press, realTest } from '../../helpers/real-input.js';
import {
  DIALOG,
  dialogState,
  focusedId,
  moduleState,
  setupDialogTest,
} from '../helpers.js';
import { B, walk } from './helpers.gjs';

module('dialog | Tab to content elsewhere', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

  realTest(
    'Tab reaches content that the dialog wormholes into the page',
    async function (assert) {
      await render(
        <template>
          <main><B @id="page" /><div id="slot"></div></main>
          <ModalDialog>
            <B @id="a" /><EmberWormhole @to="slot"><B @id="far" /><p><B
                  @id="deep"
                /></p></EmberWormhole>
          </ModalDialog>
        </template>,
      );
      assert.strictEqual(await walk(4), 'far deep a far');
      assert.strictEqual(await walk(3, 'Shift+Tab'), 'a deep far');
    },
  );

  realTest('Tab reaches what the app keeps usable', async function (assert) {
    await render(
      <template>
        <main><B @id="page" /><aside data-aloft-keep><B @id="chat" /><B
              @id="send"
            /></aside></main>
        <B @id="help" data-aloft-keep /><B
          @id="hidden"
          data-aloft-keep
          hidden
        />
        <Modal><B @id="a" /></Modal>
      </template>,
    );
    assert.strictEqual(await walk(5), 'chat send help a chat');
    assert.strictEqual(await walk(5, 'Shift+Tab'), 'a help send chat a');
  });

  realTest.each(
    "a modal's popover comes after its target",
    { a: ['#a', 'x y b a'], b: ['#b', 'b x y a'] },
    async function (assert, [target, lap]) {
      const s = dialogState();
      await render(
        <template>
          <B @id="page" />
          <Modal><B @id="a" /><B @id="b" />
            <TetherDialog
              @target={{target}}
              @placement="bottom"
              @hasOverlay={{false}}
              @onClose={{s.ignore}}
            ><B @id="x" /><B @id="y" /></TetherDialog>
          </Modal>
        </template>,
      );
      assert.strictEqual(await walk(4), lap);
      assert.strictEqual(
        await walk(4, 'Shift+Tab'),
        `${lap.split(' ').reverse().slice(1).join(' ')} a`,
      );
    },
  );

  module('non-modal', function (hooks) {
    const s = moduleState(hooks);
    hooks.beforeEach(async function () {
      await render(
        <template>
          <B @id="first" /><B @id="target" {{on "click" s.show}} /><B
            @id="next"
          /><B @id="last" />
          <div id="root"></div>
          <B @id="end" />
          {{#if s.open}}
            <TetherDialog
              @target="#target"
              @placement="bottom"
              @destinationElementId="root"
              @hasOverlay={{false}}
              @onClose={{s.close}}
            ><B @id="a" /><B @id="b" /></TetherDialog>
          {{/if}}
        </template>,
      );
      await click('#target');
    });

    realTest(
      'leaves the page alone, and comes after its target',
      async function (assert) {
        assert.strictEqual(focusedId(), 'target');
        assert
          .dom(DIALOG)
          .hasAttribute('role', 'dialog')
          .doesNotHaveAria('modal');
        assert.strictEqual(await walk(5), 'a b next last end');
        assert.strictEqual(
          await walk(6, 'Shift+Tab'),
          'last next b a target first',
        );
        assert.strictEqual(document.querySelector('[inert]'), null);
      },
    );

    realTest('returns focus only from inside', async function (assert) {
      await press('Tab');
      await press('Escape');
      assert.strictEqual(focusedId(), 'target');
      await press('Enter');
      find('#last').focus();
      s.close();
      await settled();
      assert.strictEqual(focusedId(), 'last');
    });
  });
});
