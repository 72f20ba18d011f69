import {
  find,
  render,
  settled,
  resetOnerror,
  setupOnerror,
} from '@ember/test-helpers';
import { DEBUG } from '@glimmer/env';
import { hbs } from 'ember-cli-htmlbars';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

const textOf = (selector) => find(selector).textContent.replace(/\s/g, '');

module('wormhole', function (hooks) {
  setupRenderingTest(hooks);

  hooks.beforeEach(function () {
    this.change = (values) => {
      this.setProperties(values);
      return settled();
    };
  });

  test('moves the same nodes, with their focus', async function (assert) {
    this.set('to', 'a');
    await render(hbs`
      <div id="a"></div>
      {{#ember-wormhole to=this.to renderInPlace=this.inPlace}}<input aria-label="Name" />{{/ember-wormhole}}
      <div id="b"></div>
    `);
    const input = find('#a > input');
    input.focus();
    await this.change({ to: 'b' });
    assert.true(find('#b > input') === input);
    await this.change({ inPlace: true });
    assert.true(find('#a + input') === input);
    assert.true(document.activeElement === input);
  });

  test('updates bare blocks around each move, and cleans up', async function (assert) {
    this.setProperties({ to: 'a', isOpen: true });
    await render(hbs`
      <div id="a"></div>
      {{#if this.isOpen}}
        <EmberWormhole @to={{this.to}}>
          {{#if this.isOn}}on{{else}}off{{/if}}
          {{#each this.items as |item|}}{{item}}{{/each}}
          {{{this.html}}}
        </EmberWormhole>
      {{/if}}
      <div id="b"></div>
    `);
    for (const to of ['a', 'b']) {
      await this.change({ to, isOn: true, items: [1, 2], html: '<b>x</b>' });
      assert.strictEqual(textOf(`#${to}`), 'on12x');
      await this.change({ isOn: false, items: [3, 2, 1], html: 'y' });
      assert.strictEqual(textOf(`#${to}`), 'off321y');
    }
    await this.change({ isOpen: false });
    assert.strictEqual(find('#b').childNodes.length, 0);
  });

  test('fills an svg and a tbody that come later', async function (assert) {
    this.set('row', '<tr><td>1</td></tr>');
    await render(hbs`
      <EmberWormhole @to="chart"><circle r="5" /></EmberWormhole>
      <EmberWormhole @to="rows">{{{this.row}}}</EmberWormhole>
      <svg id="chart"></svg>
      <table><tbody id="rows"></tbody></table>
    `);
    assert.true(find('#chart > circle') instanceof SVGCircleElement);
    assert.strictEqual(find('#rows').rows.length, 1);
  });

  test('waits for its destination', async function (assert) {
    await render(hbs`
      <EmberWormhole @to="a" @waitForDestination={{true}}><b></b></EmberWormhole>
      {{#if this.isThere}}<div id="a"></div>{{/if}}
    `);
    assert.strictEqual(find('b'), null);
    await this.change({ isThere: true });
    assert.ok(find('#a > b'));
  });

  test('an error names the argument, and hints only in development', async function (assert) {
    const messages = [];
    setupOnerror(({ message }) => messages.push(message));
    await render(hbs`<EmberWormhole @to="nowhere" />`);
    resetOnerror();
    assert.strictEqual(messages.length, 1);
    assert.true(messages[0].includes('@to is "nowhere"'), messages[0]);
    assert.strictEqual(messages[0].includes('@waitForDestination'), DEBUG);
  });
});
