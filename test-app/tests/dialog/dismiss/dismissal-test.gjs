import { on } from '@ember/modifier';
import { click, find, render } from '@ember/test-helpers';
import { EmberWormhole, ModalDialog, TetherDialog } from 'ember-aloft';
import { module } from 'qunit';
import {
  chromiumTest,
  device,
  devtools,
  hover,
  otherButtonTest,
  pointOf,
  press,
  realClick,
  realTest,
} from '../../helpers/real-input.js';
import {
  addStyles,
  change,
  moduleState,
  OVERLAY,
  rectOf,
  setupDialogTest,
} from '../helpers.js';

const OUTSIDE = [900, 700];

async function drag(from, to) {
  // Selected text would start a drag and drop, which WebKit's driver never ends.
  getSelection().removeAllRanges();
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
      'drags and clicks on its own content do not close it',
      async function (assert) {
        await realClick('#open');
        const gestures = [
          () => drag(pointOf('#text'), OUTSIDE),
          () => drag(OUTSIDE, pointOf('#relay')),
          () => realClick('#remove'),
          () => realClick('#relay'),
          () => realClick('#far'),
          () => realClick('#tip'),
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

    otherButtonTest(
      'the other buttons do not close it',
      async function (assert) {
        await realClick('#open');
        addEventListener('contextmenu', (event) => event.preventDefault(), {
          once: true,
        });
        for (const button of ['middle', 'right'])
          await realClick(OUTSIDE, { button });
        assert.deepEqual(s.calls, []);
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
