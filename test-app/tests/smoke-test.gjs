// `npm test -- --production` runs this file on a minified production build.
import { trackedObject } from '@ember/reactive/collections';
import { on } from '@ember/modifier';
import { runInDebug } from '@ember/debug';
import { find, render, resetOnerror, setupOnerror } from '@ember/test-helpers';
import { EmberTether, EmberWormhole, ModalDialog } from 'ember-aloft';
import { Tether } from 'ember-aloft/tether';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { press, realClick, realTest } from './helpers/real-input';

module(`smoke | ${import.meta.env.MODE}`, function (hooks) {
  setupRenderingTest(hooks);
  hooks.afterEach(() => resetOnerror());

  test("Ember's build is the one that was asked for", function (assert) {
    let mode = 'production';
    runInDebug(() => (mode = 'development'));
    assert.strictEqual(mode, import.meta.env.MODE);
  });

  realTest('a dialog, a wormhole and a tether work', async function (assert) {
    const state = trackedObject({ isOpen: false });
    const toggle = () => (state.isOpen = !state.isOpen);
    await render(
      <template>
        <button id="open" type="button" {{on "click" toggle}}>Open</button>
        <div id="far"></div>
        <EmberWormhole @to="far">Sent</EmberWormhole>
        <EmberTether
          id="tip"
          @target="#open"
          @placement="right"
        >Tip</EmberTether>
        {{#if state.isOpen}}
          <ModalDialog @onClose={{toggle}}><input
              aria-label="Name"
            /></ModalDialog>
        {{/if}}
      </template>,
    );
    assert.dom('#far').hasText('Sent');
    const gap =
      document.getElementById('tip').getBoundingClientRect().left -
      find('#open').getBoundingClientRect().right;
    assert.closeTo(gap, 0, 1);

    await realClick('#open');
    assert.dom('[role=dialog] input').isFocused();
    await press('Escape');
    assert.dom('[role=dialog]').doesNotExist();
    assert.dom('#open').isFocused();
  });

  test.each(
    'an error names its argument and the value',
    {
      dialog: [
        /onClose.*dismiss/s,
        <template><ModalDialog @onClose="dismiss" /></template>,
      ],
      tether: [
        /placement.*sideways/s,
        <template>
          <p id="target"></p>
          <EmberTether @target="#target" @placement="sideways" />
        </template>,
      ],
      wormhole: [
        /(@to|destinationElementId).*nowhere/s,
        <template><EmberWormhole @to="nowhere" /></template>,
      ],
    },
    async function (assert, [expected, Template]) {
      const messages = [];
      setupOnerror(({ message }) => messages.push(message));
      await render(Template);
      assert.strictEqual(messages.length, 1);
      assert.true(expected.test(messages[0]), messages[0]);
    },
  );

  test('an error of the engine names its option and the value', function (assert) {
    const element = document.createElement('div');
    assert.throws(
      () => new Tether({ element, target: document.body, attachment: 'up' }),
      /attachment.*up/s,
    );
  });
});
