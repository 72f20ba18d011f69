import { find, focus, render } from '@ember/test-helpers';
import { EmberWormhole, Modal } from 'ember-aloft';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { change, collectErrors, stateOf } from './helpers';

/** Glimmer calls these on any parent, so no Ember app has such fields. */
const EMBERS =
  /^(on|aria|[A-Z])|^(insertBefore|removeChild|nextSibling|parentNode|ownerDocument)$/;
const NAMES = ['element', '0'];
for (const name in HTMLFormElement.prototype)
  if (!EMBERS.test(name)) NAMES.push(name);

function addFields(root) {
  for (const form of root.querySelectorAll('form'))
    Element.prototype.insertAdjacentHTML.call(
      form,
      'afterbegin',
      NAMES.map((name) => `<input type="hidden" name="${name}">`).join(''),
    );
}

module("portal > fields that hide a form's members", function (hooks) {
  setupRenderingTest(hooks);
  collectErrors(hooks);

  test.each(
    'a form is the content, the destination and the place where it is written',
    { 'by id': [false], 'as an element': [true] },
    async function (assert, [byElement]) {
      const state = stateOf({ isOn: true });
      await render(
        <template>
          <form id="one"></form>
          <form id="two"></form>
          <form id="home">
            {{#if state.isOpen}}
              <EmberWormhole
                @to={{state.to}}
                @destinationElement={{state.element}}
                @renderInPlace={{state.inPlace}}
              >
                <form id="content"><input id="name" aria-label="Name" /></form>
                {{#if state.isOn}}<b>on</b>{{else}}<b>off</b>{{/if}}
              </EmberWormhole>
            {{/if}}
          </form>
        </template>,
      );
      const to = (id) => (byElement ? { element: find(`#${id}`) } : { to: id });
      addFields(this.element);
      await change(state, { isOpen: true, ...to('one') });
      addFields(this.element);
      await focus('#name');

      await change(state, to('two'));
      await change(state, { isOn: false });
      assert.dom('#two > #content ~ b').hasText('off');
      await change(state, { inPlace: true, isOn: true });
      assert.dom('#home > #content ~ b').hasText('on');
      assert.dom('#name').isFocused();
      await change(state, { isOpen: false });
      assert.dom('#content, b').doesNotExist();
      assert.deepEqual(this.errors, []);
    },
  );

  test('a form that is wormholed out of a modal stays usable', async function (assert) {
    const state = stateOf({});
    await render(
      <template>
        <form id="far"></form>
        {{#if state.isOpen}}
          <Modal @modal={{state.isModal}}>
            <EmberWormhole @to="far">
              <form><input id="name" aria-label="Name" /></form>
            </EmberWormhole>
          </Modal>
        {{/if}}
      </template>,
    );
    await change(state, { isOpen: true, isModal: false });
    addFields(this.element);
    await change(state, { isModal: true });
    assert.strictEqual(find('#name').closest('[inert]'), null);
    assert.deepEqual(this.errors, []);
  });
});
