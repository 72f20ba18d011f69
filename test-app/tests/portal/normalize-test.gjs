/* eslint-disable ember/no-runloop -- `run` makes Ember render before any observer is called. */
import { run } from '@ember/runloop';
import { find, render, settled } from '@ember/test-helpers';
import { EmberWormhole } from 'ember-aloft';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { change, collectErrors, stateOf } from './helpers';

/** Ways to call `normalize()` and change the state, with and without a pause. */
const TIMINGS = {
  'some time before': async (normalize, update) => {
    normalize();
    await settled();
    update();
  },
  'just before': (normalize, update) =>
    run(() => {
      normalize();
      update();
    }),
  'just after': (normalize, update) => {
    run(update);
    normalize();
  },
};

module('wormhole > normalize()', function (hooks) {
  setupRenderingTest(hooks);
  collectErrors(hooks);

  test.each(
    'text stays its own, if it is called',
    TIMINGS,
    async function (assert, timed) {
      const state = stateOf({ to: 'a', word: 'x', isOpen: true });
      await render(
        // prettier-ignore
        <template><p id="a">x</p><p id="b">b</p>{{#if state.isOpen}}<EmberWormhole @to={{state.to}}>{{state.word}}</EmberWormhole>{{/if}}<EmberWormhole @to="a">y</EmberWormhole></template>,
      );
      find('#a').append('z');
      const after = async (values) => {
        await timed(
          () => this.element.normalize(),
          () => Object.assign(state, values),
        );
        await settled();
        return [find('#a').innerHTML, find('#b').innerHTML];
      };
      assert.deepEqual(await after({}), ['xxyz', 'b']);
      assert.deepEqual(await after({ word: 'w' }), ['xwyz', 'b']);
      assert.deepEqual(await after({ to: 'b' }), ['xyz', 'bw']);
      assert.deepEqual(await after({ isOpen: false }), ['xyz', 'b']);
      assert.deepEqual(this.errors, []);
    },
  );

  test.each(
    'blocks at its ends stay in it, if it is called',
    TIMINGS,
    async function (assert, timed) {
      const state = stateOf({ to: 'a', items: [1] });
      await render(
        // prettier-ignore
        <template><p id="a">a</p><p id="b"></p><EmberWormhole @to={{state.to}}>{{#if state.isOn}}<b>on</b>{{else}}<i>off</i>{{/if}}{{#each state.items as |item|}}<u>{{item}}</u>{{/each}}</EmberWormhole></template>,
      );
      await timed(
        () => this.element.normalize(),
        () => Object.assign(state, { isOn: true, items: [1, 2] }),
      );
      await change(state, { to: 'b' });
      assert.strictEqual(find('#a').innerHTML, 'a');
      assert.strictEqual(find('#b').innerHTML, '<b>on</b><u>1</u><u>2</u>');
    },
  );

  test('what other code appends straight afterwards is not taken along', async function (assert) {
    const state = stateOf({ to: 'a' });
    await render(
      // prettier-ignore
      <template><p id="a"></p><p id="b"></p><EmberWormhole @to={{state.to}}><b></b></EmberWormhole></template>,
    );
    find('#a').normalize();
    find('#a').append(document.createElement('i'));
    await change(state, { to: 'b' });
    assert.strictEqual(find('#a').innerHTML, '<i></i>');
    assert.strictEqual(find('#b').innerHTML, '<b></b>');
  });

  test.each(
    'closing is not mistaken for it',
    [false, true],
    async function (assert, inPlace) {
      const state = stateOf({ isOpen: true });
      await render(
        // prettier-ignore
        <template><p id="a">same</p><p id="b">same{{#if state.isOpen}}<EmberWormhole @to="a" @renderInPlace={{inPlace}}>same</EmberWormhole>{{/if}}</p></template>,
      );
      await change(state, { isOpen: false });
      assert.dom('#a').hasText('same');
      assert.dom('#b').hasText('same');
    },
  );

  test('an observer that always calls it comes to rest', async function (assert) {
    const state = stateOf({ to: 'a' });
    await render(
      // prettier-ignore
      <template><p id="a">a</p><p id="b"></p><EmberWormhole @to={{state.to}}>text</EmberWormhole></template>,
    );
    let calls = 0;
    const observer = new MutationObserver(() => {
      if (++calls < 1000) find('#a').normalize();
    });
    observer.observe(find('#a'), { childList: true });
    find('#a').normalize();
    await new Promise(requestAnimationFrame);
    observer.disconnect();
    assert.true(calls < 1000, `it was called ${calls} times`);

    await change(state, { to: 'b' });
    assert.dom('#a').hasText('a');
    assert.dom('#b').hasText('text');
  });
});
