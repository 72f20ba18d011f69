import { trackedObject } from '@ember/reactive/collections';
import { find, render, settled } from '@ember/test-helpers';
import { tether } from 'ember-aloft';
import { module, test } from 'qunit';
import { setupDialogTest } from '../dialog/helpers';
import { isBelow, rect, reported } from '../tether/helpers';

module('positioning | code of the app that throws', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

  test('a virtual target does not end the render, and recovers', async function (assert) {
    const state = trackedObject({ isBroken: true, text: 'before' });
    const target = {
      getBoundingClientRect() {
        if (state.isBroken) throw new Error('Broken');
        return rect(find('#t'));
      },
    };
    const errors = await reported(async () => {
      await render(
        <template>
          <div id="e" {{tether target placement="bottom-start"}}>x</div>
          <p id="t" style="margin:50px">{{state.text}}</p>
          <div id="other" {{tether "#t" placement="bottom-start"}}>x</div>
        </template>,
      );
      state.text = 'after';
      await settled();
      assert.dom('#t').hasText('after');
      isBelow(assert, find('#other'), find('#t'));

      state.isBroken = false;
      await settled();
      isBelow(assert, find('#e'), find('#t'));
    });
    assert.deepEqual(errors, ['Broken']);
  });

  test('a callback is reported once', async function (assert) {
    const state = trackedObject({ gap: 0 });
    const fail = () => {
      throw new Error('Broken');
    };
    await render(
      <template>
        <p id="t">x</p>
        <div
          {{tether "#t" placement="bottom" gap=state.gap onRepositioned=fail}}
        >x</div>
      </template>,
    );
    state.gap = 10;
    await settled();
    assert.deepEqual(this.errors.splice(0), ['Broken']);
  });
});
