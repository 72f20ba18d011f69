// `npm test -- --production` runs this file on a minified production build.
import { trackedObject } from '@ember/reactive/collections';
import { on } from '@ember/modifier';
import { runInDebug } from '@ember/debug';
import {
  find,
  render,
  resetOnerror,
  setupOnerror,
  waitFor,
  waitUntil,
} from '@ember/test-helpers';
import {
  EmberTether,
  EmberWormhole,
  Menu,
  Modal,
  ModalDialog,
  Popover,
  Tooltip,
} from 'ember-aloft';
import { Tether } from 'ember-aloft/tether';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { hover, press, realClick, realTest } from './helpers/real-input';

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

  realTest('the popups work in a modal', async function (assert) {
    const archive = () => assert.step('archive');
    await render(
      <template>
        <Modal>
          <p id="help">Help <Tooltip @text="Tip" @delay={{0}} /></p>
          <Popover as |p|>
            <button id="share" type="button" {{p.trigger}}>Share</button>
            <p.Content><input aria-label="Link" /></p.Content>
          </Popover>
          <Menu as |m|>
            <button id="actions" type="button" {{m.trigger}}>Actions</button>
            <m.Content>
              <button
                type="button"
                {{m.item}}
                {{on "click" archive}}
              >Archive</button>
            </m.Content>
          </Menu>
        </Modal>
      </template>,
    );
    await hover('#help');
    assert.dom(await waitFor('[role=tooltip]')).hasText('Tip');

    await realClick('#share');
    assert.dom('.aloft-popover input').isFocused();
    await press('Escape');
    assert.dom('#share').isFocused();

    await press('Tab');
    await press('ArrowDown');
    await press('Enter');
    assert.verifySteps(['archive']);
    assert.dom('[role=menu]').doesNotExist();
    assert.dom('#actions').isFocused();
  });

  test.each(
    'an error names its argument and the value, and hints only in development',
    {
      dialog: [
        '<ModalDialog>: @onClose is 5.',
        'Pass a function',
        <template><ModalDialog @onClose={{5}} /></template>,
      ],
      tether: [
        '<EmberTether>: @placement is "sideways".',
        'Use one of',
        <template>
          <p id="target"></p>
          <EmberTether @target="#target" @placement="sideways" />
        </template>,
      ],
      wormhole: [
        '<EmberWormhole>: @to is "nowhere".',
        '@waitForDestination',
        <template><EmberWormhole @to="nowhere" /></template>,
      ],
    },
    async function (assert, [fault, hint, Template]) {
      const messages = [];
      setupOnerror(({ message }) => messages.push(message));
      await render(Template);
      assert.strictEqual(messages.length, 1);
      const [message] = messages;
      assert.true(message.startsWith(fault), message);
      assert.strictEqual(message.includes(hint), import.meta.env.DEV, message);
    },
  );

  test('a modal whose content throws gives up the page, until it renders again', async function (assert) {
    const state = trackedObject({ fails: false });
    const errors = [];
    setupOnerror(({ message }) => errors.push(message));
    const failIf = (fails) => {
      if (fails) throw new Error('Own');
    };
    await render(
      <template>
        <p id="page">Page</p><Modal><input aria-label="Name" />{{failIf
            state.fails
          }}</Modal>
      </template>,
    );
    const field = find('input');
    const isBlocked = () => !!find('#page').closest('[inert]');
    await waitUntil(isBlocked);

    state.fails = true;
    await waitUntil(() => !field.isConnected && !isBlocked());
    // A development build of Ember never renders again.
    if (import.meta.env.PROD) {
      state.fails = false;
      await waitUntil(() => document.activeElement === field && isBlocked());
    }
    assert.deepEqual(errors, ['Own']);
  });

  test('an error of the engine names its option and the value', function (assert) {
    const element = document.createElement('div');
    assert.throws(
      () => new Tether({ element, target: document.body, attachment: 'up' }),
      /attachment.*up/s,
    );
  });
});
