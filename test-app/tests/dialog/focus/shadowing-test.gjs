import { render } from '@ember/test-helpers';
import { Modal, Popover } from 'ember-aloft';
import { module } from 'qunit';
import { press, realClick, realTest } from '../../helpers/real-input.js';
import { change, focusedId, moduleState, setupDialogTest } from '../helpers.js';
import { html } from '../widgets.js';
import { B, walk } from './helpers.gjs';

// Not `parentNode`: that hangs Bootstrap's listeners, which other tests load.
const NAMES = `addEventListener after assignedSlot autofocus before
  checkVisibility children clientWidth contains contentDocument control
  firstElementChild focus getAnimations getAttribute getBoundingClientRect
  getRootNode id inert isConnected isContentEditable localName matches
  nextElementSibling offsetHeight ownerDocument querySelector querySelectorAll
  shadowRoot style tabIndex type`.split(/\s+/);

const form = (id) =>
  `<form id="${id}" tabindex="0" style="position: relative; overflow: auto; padding: 40px">${NAMES.map(
    (name) => `<input type="hidden" name="${name}">`,
  ).join('')}</form>`;
const [PAGE, INNER] = ['page', 'inner'].map(form);

module(
  "dialog | keys, among fields named as a form's members",
  function (hooks) {
    setupDialogTest(hooks, { fullPage: true });
    const s = moduleState(hooks);

    const isFocused = (selector) =>
      document.activeElement === document.querySelector(selector);
    // The test's own reading of a form has to avoid its members too.
    const clickOn = (selector) => {
      const { left, top } = Element.prototype.getBoundingClientRect.call(
        document.querySelector(selector),
      );
      return realClick([left + 5, top + 5]);
    };

    realTest(
      'a modal takes, moves and returns the focus',
      async function (assert) {
        await render(
          <template>
            <div {{html PAGE}}></div>
            {{#if s.open}}<Modal @onClose={{s.close}}><div
                  {{html INNER}}
                ></div><B @id="a" /></Modal>{{/if}}
          </template>,
        );
        await clickOn('#page');
        await change(s, { open: true });
        assert.true(isFocused('#inner'));
        assert.strictEqual(await walk(1, 'Shift+Tab'), 'a');
        await press('Tab');
        assert.true(isFocused('#inner'));
        await press('Escape');
        assert.true(isFocused('#page'));
      },
    );

    realTest(
      'a popover closes on a click on the form',
      async function (assert) {
        await render(
          <template>
            <div {{html PAGE}}></div>
            <Popover as |p|><B @id="open" {{p.trigger}} /><p.Content><B
                  @id="a"
                /></p.Content></Popover>
          </template>,
        );
        await realClick('#open');
        assert.strictEqual(focusedId(), 'a');
        await clickOn('#page');
        assert.dom('#open').hasAria('expanded', 'false');
        assert.true(isFocused('#page'));
      },
    );
  },
);
