import { clearRender, find, render } from '@ember/test-helpers';
import { htmlSafe } from '@ember/template';
import { EmberWormhole } from 'ember-aloft';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { change, stateOf, textOf } from './helpers';

const when = (a, b) => a === b;

module('wormhole > destinations', function (hooks) {
  setupRenderingTest(hooks);

  for (const order of ['earlier', 'later']) {
    test(`a tbody ${order} in the render`, async function (assert) {
      const row = htmlSafe('<tr><td>raw</td></tr>');
      const Table = <template>
        <table><tbody id="rows"></tbody></table>
      </template>;
      await render(
        <template>
          {{#if (when order "earlier")}}<Table />{{/if}}
          <EmberWormhole @to="rows"><tr><td
              >plain</td></tr>{{row}}</EmberWormhole>
          {{#if (when order "later")}}<Table />{{/if}}
        </template>,
      );
      assert.deepEqual([...find('#rows').rows].map(textOf), ['plain', 'raw']);
    });

    test(`an svg ${order} in the render`, async function (assert) {
      const state = stateOf({});
      const raw = htmlSafe('<rect width="7" height="7"/>');
      const Chart = <template>
        <svg id="chart"></svg>
      </template>;
      await render(
        <template>
          {{#if (when order "earlier")}}<Chart />{{/if}}
          <EmberWormhole @to="chart">
            <circle r="5" />
            {{raw}}
            {{#if state.more}}<line x2="3" />{{/if}}
          </EmberWormhole>
          {{#if (when order "later")}}<Chart />{{/if}}
        </template>,
      );
      await change(state, { more: true });
      assert.deepEqual(
        [...find('#chart').children].map((shape) => shape.getBBox().width),
        [10, 7, 3],
      );
    });
  }

  test('HTML leaves an svg for a later destination', async function (assert) {
    await render(
      <template>
        <svg><EmberWormhole @to="a"><div>tip</div></EmberWormhole></svg>
        <div id="a"></div>
      </template>,
    );
    assert.true(find('#a > div') instanceof HTMLDivElement);
  });

  test('head and title', async function (assert) {
    const { head, title: original } = document;
    const title = head.querySelector('title');
    const state = stateOf({ count: 1 });
    await render(
      <template>
        <EmberWormhole @destinationElement={{head}}>
          {{! template-lint-disable no-forbidden-elements }}
          <meta name="wormhole" content={{state.count}} />
        </EmberWormhole>
        <EmberWormhole @destinationElement={{title}}>
          {{#if state.count}}({{state.count}}){{/if}}
        </EmberWormhole>
      </template>,
    );
    await change(state, { count: 2 });
    assert.strictEqual(head.querySelector('[name=wormhole]').content, '2');
    assert.strictEqual(document.title, `${original} (2)`);

    await clearRender();
    assert.strictEqual(head.querySelector('[name=wormhole]'), null);
    assert.strictEqual(document.title, original);
  });

  test('a flex parent lays the content out', async function (assert) {
    await render(
      <template>
        <div id="a"></div>
        <EmberWormhole @to="a"><p>1</p><p>2</p></EmberWormhole>
      </template>,
    );
    find('#a').style.display = 'flex';
    const [first, second] = find('#a').children;
    assert.strictEqual(second.offsetTop, first.offsetTop);
    assert.true(second.offsetLeft > first.offsetLeft);
  });

  test.each(
    'ids are found beside a wormhole in',
    {
      'a shadow root': () => find('#host').attachShadow({ mode: 'open' }),
      'a frame': () => find('iframe').contentDocument.body,
    },
    async function (assert, rootOf) {
      const state = stateOf({});
      await render(
        <template>
          {{! template-lint-disable no-duplicate-id }}
          <div id="host"></div>
          <iframe title="Frame"></iframe>
          <div id="inner"></div>
          <EmberWormhole
            @destinationElement={{state.root}}
            @waitForDestination={{true}}
          >
            <div id="inner"></div>
            <EmberWormhole @to="inner">nested</EmberWormhole>
            {{#if state.html}}{{state.html}}{{/if}}
          </EmberWormhole>
        </template>,
      );
      await frameLoaded();
      const root = rootOf();
      await change(state, { root });
      await change(state, { html: htmlSafe('<b>raw</b>') });
      assert.strictEqual(textOf(root.querySelector('#inner')), 'nested');
      assert.strictEqual(textOf(root), 'nested raw');

      await change(state, { root: find('#inner') });
      assert.strictEqual(root.childNodes.length, 0);
      assert.dom('#inner > b').hasText('raw');
    },
  );

  test.each(
    'ids are not selectors',
    ['a.b', 'a:b', '1st', 'a b', 'a"]', '#odd'],
    async function (assert, id) {
      await render(
        <template>
          <p id={{id}}></p>
          <EmberWormhole @to={{id}}>1</EmberWormhole>
          <EmberWormhole @to="#{{id}}">2</EmberWormhole>
          <EmberWormhole @to=" #{{id}} ">3</EmberWormhole>
        </template>,
      );
      assert.dom('p').hasText('123');
    },
  );

  test('a number, or an element, will do for an id', async function (assert) {
    const element = document.createElement('div');
    await render(
      <template>
        <p id="0"></p>
        <EmberWormhole @to={{0}}>number</EmberWormhole>
        <EmberWormhole @to={{element}}>element</EmberWormhole>
      </template>,
    );
    assert.dom('p').hasText('number');
    assert.strictEqual(textOf(element), 'element');
  });
});

// Firefox replaces a new frame's first document.
async function frameLoaded() {
  const frame = find('iframe');
  await new Promise((resolve) => {
    frame.onload = resolve;
    frame.srcdoc = '<!doctype html>';
  });
}
