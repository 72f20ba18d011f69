import { on } from '@ember/modifier';
import { click, find, render, settled, tab } from '@ember/test-helpers';
import axe from 'axe-core';
import { EmberWormhole, ModalDialog, TetherDialog } from 'ember-aloft';
import { modifier } from 'ember-modifier';
import { module, test } from 'qunit';
import { press, realClick, realTest } from '../../helpers/real-input.js';
import {
  change,
  DIALOG,
  dialogState,
  moduleState,
  focusedId,
  OVERLAY,
  setupDialogTest,
} from '../helpers.js';

const B = <template>
  <button type="button" id={{@id}} ...attributes>{{@id}}</button>
</template>;

/** The ids that focus passes through. */
async function walk(count, key = 'Tab') {
  const ids = [];
  while (count--) {
    await press(key);
    ids.push(focusedId());
  }
  return ids.join(' ');
}

module('dialog | focus', function (hooks) {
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

  realTest(
    'Tab goes round, through shadow DOM and a radio group',
    async function (assert) {
      const shadow = modifier((host) => {
        host.attachShadow({ mode: 'open' }).innerHTML =
          '<button id="s1">1</button><button id="s2">2</button>';
      });
      await render(
        <template>
          {{! template-lint-disable require-input-label }}
          <B @id="before" /><div role="status"><B @id="toast" /></div>
          <ModalDialog>
            <input id="r1" type="radio" name="r" aria-label="1" />
            <input id="r2" type="radio" name="r" aria-label="2" checked />
            <div {{shadow}}></div>
          </ModalDialog>
        </template>,
      );
      assert.strictEqual(await walk(4), 's1 s2 r2 s1');
      assert.strictEqual(await walk(4, 'Shift+Tab'), 'r2 s2 s1 r2');
      assert.strictEqual(
        find(OVERLAY).children.length,
        1,
        'no guards are left',
      );
    },
  );

  realTest(
    'Tab visits each part of a last date field, and comes back from a frame',
    async function (assert) {
      const s = dialogState({ frame: false });
      await render(
        <template>
          {{! template-lint-disable require-input-label }}
          <ModalDialog>
            <B @id="a" />
            {{#if s.frame}}
              <iframe id="frame" title="Frame"></iframe>
            {{else}}
              <input id="date" type="date" aria-label="Date" />
            {{/if}}
          </ModalDialog>
        </template>,
      );
      assert.true(/^date date date (date )?a/.test(await walk(5)));
      await change(s, { frame: true });
      const { body } = find('#frame').contentDocument;
      body.innerHTML = '<button>In</button>';
      find('#a').focus();
      assert.true(/^frame (frame )?a/.test(await walk(3)));
    },
  );

  realTest(
    'Tab stays with nothing tabbable, and with a positive tabindex',
    async function (assert) {
      const s = dialogState();
      await render(
        <template>
          {{! template-lint-disable no-positive-tabindex }}
          <B @id="page" />
          <ModalDialog id="dialog">
            {{#if s.open}}<B @id="a" /><B @id="b" tabindex="1" />{{/if}}
          </ModalDialog>
        </template>,
      );
      assert.strictEqual(await walk(2), 'dialog dialog');
      assert.strictEqual(await walk(2, 'Shift+Tab'), 'dialog dialog');
      await change(s, { open: true });
      assert.strictEqual(await walk(3), 'b a b');
    },
  );

  realTest(
    'focus stays inside when its element is removed or disabled',
    async function (assert) {
      const s = dialogState({ open: true });
      await render(
        <template>
          <B @id="page" />
          <ModalDialog id="dialog">
            {{#if s.open}}<B @id="a" />{{/if}}<B @id="b" disabled={{s.off}} /><B
              @id="c"
            />
          </ModalDialog>
        </template>,
      );
      await change(s, { open: false });
      assert.strictEqual(focusedId(), 'dialog');
      assert.strictEqual(await walk(1), 'b');
      await change(s, { off: true });
      assert.strictEqual(focusedId(), 'dialog');
      assert.strictEqual(await walk(2, 'Shift+Tab'), 'c c');
    },
  );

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

  test("the test helpers' tab() goes round too", async function (assert) {
    await render(
      <template>
        <B @id="page" /><ModalDialog><B @id="a" /><B @id="b" /></ModalDialog>
      </template>,
    );
    const ids = [];
    for (const backwards of [false, false, true]) {
      await tab({ backwards });
      ids.push(focusedId());
    }
    assert.deepEqual(ids, ['b', 'a', 'b']);
  });

  module('returning', function (hooks) {
    const s = moduleState(hooks, { opener: true });
    // As in Safari, where a click does not focus a button.
    const keepFocus = (event) => s.safari && event.preventDefault();
    hooks.beforeEach(async function () {
      await render(
        <template>
          {{! template-lint-disable no-pointer-down-event-binding }}
          <B @id="other" />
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
