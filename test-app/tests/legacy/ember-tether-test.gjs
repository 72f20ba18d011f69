import { find, render } from '@ember/test-helpers';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { EmberTether } from 'ember-aloft';
import { modifier } from 'ember-modifier';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { change, collectErrors, stateOf } from '../portal/helpers';
import { isBelow } from '../tether/helpers';

module('legacy > patterns from ember-tether apps', function (hooks) {
  setupRenderingTest(hooks);
  collectErrors(hooks);

  class Plain extends Component {
    capture = modifier((element) => void (this.element = element));
    <template>
      {{! template-lint-disable no-duplicate-id }}
      {{#unless @isLate}}<p id="t" {{this.capture}}>target</p>{{/unless}}
      <section><EmberTether
          id="e"
          @target={{this.element}}
          @placement="bottom-start"
        >x</EmberTether></section>
      {{#if @isLate}}<p id="t" {{this.capture}}>target</p>{{/if}}
    </template>
  }
  class Tracked extends Plain {
    @tracked element;
  }

  test.each(
    'a modifier sets the target in the same render',
    {
      untracked: [Plain, false],
      tracked: [Tracked, false],
      'tracked, and later in the template': [Tracked, true],
    },
    async function (assert, [Page, isLate]) {
      await render(<template><Page @isLate={{isLate}} /></template>);
      assert.deepEqual(this.errors, []);
      assert.strictEqual(find('#e').parentNode, this.element);
      isBelow(assert, find('#e'), find('#t'));
    },
  );

  test('fields, getters and methods of a subclass act as arguments', async function (assert) {
    const state = stateOf({ prefix: 'one' });
    class Tip extends EmberTether {
      target = '#t';
      placement = 'top';
      class = 'field';
      // Names that an app might choose for its own use.
      options = 1;
      destination = 2;
      get classPrefix() {
        return state.prefix;
      }
      onCreate() {
        assert.step(`created ${this.destination}`);
      }
    }
    await render(
      <template>
        <p id="t" style="margin: 100px">target</p>
        <Tip id="e" @class="argument" @placement="bottom-start">x</Tip>
      </template>,
    );
    assert
      .dom('#e')
      .hasClass('one-enabled')
      .hasClass('field')
      .hasClass('argument');
    isBelow(assert, find('#e'), find('#t'));
    assert.verifySteps(['created 2']);
    await change(state, { prefix: 'two' });
    assert.dom('#e').hasClass('two-enabled').doesNotHaveClass('one-enabled');
  });

  test('extend() makes a subclass, which can position at once', async function (assert) {
    let tip;
    const Tip = EmberTether.extend({
      placement: 'bottom-start',
      onCreate() {
        tip = this;
      },
    });
    await render(
      <template>
        <p id="t">target</p>
        <Tip id="e" @target="#t">x</Tip>
      </template>,
    );
    find('#t').style.margin = '50px';
    tip.positionTether();
    isBelow(assert, tip.element, find('#t'));
  });
});
