import { on } from '@ember/modifier';
import { click, find, render } from '@ember/test-helpers';
import { EmberWormhole } from 'ember-aloft';
import { hbs } from 'ember-cli-htmlbars';
import { modifier } from 'ember-modifier';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { change, collectErrors, stateOf } from '../portal/helpers';

class Row extends EmberWormhole {
  tagName = 'section';
  classNames = ['a'];
}
const Extended = EmberWormhole.extend({ classNames: ['a'] }).extend({
  classNames: ['b'],
});

/** A template, and the element that has to hold the block. */
const GIVEN = {
  class: [
    hbs`<EmberWormhole @renderInPlace={{true}} class="row"><b></b></EmberWormhole>`,
    'div.ember-view.row',
  ],
  id: [
    hbs`<EmberWormhole @renderInPlace={{true}} id="own"><b></b></EmberWormhole>`,
    'div#own',
  ],
  'another attribute': [
    hbs`<EmberWormhole @renderInPlace={{true}} data-test-x><b></b></EmberWormhole>`,
    'div[data-test-x]',
  ],
  'a tag and attributes': [
    hbs`<EmberWormhole @renderInPlace={{true}} @tagName=" SPAN " class="row" id="own"><b></b></EmberWormhole>`,
    'span#own.row',
  ],
  'the usual tag': [
    hbs`<EmberWormhole @renderInPlace={{true}} @tagName="div"><b></b></EmberWormhole>`,
    'div',
  ],
  'curly classes': [
    hbs`{{#ember-wormhole renderInPlace=true class="a" classNames="b"}}<b></b>{{/ember-wormhole}}`,
    'div.a.b',
  ],
  'a curly id': [
    hbs`{{#ember-wormhole renderInPlace=true id="own"}}<b></b>{{/ember-wormhole}}`,
    'div#own',
  ],
  elementId: [
    hbs`{{#ember-wormhole renderInPlace=true elementId="own"}}<b></b>{{/ember-wormhole}}`,
    'div#own',
  ],
  fields: [
    <template>
      <Row @renderInPlace={{true}} @classNames="b" class="c"><b></b></Row>
    </template>,
    'section.a.b.c',
  ],
  'extend()': [
    <template>
      <Extended @renderInPlace={{true}}><b></b></Extended>
    </template>,
    'div.a.b',
  ],
};

module('wormhole > its own element', function (hooks) {
  setupRenderingTest(hooks);
  collectErrors(hooks);

  test.each(
    'it has one when given',
    GIVEN,
    async function (assert, [template, selector]) {
      await render(template);
      assert.dom(`#ember-testing > ${selector} > b`).exists();
      assert.dom('*').exists({ count: 2 });
      assert.deepEqual(this.errors, []);
    },
  );

  test('it has none when given nothing, or an empty tag name', async function (assert) {
    await render(
      <template>
        <EmberWormhole @renderInPlace={{true}} class={{undefined}}><b
          ></b></EmberWormhole>
        <Row @renderInPlace={{true}} @tagName=""><b></b></Row>
      </template>,
    );
    assert.dom('*').exists({ count: 2 });
  });

  test.each(
    'it stays behind as the block comes and goes',
    ['div', 'span'],
    async function (assert, tag) {
      const state = stateOf({ isOpen: true, inPlace: true, name: 'one' });
      const note = modifier((element) =>
        assert.step(element.parentNode.localName),
      );
      await render(
        <template>
          <p id="far"></p>
          <main>
            {{#if state.isOpen}}
              <EmberWormhole
                @to="far"
                @renderInPlace={{state.inPlace}}
                @tagName={{tag}}
                class={{state.name}}
              >
                <input aria-label="Name" {{note}} />
                {{#if state.isOn}}<b></b>{{/if}}
              </EmberWormhole>
            {{/if}}
          </main>
        </template>,
      );
      assert.verifySteps([tag]);
      const [element, field] = [find('main > .one'), find('.one > input')];
      field.focus();

      await change(state, { inPlace: false, name: 'two', isOn: true });
      assert.strictEqual(find('#far > input'), field);
      assert.dom('#far > b').exists();
      assert.strictEqual(find('main > .two:not(.one):empty'), element);

      await change(state, { inPlace: true, isOn: false });
      assert.strictEqual(field.parentNode, element);
      assert.dom(field).isFocused();

      await change(state, { isOpen: false });
      assert.dom('main > *, #far > *').doesNotExist();
    },
  );

  test('a class that comes later brings the element, around the same nodes', async function (assert) {
    const state = stateOf({});
    const step = () => assert.step('click');
    await render(
      <template>
        <EmberWormhole
          @renderInPlace={{true}}
          class={{state.name}}
          {{on "click" step}}
        ><b></b></EmberWormhole>
      </template>,
    );
    const content = find('#ember-testing > b');
    await change(state, { name: 'row' });
    assert.strictEqual(find('.row > b'), content);
    await click(content);
    assert.verifySteps(['click']);
  });

  test('it can be a group in an svg', async function (assert) {
    await render(
      <template>
        <svg><EmberWormhole @renderInPlace={{true}} @tagName="g"><circle
            /></EmberWormhole></svg>
      </template>,
    );
    assert.true(find('svg > g > circle') instanceof SVGCircleElement);
  });

  test('a bad tag name is reported, and the block renders', async function (assert) {
    await render(
      <template>
        <EmberWormhole @renderInPlace={{true}} @tagName="<li>"><b
          ></b></EmberWormhole>
      </template>,
    );
    assert.dom('b').exists();
    assert.deepEqual(this.errors, [
      '<EmberWormhole>: @tagName is "<li>". Pass the name of a tag, as in "span".',
    ]);
  });
});
