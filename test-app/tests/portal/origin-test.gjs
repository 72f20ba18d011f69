import { find, render } from '@ember/test-helpers';
import { EmberTether, EmberWormhole } from 'ember-aloft';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import {
  logicalParent,
  wormholedFrom,
} from '../../../addon/dist/portal/origin.js';
import { chromiumTest, devtools } from '../helpers/real-input';
import { change, stateOf } from './helpers';

/** The ids on the way up from an element, as the template has it. */
function writtenIn(selector) {
  const ids = [];
  for (let node = find(selector); (node = logicalParent(node));)
    if (node.id && !/^(ember-testing|qunit)/.test(node.id)) ids.push(node.id);
  return ids;
}

const sentFrom = (selector) =>
  wormholedFrom(find(selector)).map(({ id }) => id);

/** How many steps through the DOM `work` takes. */
function countSteps(work) {
  let steps = 0;
  const names = ['nextSibling', 'previousSibling', 'parentNode', 'firstChild'];
  const originals = names.map((name) => {
    const original = Object.getOwnPropertyDescriptor(Node.prototype, name);
    Object.defineProperty(Node.prototype, name, {
      get() {
        steps++;
        return original.get.call(this);
      },
    });
    return [name, original];
  });
  try {
    work();
  } finally {
    Object.defineProperties(Node.prototype, Object.fromEntries(originals));
  }
  return steps;
}

module('portal > where content was written', function (hooks) {
  setupRenderingTest(hooks);

  test('it follows blocks, nesting and moves', async function (assert) {
    const state = stateOf({ to: 'a', inPlace: true });
    await render(
      <template>
        <div id="a"><i id="native"></i></div>
        <div id="b"></div>
        <div id="scope">
          <EmberWormhole @to={{state.to}}>
            {{#if state.isOn}}<b id="on"></b>{{/if}}
            <p id="outer">
              <EmberWormhole @to="b" @renderInPlace={{state.inPlace}}>
                <b id="inner"></b>
              </EmberWormhole>
            </p>
          </EmberWormhole>
          <EmberTether id="tip" @target="#a" @placement="top" />
        </div>
      </template>,
    );
    assert.deepEqual(writtenIn('#native'), ['a']);
    assert.deepEqual(writtenIn('#tip'), ['scope']);
    assert.deepEqual(writtenIn('#inner'), ['outer', 'scope']);
    assert.deepEqual(sentFrom('#scope'), ['outer', 'tip', 'inner']);
    assert.deepEqual(sentFrom('#a'), []);

    await change(state, { isOn: true, inPlace: false });
    assert.deepEqual(writtenIn('#on'), ['scope']);
    assert.deepEqual(writtenIn('#inner'), ['outer', 'scope']);
    assert.deepEqual(sentFrom('#scope'), ['on', 'outer', 'tip', 'inner']);
    assert.deepEqual(sentFrom('#a'), ['inner']);

    await change(state, { to: 'native' });
    assert.deepEqual(sentFrom('#native'), ['inner']);

    find('#native').append(find('#on'));
    assert.deepEqual(writtenIn('#on'), ['native', 'a'], 'taken out by hand');
    find('#outer').before(find('#on'));
    this.element.normalize();
    assert.deepEqual(writtenIn('#on'), ['scope'], 'put back, and normalized');
  });

  chromiumTest(
    'a closed wormhole is collected while its neighbours stay',
    async function (assert) {
      const state = stateOf({});
      await render(
        <template>
          <div id="a"></div>
          <div id="b"></div>
          <div id="scope">
            <EmberWormhole @to="a">stays</EmberWormhole>
            <EmberWormhole @to="b">stays</EmberWormhole>
            {{#if state.to}}
              <EmberWormhole @to={{state.to}} class="row">text<b
                  id="sent"
                ></b></EmberWormhole>
            {{/if}}
          </div>
        </template>,
      );
      const references = [];
      for (let count = 0; count < 10; count++) {
        await change(state, { to: 'a' });
        references.push(new WeakRef(find('#sent')), new WeakRef(find('.row')));
        await change(state, { to: 'b' });
        if (count % 2) assert.deepEqual(sentFrom('#scope'), ['sent']);
        await change(state, { to: null });
      }
      await new Promise(requestAnimationFrame);
      await devtools('HeapProfiler.collectGarbage');
      await devtools('HeapProfiler.collectGarbage');
      assert.strictEqual(references.filter((it) => it.deref()).length, 0);
    },
  );

  test('asking takes no more steps on a large page', async function (assert) {
    const state = stateOf({ rows: [] });
    await render(
      <template>
        <div id="far"><i id="native"></i></div>
        <div id="scope">
          <EmberWormhole @to="far"><b id="sent"></b></EmberWormhole>
          {{#each state.rows}}<p></p>{{/each}}
        </div>
        <div id="list">
          <i id="first"></i>
          {{#each state.rows}}
            <p><EmberWormhole @to="far"><u></u></EmberWormhole></p>
          {{/each}}
        </div>
      </template>,
    );
    const ask = () => {
      ['#native', '#sent', '#first'].forEach(writtenIn);
      assert.deepEqual(sentFrom('#scope'), ['sent']);
    };
    ask();
    const small = countSteps(ask);

    await change(state, { rows: Array.from({ length: 300 }, (_, i) => i) });
    ask();
    assert.strictEqual(countSteps(ask), small);
  });
});
