import { on } from '@ember/modifier';
import { clearRender, click, find, render } from '@ember/test-helpers';
import { EmberWormhole } from 'ember-aloft';
import { hbs } from 'ember-cli-htmlbars';
import { modifier } from 'ember-modifier';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { change, stateOf, textOf } from './helpers';

module('wormhole > contract', function (hooks) {
  setupRenderingTest(hooks);

  test('resolves by name, in curly and angle-bracket form', async function (assert) {
    await render(hbs`
      <div id="a"></div>
      {{#ember-wormhole to="a"}}curly{{/ember-wormhole}}
      <EmberWormhole @destinationElementId="a"> angle</EmberWormhole>
    `);
    assert.strictEqual(find('#a').innerHTML, 'curly angle');
  });

  test('a subclass gives arguments as fields, and an argument wins', async function (assert) {
    class ToFooter extends EmberWormhole {
      destinationElementId = 'a';
    }
    await render(
      <template>
        <div id="a"></div>
        <div id="b"></div>
        <ToFooter>field</ToFooter>
        <ToFooter @to="b">argument</ToFooter>
      </template>,
    );
    assert.dom('#a').hasText('field');
    assert.dom('#b').hasText('argument');
  });

  test('extend() makes a subclass', async function (assert) {
    const Far = EmberWormhole.extend({ destinationElementId: 'a' });
    const Either = Far.extend({
      get renderInPlace() {
        return this.args.stays;
      },
    });
    await render(
      <template>
        <div id="a"></div>
        <Far>1</Far>
        <Either>2</Either>
        <p><Either @stays={{true}}>3</Either></p>
      </template>,
    );
    assert.dom('#a').hasText('12');
    assert.dom('p').hasText('3');
    assert.throws(
      () => Far.extend({ didInsertElement() {} }),
      /EmberWormhole.extend\(\).*"didInsertElement"/,
    );
  });

  test('appends direct children, and removes only its own', async function (assert) {
    const state = stateOf({ isOpen: true });
    await render(
      <template>
        <div id="a"><i>first</i></div>
        {{#if state.isOpen}}
          <EmberWormhole @to="a"><b>mine</b></EmberWormhole>
        {{/if}}
      </template>,
    );
    find('#a').append('last');
    assert.strictEqual(find('#a').innerHTML, '<i>first</i><b>mine</b>last');

    await change(state, { isOpen: false });
    assert.strictEqual(find('#a').innerHTML, '<i>first</i>last');
    assert.strictEqual(find('#a').childNodes.length, 2, 'no markers are left');
  });

  test('bindings and actions keep their context', async function (assert) {
    const state = stateOf({ count: 0 });
    const add = () => state.count++;
    await render(
      <template>
        <div id="a"></div>
        <EmberWormhole @to="a">
          <button type="button" {{on "click" add}}>{{state.count}}</button>
        </EmberWormhole>
      </template>,
    );
    await click('#a > button');
    assert.dom('#a > button').hasText('1');
  });

  test('in place wins over an element, and an element over an id', async function (assert) {
    const state = stateOf({ to: 'a' });
    await render(
      <template>
        <div id="a"></div>
        <div id="b"></div>
        <div id="home">
          before
          <EmberWormhole
            @to={{state.to}}
            @destinationElement={{state.element}}
            @renderInPlace={{state.inPlace}}
          ><b>content</b></EmberWormhole>
          after
        </div>
      </template>,
    );
    const content = find('#a > b');

    await change(state, { element: find('#b') });
    assert.strictEqual(find('#b > b'), content);
    await change(state, { inPlace: true });
    assert.strictEqual(textOf('#home'), 'before content after');
    await change(state, { element: null, to: null });
    assert.strictEqual(find('#home > b'), content);
    await change(state, { inPlace: false, to: 'a' });
    assert.strictEqual(find('#a > b'), content);
  });

  test('content is at its destination before its modifiers run', async function (assert) {
    const state = stateOf({ to: 'early' });
    const note = modifier((element) => assert.step(element.parentNode.id));
    await render(
      <template>
        <div id="early"></div>
        <EmberWormhole @to={{state.to}}>
          <b {{note}}></b>
          {{#if state.more}}<b {{note}}></b>{{/if}}
        </EmberWormhole>
        <EmberWormhole @to="late"><b {{note}}></b></EmberWormhole>
        <div id="late"></div>
        {{#if state.more}}<div id="new"></div>{{/if}}
      </template>,
    );
    assert.verifySteps(['early', 'late']);

    await change(state, { to: 'new', more: true });
    assert.verifySteps(['new']);
  });

  test('a modifier may hand over the destination', async function (assert) {
    const state = stateOf({});
    const capture = modifier((element) => void (state.element = element));
    await render(
      <template>
        <EmberWormhole @destinationElement={{state.element}}>x</EmberWormhole>
        <div id="a" {{capture}}></div>
      </template>,
    );
    assert.dom('#a').hasText('x');
  });

  test('wormholes written inside their destination come last, in order', async function (assert) {
    await render(
      <template>
        <div id="a">
          <EmberWormhole @to="a"> 3 </EmberWormhole>
          1
          <p><EmberWormhole @to="a"> 4 </EmberWormhole></p>
          2
        </div>
      </template>,
    );
    assert.strictEqual(textOf('#a'), '1 2 3 4');
  });

  test('wormholes before and after their destination keep their order', async function (assert) {
    await render(
      <template>
        <EmberWormhole @to="a">1</EmberWormhole>
        <div id="a">0</div>
        <EmberWormhole @to="a">2</EmberWormhole>
        <EmberWormhole @to="a">3</EmberWormhole>
      </template>,
    );
    assert.dom('#a').hasText('0123');
  });

  test('it does not settle in a destination that is on its way out', async function (assert) {
    const state = stateOf({ keys: ['old'] });
    await render(
      <template>
        <div id="a"></div>
        {{#each state.keys as |key|}}
          <EmberWormhole @to="a">
            <div id="footer" class={{key}}></div>
            <EmberWormhole @to="footer">{{key}}</EmberWormhole>
          </EmberWormhole>
        {{/each}}
      </template>,
    );
    await change(state, { keys: ['new'] });
    assert.dom('#footer.new').hasText('new');
  });

  test('it is torn down together with its destination', async function (assert) {
    await render(
      <template>
        <EmberWormhole @to="a"><b></b></EmberWormhole>
        <div id="a"></div>
        <EmberWormhole @to="a"><b></b></EmberWormhole>
      </template>,
    );
    const destination = find('#a');
    await clearRender();
    assert.strictEqual(destination.childNodes.length, 0);
  });

  test.each(
    'it survives other code tidying the destination',
    {
      emptied: (element) => element.replaceChildren(),
      normalized: (element) => element.normalize(),
    },
    async function (assert, tidy) {
      const state = stateOf({ to: 'a', isOpen: true });
      await render(
        <template>
          <div id="a"></div>
          <div id="b"></div>
          {{#if state.isOpen}}
            <EmberWormhole @to={{state.to}}><b>1</b>{{#if state.isOn}}<b
                >3</b>{{else}}<b>2</b>{{/if}}</EmberWormhole>
          {{/if}}
        </template>,
      );
      tidy(find('#a'));
      await change(state, { to: 'b' });
      assert.dom('#b').hasText('12');

      tidy(find('#b'));
      await change(state, { isOn: true });
      assert.dom('#b').includesText('3');

      tidy(find('#b'));
      await change(state, { isOpen: false });
      assert.dom('b').doesNotExist();
    },
  );
});
