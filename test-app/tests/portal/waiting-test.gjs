import { clearRender, find, render, settled } from '@ember/test-helpers';
import { EmberWormhole } from 'ember-aloft';
import { modifier } from 'ember-modifier';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { change, stateOf } from './helpers';

const slot = (id) => Object.assign(document.createElement('div'), { id });

module('wormhole > waitForDestination', function (hooks) {
  setupRenderingTest(hooks);

  async function renderWaiting(assert) {
    const state = stateOf({ to: 'slot', keys: [] });
    const note = modifier((element) => assert.step(element.parentNode.id));
    await render(
      <template>
        <EmberWormhole @to={{state.to}} @waitForDestination={{true}}>
          <b {{note}}></b>
        </EmberWormhole>
        {{#each state.keys as |key|}}<div
            id="slot"
            class={{key}}
          ></div>{{/each}}
        <main></main>
      </template>,
    );
    return state;
  }

  test('renders when Ember adds the id, and follows a replacement', async function (assert) {
    const state = await renderWaiting(assert);
    assert.dom('b').doesNotExist();
    assert.verifySteps([]);

    await change(state, { keys: ['one'] });
    const content = find('.one > b');
    await change(state, { keys: ['two'] });
    assert.strictEqual(find('.two > b'), content);

    await change(state, { keys: [] });
    assert.false(content.isConnected);
    await change(state, { keys: ['three'] });
    assert.strictEqual(find('.three > b'), content);
    assert.verifySteps(['slot'], 'it was rendered once');
  });

  test('follows elements and ids that other code changes', async function (assert) {
    await renderWaiting(assert);
    const [first, second] = [slot('slot'), slot('other')];
    find('main').append(first, second);
    await settled();
    assert.dom('b', first).exists();

    first.id = '';
    await settled();
    assert.dom('b').doesNotExist();
    second.id = 'slot';
    await settled();
    assert.dom('b', second).exists();
    assert.verifySteps(['slot']);
  });

  test('waits for the id itself, and for a new one', async function (assert) {
    const state = await renderWaiting(assert);
    await change(state, { to: undefined, keys: ['one'] });
    assert.dom('b').doesNotExist();
    await change(state, { to: 'slot' });
    await change(state, { to: 'next' });
    assert.dom('b').doesNotExist();

    find('main').append(slot('next'));
    await settled();
    assert.dom('#next > b').exists();
    assert.verifySteps(['slot']);
  });

  test('finds a destination later in the same render', async function (assert) {
    await render(
      <template>
        <EmberWormhole @to="a" @waitForDestination={{true}}>x</EmberWormhole>
        <div id="a"></div>
      </template>,
    );
    assert.dom('#a').hasText('x');
  });

  test('stops waiting when it is destroyed', async function (assert) {
    await renderWaiting(assert);
    await clearRender();
    const late = this.element.appendChild(slot('slot'));
    await settled();
    assert.strictEqual(late.childNodes.length, 0);
    assert.verifySteps([]);
  });
});
