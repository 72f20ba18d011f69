import { find, render, settled } from '@ember/test-helpers';
import { Modal } from 'ember-aloft';
import { module, test } from 'qunit';
import {
  appendToBody,
  change,
  dialogState,
  frames,
  isInert,
  setupDialogTest,
} from '../helpers.js';

/** Every member of a form, but for those that Ember or the test itself needs. */
const NAMES = [];
for (const name in HTMLFormElement.prototype)
  if (
    !/^(on|aria|[A-Z])|^(insertBefore|removeChild|nextSibling|parentNode)$/.test(
      name,
    )
  )
    NAMES.push(name);

/** Adds the fields once Ember has built the forms. */
function addFields(names) {
  for (const form of document.querySelectorAll(
    '#ember-testing form, .extra form',
  ))
    Element.prototype.insertAdjacentHTML.call(
      form,
      'beforeend',
      names.map((name) => `<input type="hidden" name="${name}">`).join(''),
    );
}

module("dialog | fields that hide a form's members", function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

  test.each(
    'it opens, covers the page and plays its exit',
    {
      'nearly all': [NAMES],
      'the links between nodes': [
        ['nextSibling', 'parentNode', 'insertBefore', 'removeChild'],
      ],
    },
    async function (assert, [names]) {
      const s = dialogState();
      const added = appendToBody(
        '<div><form style="position: fixed"><p id="banner">Banner</p></form></div>',
      );
      await render(
        <template>
          <main>
            <form><p id="beside">Text</p><p
                id="status"
                role="status"
              >Saved</p></form>
            <form><p id="covered">Text</p></form>
            <form aria-live="polite"><p id="live">Text</p></form>
          </main>
          {{#if s.open}}
            <Modal @animatable={{true}}><form id="booking"><h2>Book</h2><input
                  aria-label="Name"
                /></form></Modal>
          {{/if}}
        </template>,
      );
      addFields(names);
      await change(s, { open: true });
      added.insertAdjacentHTML(
        'beforeend',
        '<form style="position: fixed"><p id="popup">Popup</p></form>',
      );
      addFields(names);
      await frames();
      const ids = [
        '#beside',
        '#status',
        '#covered',
        '#live',
        '#banner',
        '#popup',
      ];
      assert.deepEqual(
        ids.filter((id) => !isInert(id)),
        ['#status', '#popup'],
      );

      s.open = false;
      for (let turn = 0; turn < 20; turn++) await Promise.resolve();
      assert.dom('[data-state=closing] #booking h2').hasText('Book');
      await settled();
      assert.deepEqual([find('[inert]'), find('[data-state]')], [null, null]);
    },
  );
});
