import { on } from '@ember/modifier';
import { find, render, waitUntil } from '@ember/test-helpers';
import { Modal, ModalDialog } from 'ember-aloft';
import { module, test } from 'qunit';
import {
  press,
  realClick,
  realTest,
  setViewport,
} from '../../helpers/real-input.js';
import {
  addStyles,
  change,
  DIALOG,
  focusedId,
  frames,
  moduleState,
  rectOf,
  setupDialogTest,
} from '../helpers.js';
import { html } from '../widgets.js';
import { B, walk } from './helpers.gjs';

const isInWindow = (target) =>
  rectOf(target).top >= 0 && rectOf(target).bottom <= innerHeight + 1;

module('dialog | the focus is never out of sight', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });
  const s = moduleState(hooks);

  const SCROLLERS = {
    'the dialog': ['', DIALOG],
    'a part of it': ['#terms { max-height: 200px; overflow: auto }', '#terms'],
    'the overlay': [
      `.ember-modal-overlay { overflow: auto } ${DIALOG} { position: static !important; transform: none !important }`,
      '.ember-modal-overlay',
    ],
  };
  realTest.each(
    'Space scrolls long terms in',
    SCROLLERS,
    async (assert, [css, scroller]) => {
      addStyles(`#text { height: 1500px } ${css}`);
      await render(
        <template>
          <Modal><h2>Terms</h2><div id="terms"><p id="text">Text</p><B
                @id="accept"
                {{on "click" s.ignore}}
              /></div></Modal>
        </template>,
      );
      assert.true(isInWindow('h2'));
      await press('Space');
      await waitUntil(() => find(scroller).scrollTop);
      assert.deepEqual(s.calls, []);
      await frames(30);
      assert.strictEqual(await walk(1), 'accept');
    },
  );

  realTest(
    'what the app asks for is scrolled to, at 400% zoom too',
    async (assert) => {
      await setViewport(320, 256);
      await render(
        <template>
          <Modal @initialFocus="#name"><p style="height: 600px">Text</p><input
              id="name"
              aria-label="Name"
            /></Modal>
        </template>,
      );
      assert.deepEqual([focusedId(), isInWindow('#name')], ['name', true]);
    },
  );

  realTest('an opener that was pushed away is scrolled to', async (assert) => {
    await render(
      <template>
        {{#if s.grown}}<p style="height: 2000px">Rows</p>{{/if}}
        <B @id="opener" {{on "click" s.show}} />
        {{#if s.open}}<Modal @onClose={{s.close}}>Hi</Modal>{{/if}}
      </template>,
    );
    await realClick('#opener');
    await change(s, { grown: true });
    await press('Escape');
    assert.deepEqual([focusedId(), isInWindow('#opener')], ['opener', true]);

    scrollTo(0, 0);
    await change(s, { open: true });
    await press('Escape');
    assert.strictEqual(
      scrollY,
      0,
      'but not one that the user had scrolled away from',
    );
  });

  realTest(
    'a click on the text of a dialog over a modal keeps it',
    async (assert) => {
      await render(
        <template>
          <Modal><B @id="a" />
            <ModalDialog
              id="note"
              @tetherTarget="#a"
              @placement="bottom"
              @hasOverlay={{false}}
              @onClose={{s.ignore}}
            >
              <p>Text</p>
            </ModalDialog>
          </Modal>
        </template>,
      );
      await realClick(find('#note p'));
      assert.strictEqual(focusedId(), 'note');
    },
  );

  test('a new page that takes the focus gives it back to the modal', async (assert) => {
    const markup = '<h1 tabindex="-1">Next page</h1>';
    await render(
      <template>
        <Modal @initialFocus="#b"><B @id="a" /><B @id="b" /></Modal>
      </template>,
    );
    const root = document.querySelector('#ember-testing');
    root.insertAdjacentHTML('beforeend', markup);
    root.lastElementChild.focus();
    await waitUntil(() => focusedId() === 'b');
    assert.dom('h1').isNotFocused();
    find('h1').remove();
  });

  const ENDS = {
    'details with no summary': '<details id="end">Text</details>',
    audio: '<audio id="end" controls></audio>',
    video: '<video id="end" controls></video>',
  };
  realTest.each(
    'Tab visits and leaves a trailing',
    ENDS,
    async (assert, markup) => {
      await render(
        <template>
          <B @id="page" /><Modal><B @id="a" /><B @id="b" /><div
              {{html markup}}
            ></div></Modal>
        </template>,
      );
      // The browser says whether it is a stop at all.
      find('#b').focus();
      const block = (event) => event.stopImmediatePropagation();
      document.addEventListener('keydown', block, {
        capture: true,
        once: true,
      });
      const end = (await walk(1)) === 'end' ? 'end ' : '';
      const lap = async (key) => {
        find('#a').focus();
        const ids = [];
        while (ids.at(-1) !== 'a' && ids.length < 12)
          ids.push(await walk(1, key));
        return [...new Set(ids)].join(' ');
      };
      assert.strictEqual(await lap('Tab'), `b ${end}a`);
      assert.strictEqual(await lap('Shift+Tab'), `${end}b a`);
    },
  );

  test('an alert dialog is described by its first paragraph', async (assert) => {
    await render(
      <template>
        <Modal role="alertdialog" aria-describedby={{s.by}}><h2
            id="a title"
          >Delete?</h2><p>For good.</p><p id="own">Own</p></Modal>
      </template>,
    );
    assert
      .dom(DIALOG)
      .hasAria('describedby', find('p').id)
      .hasAria('label', 'Delete?');
    await change(s, { by: 'own' });
    assert.dom(DIALOG).hasAria('describedby', 'own');
  });
});
