import { on } from '@ember/modifier';
import { click, find, render, triggerKeyEvent } from '@ember/test-helpers';
import { EmberWormhole, ModalDialog, TetherDialog } from 'ember-aloft';
import { module, test } from 'qunit';
import {
  chromiumTest,
  device,
  devtools,
  hover,
  pointOf,
  press,
  realClick,
  realTest,
} from '../../helpers/real-input.js';
import {
  addStyles,
  change,
  DIALOG,
  dialogState,
  moduleState,
  focusedId,
  OVERLAY,
  rectOf,
  setupDialogTest,
} from '../helpers.js';

const OUTSIDE = [900, 700];

async function drag(from, to) {
  await hover(from);
  await device('mouse', 'down');
  await hover(to);
  await device('mouse', 'up');
}

async function touch(...points) {
  for (const [index, [x, y]] of points.entries())
    await devtools('Input.dispatchTouchEvent', {
      type: index ? 'touchMove' : 'touchStart',
      touchPoints: [{ x, y }],
    });
  await devtools('Input.dispatchTouchEvent', {
    type: 'touchEnd',
    touchPoints: [],
  });
}

const KINDS = {
  'parent overlay': { position: 'parent' },
  'sibling overlay': { position: 'sibling' },
  'no overlay': { hasOverlay: false },
};

for (const [kind, values] of Object.entries(KINDS))
  module(`dialog | dismissal | ${kind}`, function (hooks) {
    setupDialogTest(hooks, { fullPage: true });
    const s = moduleState(hooks, { ...values, removable: true });
    hooks.beforeEach(async function () {
      const remove = () => (s.removable = false);
      const relay = () => find('#relayed').click();
      addStyles(
        '#slot { position: fixed; z-index: 99; top: 100px; left: 100px }',
      );
      await render(
        <template>
          {{! template-lint-disable no-pointer-down-event-binding no-invalid-interactive }}
          <button id="open" type="button" {{on "click" s.show}}>Open</button>
          <button
            id="early"
            type="button"
            {{on "pointerdown" s.show}}
          >Early</button>
          <button id="key" type="button" {{on "keydown" s.show}}>Key</button>
          <label><span id="label" {{on "click" s.show}}>Label</span><input
              type="checkbox"
            /></label>
          <button id="relayed" type="button">Hidden file input</button>
          <div id="slot"><span>Slot</span></div>
          {{#if s.open}}
            <ModalDialog
              @onClose={{s.ignore}}
              @hasOverlay={{s.hasOverlay}}
              @overlayPosition={{s.position}}
              @clickOutsideToClose={{true}}
            >
              <p id="text">Some text</p>
              <button
                id="relay"
                type="button"
                {{on "click" relay}}
              >Relay</button>
              {{#if s.removable}}
                <button
                  id="remove"
                  type="button"
                  {{on "click" remove}}
                >Remove</button>
              {{/if}}
              <EmberWormhole @to="slot"><b id="far">Far</b></EmberWormhole>
              <TetherDialog
                @target="#text"
                @placement="top"
                @gap={{40}}
                id="tip"
              >Tip</TetherDialog>
            </ModalDialog>
          {{/if}}
        </template>,
      );
    });

    realTest(
      'closes once for each gesture, with no dead time',
      async function (assert) {
        await realClick('#open');
        assert.strictEqual(
          document.elementFromPoint(...OUTSIDE) === find(OVERLAY),
          s.hasOverlay !== false,
        );
        await realClick(OUTSIDE);
        assert.deepEqual(s.calls, [[]]);
        await realClick(OUTSIDE);
        await device('keyboard', 'down', 'Escape');
        await device('keyboard', 'down', 'Escape');
        await device('keyboard', 'up', 'Escape');
        assert.deepEqual(s.calls, [[], [], []]);
      },
    );

    realTest(
      'the gesture that opens it does not close it',
      async function (assert) {
        const gestures = [
          () => realClick('#early'),
          () => realClick('#label'),
          () => [find('#key').focus(), press('Enter')][1],
          () => click('#label'),
        ];
        for (const gesture of gestures) {
          await gesture();
          assert.true(s.open);
          assert.deepEqual(s.calls, [], String(gesture));
          await change(s, { open: false });
        }
      },
    );

    realTest(
      'drags, right clicks and clicks on its own content do not close it',
      async function (assert) {
        await realClick('#open');
        const gestures = [
          () => drag(pointOf('#text'), OUTSIDE),
          () => drag(OUTSIDE, pointOf('#relay')),
          () => realClick('#remove'),
          () => realClick('#relay'),
          () => realClick('#far'),
          () => realClick('#tip'),
          () => realClick(OUTSIDE, { button: 'middle' }),
          () => {
            addEventListener('contextmenu', (event) => event.preventDefault(), {
              once: true,
            });
            return realClick(OUTSIDE, { button: 'right' });
          },
        ];
        for (const gesture of gestures) {
          await gesture();
          assert.deepEqual(s.calls, [], String(gesture));
        }
        assert.false(s.removable);
        (s.hasOverlay === false ? document.body : find(OVERLAY)).click();
        assert.strictEqual(
          s.calls.length,
          1,
          'an unfinished press is forgotten',
        );
      },
    );

    realTest(
      'a press on a scrollbar does not close it',
      async function (assert) {
        addStyles(`
        body { height: 3000px }
        ${OVERLAY} { overflow-y: scroll; width: 100% }
      `);
        await realClick('#open');
        const edge =
          s.hasOverlay === false ? innerWidth : rectOf(OVERLAY).right;
        await realClick([edge - 4, 20]);
        assert.deepEqual(s.calls, []);
      },
    );

    chromiumTest(
      'a tap closes it, and a swipe does not',
      async function (assert) {
        await realClick('#open');
        await touch([900, 300], [900, 400], [900, 500]);
        assert.deepEqual(s.calls, []);
        const clicked = new Promise((resolve) =>
          addEventListener('click', resolve, { once: true }),
        );
        await touch(OUTSIDE);
        await clicked;
        assert.deepEqual(s.calls, [[]]);
      },
    );
  });

module('dialog | dismissal', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

  realTest(
    'the closing click does not reach the page',
    async function (assert) {
      const s = dialogState({ open: true });
      const hit = () => assert.step('page');
      await render(
        <template>
          <button id="page" type="button" {{on "click" hit}}>Page</button>
          {{#if s.open}}<ModalDialog @onClose={{s.close}} />{{/if}}
        </template>,
      );
      await realClick('#page');
      assert.false(s.open);
      assert.verifySteps([]);
    },
  );

  realTest('a toggle button closes its own popover', async function (assert) {
    const s = dialogState();
    await render(
      <template>
        <button id="toggle" type="button" {{on "click" s.toggle}}>Menu</button>
        {{#if s.open}}
          <TetherDialog
            @target="#toggle"
            @placement="bottom"
            @hasOverlay={{false}}
            @clickOutsideToClose={{true}}
            @onClose={{s.close}}
          />
        {{/if}}
      </template>,
    );
    for (const activate of [realClick, click]) {
      await activate('#toggle');
      assert.true(s.open);
      await activate('#toggle');
      assert.false(s.open);
    }
  });

  realTest('each way of closing can be turned off', async function (assert) {
    const s = dialogState();
    await render(
      <template>
        <ModalDialog
          id="dialog"
          @onClose={{s.ignore}}
          @closeOnEscape={{false}}
          @closeOnOverlayClick={{false}}
          @clickOutsideToClose={{true}}
        />
      </template>,
    );
    await press('Escape');
    await realClick(OUTSIDE);
    assert.deepEqual(s.calls, []);
    assert.strictEqual(focusedId(), 'dialog');
  });

  module('Escape', function (hooks) {
    const s = moduleState(hooks);
    hooks.beforeEach(async function () {
      const prevent = (event) => event.preventDefault();
      await render(
        <template>
          {{! template-lint-disable require-input-label }}
          <ModalDialog @onClose={{s.ignore}}>
            <input id="text" aria-label="Text" />
            <input id="handled" aria-label="Handled" {{on "keydown" prevent}} />
            <button
              id="accordion"
              type="button"
              aria-expanded="true"
              aria-controls="panel"
            >More</button>
            <p id="panel">Panel</p>
            <button
              id="menu"
              type="button"
              aria-expanded="true"
              aria-controls="list"
            >Menu</button>
            <ul id="list" role="menu"></ul>
            <div id="native" popover>Native</div>
          </ModalDialog>
        </template>,
      );
    });

    realTest(
      'is left to a handler or a popup, but not to an accordion',
      async function (assert) {
        for (const [id, calls] of [
          ['handled', 0],
          ['menu', 0],
          ['accordion', 1],
        ]) {
          find(`#${id}`).focus();
          await press('Escape');
          assert.strictEqual(s.calls.length, calls, id);
        }
      },
    );

    realTest('closes a native popover first', async function (assert) {
      find('#native').showPopover();
      await press('Escape');
      assert.deepEqual(s.calls, []);
      await press('Escape');
      assert.deepEqual(s.calls, [[]]);
    });

    chromiumTest(
      'does not close while it ends a composition',
      async function (assert) {
        await devtools('Input.imeSetComposition', {
          text: 'に',
          selectionStart: 1,
          selectionEnd: 1,
        });
        await press('Escape');
        assert.deepEqual(s.calls, []);
      },
    );

    test('works from the test helpers', async function (assert) {
      await triggerKeyEvent(DIALOG, 'keydown', 'Escape');
      await triggerKeyEvent(document, 'keydown', 27);
      await triggerKeyEvent(document.body, 'keydown', 'Escape');
      assert.strictEqual(s.calls.length, 3);
    });
  });
});
