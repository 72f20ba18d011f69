import { trackedObject } from '@ember/reactive/collections';
import {
  clearRender,
  fillIn,
  find,
  render,
  resetOnerror,
  settled,
  setupOnerror,
} from '@ember/test-helpers';
import { EmberTether } from 'ember-aloft';
import { hbs } from 'ember-cli-htmlbars';
import { modifier } from 'ember-modifier';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import config from 'test-app/config/environment';
import { close, isBelow, rect } from '../tether/helpers';

module('tether: <EmberTether>', function (hooks) {
  setupRenderingTest(hooks);
  hooks.afterEach(() => {
    resetOnerror();
    delete config['ember-tether'];
  });

  test('in curly form it renders into the test root, and is gone afterwards', async function (assert) {
    await render(hbs`
      <section>
        {{#ember-tether target="#t" attachment="top left" targetAttachment="bottom left" class="tip" id="e"}}hello{{/ember-tether}}
        <p id="t">target</p>
      </section>`);
    assert
      .dom(this.element.querySelector(':scope > #e'))
      .hasClass('ember-tether')
      .hasClass('tip')
      .hasClass('ember-tether-enabled');
    assert.dom('#t').hasClass('ember-tether-target-attached-bottom');
    isBelow(assert, find('#e'), find('#t'));
    await clearRender();
    assert.strictEqual(document.getElementById('e'), null);
  });

  test('it is untethered until a target arrives, and keeps its state', async function (assert) {
    const state = trackedObject({ placement: 'bottom-start' });
    await render(
      <template>
        <p id="t" style="width:200px">target</p>
        <section><EmberTether
            id="e"
            @target={{state.target}}
            @placement={{state.placement}}
            @classPrefix="x"
          ><input aria-label="name" /></EmberTether></section>
      </template>,
    );
    assert.dom('section > #e').hasAttribute('class', 'ember-tether');
    await fillIn('input', 'typed');

    state.target = { element: find('#t') };
    await settled();
    assert.dom('#e').hasClass('x-enabled');
    isBelow(assert, find('#e'), find('#t'));
    state.placement = 'right-start';
    await settled();
    close(assert, rect(find('#e')).left, rect(find('#t')).right);
    assert.dom('input').hasValue('typed').isFocused();
  });

  test('bodyElement wins over the configured id', async function (assert) {
    config['ember-tether'] = { bodyElementId: 'configured' };
    const state = trackedObject({});
    await render(
      <template>
        <EmberTether
          id="e"
          @target="#t"
          @placement="bottom-start"
          @bodyElement={{state.body}}
        >x</EmberTether>
        <p id="t">target</p><div id="configured"></div><div
          id="own"
          style="position:relative;left:40px"
        ></div>
      </template>,
    );
    assert.dom('#configured > #e').exists();
    state.body = find('#own');
    await settled();
    assert.dom('#own > #e').exists();
    isBelow(assert, find('#e'), find('#t'));
  });

  test('content that takes focus does not scroll to the end of the page', async function (assert) {
    const focus = modifier((element) => element.focus());
    const state = trackedObject({});
    await render(
      <template>
        <p id="t">target</p>
        {{#if state.open}}<EmberTether
            @target="#t"
            @placement="bottom-start"
          ><input aria-label="name" {{focus}} /></EmberTether>{{/if}}
        <div style="height:3000px"></div>
      </template>,
    );
    state.open = true;
    await settled();
    assert.dom('input').isFocused();
    assert.strictEqual(
      document.getElementById('ember-testing-container').scrollTop,
      0,
    );
  });

  test('bad input names the component and the argument', async function (assert) {
    setupOnerror((error) => assert.step(error.message.split('. ')[0]));
    await render(
      <template>
        <p id="t">target</p>
        <EmberTether
          @target="#t"
          @placement="top"
          @bodyElement="#nowhere"
        >x</EmberTether>
        <EmberTether @target="[" @placement="top">x</EmberTether>
      </template>,
    );
    assert.verifySteps([
      '<EmberTether>: @bodyElement is "#nowhere"',
      '<EmberTether>: @target is "["',
    ]);
  });
});
