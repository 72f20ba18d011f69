import { on } from '@ember/modifier';
import { find, render, tab, triggerKeyEvent } from '@ember/test-helpers';
import { Modal, ModalDialog } from 'ember-aloft';
import { modifier } from 'ember-modifier';
import { module, test } from 'qunit';
import { realTest, type } from '../../helpers/real-input.js';
import {
  change,
  dialogState,
  focusedId,
  frames,
  OVERLAY,
  setupDialogTest,
} from '../helpers.js';
import { html, loadEditor } from '../widgets.js';
import { B, walk } from './helpers.gjs';

module('dialog | Tab', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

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
      assert.strictEqual(focusedId(), 'b');
      await change(s, { off: true });
      assert.strictEqual(focusedId(), 'c');
      assert.strictEqual(await walk(2, 'Shift+Tab'), 'c c');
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

  test('a Tab from triggerKeyEvent() goes round at the ends', async function (assert) {
    await render(
      <template>
        <Modal @initialFocus="#b"><B @id="a" /><B @id="b" /></Modal>
      </template>,
    );
    await triggerKeyEvent('#b', 'keydown', 'Tab');
    assert.strictEqual(focusedId(), 'a');
    await triggerKeyEvent('#a', 'keydown', 9, { shiftKey: true });
    assert.strictEqual(focusedId(), 'b');
  });

  const FIRST = {
    'a closed shadow root':
      '<div id="first"><template shadowrootmode="closed"><button>In</button></template></div>',
    'a frame from another origin':
      '<iframe id="first" sandbox srcdoc="<button>In</button>"></iframe>',
    'a form with fields named as its members': `<form><input id="first">${['children', 'matches', 'inert', 'tabIndex', 'localName', 'shadowRoot', 'checkVisibility'].map((name) => `<input type="hidden" name="${name}">`).join('')}</form>`,
  };
  realTest.each('every lap starts at', FIRST, async function (assert, markup) {
    await render(
      <template>
        <B @id="page" /><Modal @initialFocus="#b"><div {{html markup}}></div><B
            @id="a"
          /><B @id="b" /></Modal>
      </template>,
    );
    await frames(20);
    const laps = async (key) =>
      (await walk(7, key)).replace(/(first )+/g, 'first ');
    assert.true((await laps('Tab')).startsWith('first a b first'));
    find('#a').focus();
    assert.true((await laps('Shift+Tab')).startsWith('first b a first'));
  });

  realTest('every lap goes through TinyMCE', async function (assert) {
    await render(
      <template>
        <B @id="page" /><Modal @initialFocus="#a"><textarea
            id="text"
            aria-label="Text"
          ></textarea><B @id="a" /></Modal>
      </template>,
    );
    const tiny = await loadEditor('#text');
    for (const key of ['Tab', 'Tab', 'Shift+Tab']) {
      assert.strictEqual(await walk(1, key), 'text_ifr');
      await type('x');
      assert.strictEqual(await walk(1, key), 'a');
    }
    assert.strictEqual(tiny.getContent(), '<p>xxx</p>');
    tiny.remove();
  });

  realTest(
    'goes round when a handler stops the key, and not when it claims it',
    async function (assert) {
      const stop = (event) => event.stopPropagation();
      const claim = (event) => event.preventDefault();
      await render(
        <template>
          <B @id="page" />
          <Modal @initialFocus="#b"><B @id="a" {{on "keydown" claim}} /><B
              @id="b"
              {{on "keydown" stop}}
            /></Modal>
        </template>,
      );
      assert.strictEqual(await walk(2), 'a a');
    },
  );

  realTest(
    'goes on from a field that has blurred itself',
    async function (assert) {
      await render(
        <template>
          <Modal @initialFocus="#b"><B @id="a" /><B @id="b" /><B
              @id="c"
            /></Modal>
        </template>,
      );
      find('#b').blur();
      assert.strictEqual(await walk(1), 'c');
    },
  );
});
