import { on } from '@ember/modifier';
import { click, find, render } from '@ember/test-helpers';
import { ModalDialog, TetherDialog } from 'ember-aloft';
import { module } from 'qunit';
import { press, realClick, realTest } from '../../helpers/real-input.js';
import {
  appendToBody,
  change,
  dialogState,
  focusedId,
  frames,
  moduleState,
  setupDialogTest,
} from '../helpers.js';
import { B } from '../focus/helpers.gjs';

module('dialog | outside clicks', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

  const OUTSIDE = [900, 700];

  realTest(
    'the closing click does not reach the page',
    async function (assert) {
      const s = dialogState({ open: true });
      const hit = () => assert.step('page');
      await render(
        <template>
          <button id="page" type="button" {{on "click" hit}}>Page</button>
          {{#if s.open}}<ModalDialog @onClose={{s.close}} />{{/if}}
        </template>,
      );
      await realClick('#page');
      assert.false(s.open);
      assert.verifySteps([]);
    },
  );

  realTest('a toggle button closes its own popover', async function (assert) {
    const s = dialogState();
    await render(
      <template>
        <button id="toggle" type="button" {{on "click" s.toggle}}>Menu</button>
        {{#if s.open}}
          <TetherDialog
            @target="#toggle"
            @placement="bottom"
            @hasOverlay={{false}}
            @clickOutsideToClose={{true}}
            @onClose={{s.close}}
          />
        {{/if}}
      </template>,
    );
    for (const activate of [realClick, click]) {
      await activate('#toggle');
      assert.true(s.open);
      await activate('#toggle');
      assert.false(s.open);
    }
  });

  realTest('each way of closing can be turned off', async function (assert) {
    const s = dialogState();
    await render(
      <template>
        <ModalDialog
          id="dialog"
          @onClose={{s.ignore}}
          @closeOnEscape={{false}}
          @closeOnOverlayClick={{false}}
          @clickOutsideToClose={{true}}
        />
      </template>,
    );
    await press('Escape');
    await realClick(OUTSIDE);
    assert.deepEqual(s.calls, []);
    assert.strictEqual(focusedId(), 'dialog');
  });

  module('a popup', function (hooks) {
    const s = moduleState(hooks);
    const Popup = <template>
      <TetherDialog
        @target={{@target}}
        @placement="right-start"
        @hasOverlay={{false}}
        @clickOutsideToClose={{true}}
        @onClose={{@onClose}}
      >{{yield}}</TetherDialog>
    </template>;

    async function renderBesideFrame(sandbox) {
      await render(
        <template>
          <B @id="target" />
          <p><iframe
              id="page"
              title="Page"
              sandbox={{sandbox}}
              srcdoc="<button>In</button>"
            ></iframe></p>
          {{#if s.open}}
            <Popup @target="#page" @onClose={{s.ignore}}><iframe
                id="own"
                title="Own"
                sandbox={{sandbox}}
              ></iframe><B @id="last" /></Popup>
          {{/if}}
        </template>,
      );
      await frames(20);
    }
    async function callsAfter(action) {
      await action;
      await frames(10);
      return s.calls.length;
    }

    realTest.each(
      "closes on a click in the page's frame",
      { 'same origin': 'allow-same-origin', 'another origin': 'allow-forms' },
      async function (assert, sandbox) {
        await renderBesideFrame(sandbox);
        await change(s, { open: true });
        assert.strictEqual(
          await callsAfter(realClick('#own')),
          0,
          'not in its own',
        );
        await realClick('#last');
        assert.strictEqual(
          await callsAfter(find('#page').focus()),
          0,
          'nor for a script',
        );
        await realClick('#last');
        find('#target').focus();
        assert.strictEqual(await callsAfter(press('Tab')), 0, 'nor for Tab');
        assert.dom('#page').isFocused();
        await realClick('#last');
        assert.strictEqual(await callsAfter(realClick('#page')), 1);
      },
    );

    realTest(
      'closes on a click in a frame that already has the focus',
      async function (assert) {
        await renderBesideFrame();
        await realClick('#page');
        await change(s, { open: true });
        assert.strictEqual(await callsAfter(realClick('#page')), 1);
        await realClick('#own');
        assert.strictEqual(
          await callsAfter(realClick('#page')),
          2,
          'and coming from its own',
        );
      },
    );

    realTest(
      "stays open for a script's click on a temporary link",
      async function (assert) {
        await render(
          <template>
            <B @id="page" /><Popup @target="#page" @onClose={{s.ignore}}><B
                @id="export"
              /></Popup>
          </template>,
        );
        await realClick('#export');
        for (const markup of [
          '<a href="#" download>File</a>',
          '<a href="#"></a>',
          '<input type="file" hidden>',
        ]) {
          const link = appendToBody(markup);
          link.addEventListener('click', (event) => event.preventDefault());
          assert.strictEqual(await callsAfter(link.click()), 0, markup);
        }
        assert.strictEqual(await callsAfter(document.body.click()), 1);
        assert.strictEqual(await callsAfter(find('#page').click()), 2);
        assert.strictEqual(await callsAfter(click('#page')), 3);
      },
    );

    realTest(
      'one click closes every popup that it is outside of',
      async function (assert) {
        const [outer, inner] = ['outer', 'inner'].map(
          (name) => () => assert.step(name),
        );
        await render(
          <template>
            <B @id="page" />
            <Popup @target="#page" @onClose={{outer}}><B @id="more" /><Popup
                @target="#more"
                @onClose={{inner}}
              >Inner</Popup></Popup>
          </template>,
        );
        await realClick('#more');
        assert.verifySteps(['inner']);
        await realClick(OUTSIDE);
        assert.verifySteps(['inner', 'outer']);
      },
    );
  });
});
