import { on } from '@ember/modifier';
import { find, render, settled } from '@ember/test-helpers';
import { EmberWormhole } from 'ember-aloft';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { testWith } from '../helpers/features';
import { press, realClick, realTest, type } from '../helpers/real-input';
import { change, stateOf } from './helpers';

module('wormhole > moving', function (hooks) {
  setupRenderingTest(hooks);

  async function renderMovable(Content) {
    const state = stateOf({ to: 'a' });
    await render(
      <template>
        <div id="a"></div>
        <div id="b"></div>
        <EmberWormhole @to={{state.to}}><Content /></EmberWormhole>
      </template>,
    );
    return state;
  }

  const fields = {
    input: <template><input class="field" aria-label="Field" /></template>,
    textarea: <template>
      <textarea class="field" aria-label="Field" />
    </template>,
    'editable content': <template>
      <p class="field" contenteditable="true"><br /></p>
    </template>,
  };
  for (const [name, Field] of Object.entries(fields)) {
    realTest(
      `typing carries on at the caret: ${name}`,
      async function (assert) {
        const state = await renderMovable(Field);
        await realClick('.field');
        await type('ac');
        await press('ArrowLeft');
        await change(state, { to: 'b' });
        await type('b');

        const field = find('#b > .field');
        assert.strictEqual(field.value ?? field.textContent, 'abc');
      },
    );
  }

  realTest(
    'focus is kept into, within and out of shadow roots',
    async function (assert) {
      const state = await renderMovable(
        <template>
          <span></span>
        </template>,
      );
      const inner = find('span').attachShadow({ mode: 'open' });
      const input = inner.appendChild(document.createElement('input'));
      await realClick(input);
      await change(state, { to: find('#b').attachShadow({ mode: 'open' }) });
      await type('1');
      await change(state, { to: 'a' });
      await type('2');
      assert.strictEqual(input.value, '12');
    },
  );

  realTest('focus handlers may change rendered state', async function (assert) {
    const seen = stateOf({ isFocused: false });
    const note = (event) => (seen.isFocused = event.type === 'focus');
    const state = stateOf({ to: 'a' });
    await render(
      <template>
        <div id="a"></div>
        <div id="b"></div>
        <output>{{seen.isFocused}}</output>
        <EmberWormhole @to={{state.to}}>
          <input aria-label="Field" {{on "focus" note}} {{on "blur" note}} />
        </EmberWormhole>
      </template>,
    );
    await realClick('#a > input');
    await change(state, { to: 'b' });
    assert.dom('#b > input').isFocused();
    assert.dom('output').hasText('true');
  });

  realTest(
    'focus survives the removal of the old destination',
    async function (assert) {
      const state = stateOf({ ids: ['a'], to: 'a' });
      await render(
        <template>
          {{#each state.ids as |id|}}<div id={{id}}></div>{{/each}}
          <EmberWormhole @to={{state.to}}><input
              aria-label="Field"
            /></EmberWormhole>
        </template>,
      );
      await realClick('#a > input');
      await type('ac');
      await press('ArrowLeft');
      await change(state, { ids: ['b'], to: 'b' });
      await type('b');
      assert.dom('#b > input').hasValue('abc');

      find('input').blur();
      await settled();
      await change(state, { ids: ['c'], to: 'c' });
      assert
        .dom('#c > input')
        .isNotFocused('but focus that had left stays away');
    },
  );

  realTest(
    'moving the focus out of sight scrolls nothing',
    async function (assert) {
      const state = stateOf({ to: 'a' });
      await render(
        <template>
          <main style="height: 100px; overflow: auto">
            <div id="a" style="height: 2000px"></div>
            <div id="b"></div>
          </main>
          <EmberWormhole @to={{state.to}}><button
              type="button"
            >Go</button></EmberWormhole>
        </template>,
      );
      await realClick('#a > button');
      await change(state, { to: 'b' });
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
      assert.dom('#b > button').isFocused();
      assert.strictEqual(find('main').scrollTop, 0);
    },
  );

  test('scroll positions are kept', async function (assert) {
    const lines = 'line\n'.repeat(50);
    const state = await renderMovable(
      <template>
        <p><textarea aria-label="Lines" value={{lines}} /></p>
      </template>,
    );
    find('textarea').scrollTop = 40;
    await change(state, { to: 'b' });
    assert.strictEqual(find('#b textarea').scrollTop, 40);
  });

  testWith('moveBefore', 'moveBefore' in Element.prototype)(
    'frames are not reloaded',
    async function (assert) {
      const state = await renderMovable(
        <template>
          <iframe title="Frame"></iframe>
        </template>,
      );
      const page = find('iframe').contentDocument;
      await change(state, { to: 'b' });
      assert.true(find('#b > iframe').contentDocument === page);
    },
  );
});
