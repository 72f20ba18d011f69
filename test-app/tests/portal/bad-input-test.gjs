import { render } from '@ember/test-helpers';
import { EmberWormhole } from 'ember-aloft';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { change, collectErrors, stateOf } from './helpers';

module('wormhole > bad input', function (hooks) {
  setupRenderingTest(hooks);
  collectErrors(hooks);

  test.each(
    'one error names the argument and the fix, and the page carries on',
    {
      'unknown id': [
        { to: 'nowhere' },
        /@to is "nowhere".*'#nowhere'.*@waitForDestination/,
      ],
      'unknown long name': [
        { id: '#nowhere' },
        /@destinationElementId is "#nowhere"/,
      ],
      'a lone #': [{ to: '#' }, /@to is "#"/],
      'empty id': [{ to: '' }, /@to is "".*Pass an id/],
      nothing: [{}, /@to is undefined.*Pass an id/],
      object: [
        { element: { a: 1 } },
        /@destinationElement is {"a":1}.*Pass an element/,
      ],
      'text node': [
        { element: new Text() },
        /@destinationElement .*Pass an element/,
      ],
      true: [{ to: true }, /@to is true.*Pass an element/],
      'while waiting': [{ to: true, waits: true }, /@to is true/],
      'its own content': [
        { to: 'inside' },
        /@to is "inside".*inside the wormhole/,
      ],
    },
    async function (assert, [args, message]) {
      const state = stateOf(args);
      await render(
        <template>
          <div id="a"></div>
          <EmberWormhole
            @to={{state.to}}
            @destinationElementId={{state.id}}
            @destinationElement={{state.element}}
            @waitForDestination={{state.waits}}
          ><p><b id="inside"></b></p></EmberWormhole>
        </template>,
      );
      await change(state, { to: 'a', id: null, element: null });

      assert.strictEqual(this.errors.length, 1);
      assert.true(this.errors[0].startsWith('<EmberWormhole>: '));
      assert.true(message.test(this.errors[0]), this.errors[0]);
      assert.dom('#a > p').exists();
    },
  );

  test('content stays put when the new destination is missing', async function (assert) {
    const state = stateOf({ to: 'a' });
    await render(
      <template>
        <div id="a"></div>
        <EmberWormhole @to={{state.to}}>x</EmberWormhole>
      </template>,
    );
    await change(state, { to: 'nowhere' });
    assert.strictEqual(this.errors.length, 1);
    assert.dom('#a').hasText('x');
  });

  test('the string "false" does not turn a flag on', async function (assert) {
    await render(
      <template>
        <div id="a"></div>
        <EmberWormhole @to="a" @renderInPlace="false">x</EmberWormhole>
      </template>,
    );
    assert.dom('#a').hasText('x');
    assert.deepEqual(this.errors, []);
  });
});
