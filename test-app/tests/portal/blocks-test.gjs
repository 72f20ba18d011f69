import { find, render } from '@ember/test-helpers';
import { EmberWormhole } from 'ember-aloft';
import { setupRenderingTest } from 'ember-qunit';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { change, stateOf, textOf } from './helpers';

const is = (a, b) => a === b;

module('wormhole > bare blocks', function (hooks) {
  setupRenderingTest(hooks);

  test('if, each and raw HTML update before and after each move', async function (assert) {
    const state = stateOf({ to: 'a' });
    await render(
      <template>
        <div id="a"></div>
        <div id="b"></div>
        <div id="home">
          <EmberWormhole @to={{state.to}} @renderInPlace={{is state.to "home"}}>
            {{~#if state.isOn}}on {{else}}off {{/if~}}
            {{~#each state.items as |item|}}<i>{{item}}</i> {{/each~}}
            {{! template-lint-disable no-triple-curlies }}
            {{{state.html}}}
          </EmberWormhole>
        </div>
      </template>,
    );
    for (const to of ['a', 'b', 'home', 'a']) {
      await change(state, { to });
      await change(state, { isOn: true, items: [1, 2], html: '<u>x</u> y' });
      assert.strictEqual(textOf(`#${to}`), 'on 1 2 x y');
      await change(state, { isOn: false, items: [3, 2, 1], html: 'z' });
      assert.strictEqual(textOf(`#${to}`), 'off 3 2 1 z');
      await change(state, { items: [], html: '' });
      assert.strictEqual(textOf(this.element), 'off');
    }
  });

  test('nested wormholes move, reorder and leave in any order', async function (assert) {
    const place = fc.constantFrom('a', 'b', 'home');
    const step = fc.record({
      order: fc.shuffledSubarray([0, 1, 2]),
      outer: fc.array(place, { minLength: 3, maxLength: 3 }),
      inner: fc.array(fc.option(place), { minLength: 3, maxLength: 3 }),
    });
    const state = stateOf({ order: [] });
    const at = (list, index) => list[index];
    await render(
      <template>
        <div id="a"></div>
        <div id="home">
          {{#each state.order as |n|}}
            {{#let (at state.outer n) (at state.inner n) as |outer inner|}}
              <EmberWormhole @to={{outer}} @renderInPlace={{is outer "home"}}>
                {{#if inner}}
                  <EmberWormhole
                    @to={{inner}}
                    @renderInPlace={{is inner "home"}}
                  ><i data-n={{n}}></i></EmberWormhole>
                {{/if}}
                <b data-n={{n}}></b>
              </EmberWormhole>
            {{/let}}
          {{/each}}
        </div>
        <div id="b"></div>
      </template>,
    );
    const placesOf = (tag, n) =>
      [...this.element.querySelectorAll(`${tag}[data-n="${n}"]`)].map(
        (element) => element.parentNode.id,
      );

    for (const { order, outer, inner } of fc.sample(step, {
      seed: 1,
      numRuns: 120,
    })) {
      await change(state, { order, outer, inner });
      assert.deepEqual(
        [0, 1, 2].map((n) => [placesOf('b', n), placesOf('i', n)]),
        [0, 1, 2].map((n) => {
          if (!order.includes(n)) return [[], []];
          const nested = inner[n] === 'home' ? outer[n] : inner[n];
          return [[outer[n]], nested ? [nested] : []];
        }),
      );
      assert.deepEqual(
        [...find('#home').querySelectorAll('b')].map((b) => +b.dataset.n),
        order.filter((n) => outer[n] === 'home'),
      );
    }
    await change(state, { order: [] });
    assert.strictEqual(find('#a').childNodes.length, 0);
    assert.strictEqual(find('#b').childNodes.length, 0);
  });
});
