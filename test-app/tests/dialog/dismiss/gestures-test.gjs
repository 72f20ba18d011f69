import { on } from '@ember/modifier';
import { schedule } from '@ember/runloop';
import { click, find, render, settled } from '@ember/test-helpers';
import { EmberTether, ModalDialog, tether } from 'ember-aloft';
import { module, test } from 'qunit';
import {
  chromiumTest,
  device,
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
  focusedId,
  frames,
  isInert,
  near,
  rectOf,
  setupDialogTest,
} from '../helpers.js';

module('dialog | gestures and layout', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

  realTest(
    'the gesture that opens a modal does not act on it',
    async function (assert) {
      const s = dialogState();
      const remove = () => assert.step('deleted');
      await render(
        <template>
          {{! template-lint-disable no-pointer-down-event-binding require-input-label }}
          <button
            id="press"
            type="button"
            {{on "mousedown" s.show}}
          >Press</button>
          <input id="field" {{on "keydown" s.show}} />
          {{#if s.open}}
            <ModalDialog @onClose={{s.close}}>
              <button
                id="delete"
                type="button"
                {{on "click" remove}}
              >Delete</button>
            </ModalDialog>
          {{/if}}
        </template>,
      );
      const gestures = [
        () => realClick('#press'),
        () => [find('#field').focus(), press('Enter')][1],
      ];
      for (const gesture of gestures) {
        await change(s, { open: false });
        await gesture();
        await frames();
        assert.strictEqual(focusedId(), 'delete', String(gesture));
      }
      assert.verifySteps([]);
      await press('Enter');
      assert.verifySteps(['deleted']);
    },
  );

  // Firefox's driver reports each half as a single click.
  chromiumTest(
    'a double click on the opener leaves it open',
    async function (assert) {
      const s = dialogState();
      await render(
        <template>
          <button type="button" {{on "click" s.show}}>Open</button>
          {{#if s.open}}<ModalDialog @onClose={{s.close}} />{{/if}}
        </template>,
      );
      await device('mouse', 'dblclick', ...pointOf('button'));
      assert.true(s.open);
    },
  );

  test('an outside click counts even when its propagation is stopped', async function (assert) {
    const s = dialogState();
    const stop = (event) => event.stopPropagation();
    await render(
      <template>
        <button type="button" {{on "click" stop}}>Page</button>
        <ModalDialog
          @hasOverlay={{false}}
          @clickOutsideToClose={{true}}
          @onClose={{s.ignore}}
        />
      </template>,
    );
    await click('button');
    assert.deepEqual(s.calls, [[]]);
  });

  realTest('Escape works from a frame in the dialog', async function (assert) {
    const s = dialogState();
    await render(
      <template>
        <ModalDialog @onClose={{s.ignore}}>
          <button type="button">First</button><iframe title="Editor"></iframe>
        </ModalDialog>
      </template>,
    );
    await frames();
    await realClick('iframe');
    await frames();
    assert.dom('iframe').isFocused();
    await press('Escape');
    assert.deepEqual(s.calls, [[]]);
  });

  test('what a modal tethers elsewhere paints above it', async function (assert) {
    const s = dialogState({ open: true });
    await render(
      <template>
        <ModalDialog>
          <p id="target">Target</p>
          {{#if s.open}}
            <EmberTether
              @target="#target"
              @attachment="top left"
              id="menu"
            >Menu</EmberTether>
          {{/if}}
        </ModalDialog>
      </template>,
    );
    const topmost = () => document.elementFromPoint(...pointOf('#menu')).id;
    assert.strictEqual(topmost(), 'menu');
    await change(s, { open: false });
    await change(s, { open: true });
    assert.strictEqual(topmost(), 'menu', 'also when it comes later');
  });

  test('a menu in the top layer gives way to a later modal', async function (assert) {
    addStyles('#clip { overflow: hidden; scale: 1; margin: 100px }');
    const s = dialogState();
    await render(
      <template>
        <div id="clip">
          <button id="target" type="button">Menu</button>
          <p id="menu" {{tether "#target" placement="bottom-start"}}>Item</p>
        </div>
        {{#if s.open}}<ModalDialog />{{/if}}
      </template>,
    );
    const top = rectOf('#menu').top;
    for (const open of [false, true, false]) {
      await change(s, { open });
      assert.strictEqual(find('#menu').matches(':popover-open'), !open);
      near(assert, rectOf('#menu').top, top);
    }
  });

  test('the app may focus the page in `afterRender` as it closes a modal', async function (assert) {
    const s = dialogState();
    await render(
      <template>
        <button id="opener" type="button" {{on "click" s.show}}>Open</button>
        <button id="other" type="button">Other</button>
        {{#if s.open}}<ModalDialog />{{/if}}
      </template>,
    );
    await click('#opener');
    s.close();
    // eslint-disable-next-line ember/no-runloop -- as older apps do
    schedule('afterRender', () => find('#other').focus());
    await settled();
    assert.strictEqual(focusedId(), 'other');
  });

  test('an empty element that fills with page becomes inert', async function (assert) {
    const s = dialogState();
    await render(
      <template>
        <div>{{#if s.loaded}}<p id="page">Loaded</p>{{/if}}</div>
        <ModalDialog />
      </template>,
    );
    await change(s, { loaded: true });
    assert.true(isInert('#page'));
  });

  test('a modal wider than the viewport can be scrolled to both ends', async function (assert) {
    addStyles('#wide { width: 5000px }');
    await render(
      <template>
        <ModalDialog><p id="wide">Wide</p></ModalDialog>
      </template>,
    );
    assert.true(rectOf('#wide').left >= 0);
    find(DIALOG).scrollLeft = 5000;
    assert.true(rectOf('#wide').right <= innerWidth);
  });
});
