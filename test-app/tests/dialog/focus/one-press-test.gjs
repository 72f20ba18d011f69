import { on } from '@ember/modifier';
import { find, render } from '@ember/test-helpers';
import { Modal } from 'ember-aloft';
import { module } from 'qunit';
import {
  device,
  press,
  realClick,
  realTest,
} from '../../helpers/real-input.js';
import { change, focusedId, moduleState, setupDialogTest } from '../helpers.js';
import { B } from './helpers.gjs';

module('dialog | one press does one thing', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

  const s = moduleState(hooks, { opened: 0 });
  const isAction = ({ key }) => !key || ['Enter', ' '].includes(key);
  const open = (event) =>
    isAction(event) && Object.assign(s, { open: true, opened: s.opened + 1 });
  const close = (event) => isAction(event) && s.close();

  async function holdDown(key) {
    for (let count = 0; count < 4; count++)
      await device('keyboard', 'down', key);
    await device('keyboard', 'up', key);
  }

  for (const key of ['Enter', 'Space'])
    for (const opensOn of ['click', 'keydown', 'keyup'])
      realTest.each(
        `${key} that closes it does not open it again on ${opensOn}`,
        ['keydown', 'click'],
        async function (assert, closesOn) {
          await render(
            <template>
              <B @id="opener" {{on opensOn open}} />
              {{#if s.open}}<Modal><B
                    @id="done"
                    {{on closesOn close}}
                  /></Modal>{{/if}}
            </template>,
          );
          find('#opener').focus();
          for (const [index, act] of [press, holdDown].entries()) {
            await act(key);
            assert.deepEqual([s.open, s.opened], [true, index + 1], 'opens');
            await act(key);
            assert.deepEqual([s.open, s.opened], [false, index + 1], 'closes');
            assert.strictEqual(focusedId(), 'opener');
          }
        },
      );

  realTest(
    'Enter in a field does not submit the form that it returns to',
    async function (assert) {
      const submit = (event) => [event.preventDefault(), assert.step('submit')];
      await render(
        <template>
          <form {{on "submit" submit}}><input
              id="name"
              aria-label="Name"
            /></form>
          {{#if s.open}}<Modal><input
                aria-label="Other"
                {{on "keydown" close}}
              /></Modal>{{/if}}
        </template>,
      );
      await realClick('#name');
      await change(s, { open: true });
      await press('Enter');
      assert.verifySteps([]);
      await press('Enter');
      assert.verifySteps(['submit']);
    },
  );
});
