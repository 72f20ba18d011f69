import { htmlSafe } from '@ember/template';
import { clearRender, find, render, settled } from '@ember/test-helpers';
import { ModalDialog, TetherDialog } from 'ember-aloft';
import { module, test } from 'qunit';
import {
  pointOf,
  press,
  realClick,
  realTest,
} from '../../helpers/real-input.js';
import {
  change,
  dialogState,
  focusedId,
  isInert,
  setupDialogTest,
} from '../helpers.js';

module('dialog | stacking', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

  const paintedAt = (target) =>
    document
      .elementsFromPoint(...pointOf(target))
      .flatMap(({ className }) => className.match(/\b[ab]-\w+/) ?? [])
      .join(' ');

  // These are not modal, because hit testing skips whatever is inert.
  const POSITIONS = ['parent', 'sibling'].flatMap((a) =>
    ['parent', 'sibling'].map((b) => [a, b]),
  );
  test.each(
    'paints in opening order',
    POSITIONS,
    async function (assert, [first, second]) {
      const [a, b] = [dialogState(), dialogState()];
      await render(
        <template>
          <div id="early"></div><div id="late"></div>
          {{#if b.open}}
            <ModalDialog
              class="b-box"
              @modal={{false}}
              @overlayClass="b-overlay"
              @overlayPosition={{second}}
              @destinationElementId={{b.to}}
            >B</ModalDialog>
          {{/if}}
          {{#if a.open}}
            <ModalDialog
              class="a-box"
              @modal={{false}}
              @overlayClass="a-overlay"
              @overlayPosition={{first}}
              @destinationElementId="late"
            >A</ModalDialog>
          {{/if}}
        </template>,
      );
      await change(a, { open: true });
      for (const to of ['late', 'early']) {
        await change(b, { open: true, to });
        assert.strictEqual(
          paintedAt('.b-box'),
          'b-box b-overlay a-box a-overlay',
          to,
        );
        await change(b, { open: false });
      }
    },
  );

  realTest(
    'nested dialogs that open together close from the top',
    async function (assert) {
      const [a, b] = [dialogState({ open: true }), dialogState({ open: true })];
      await render(
        <template>
          <p id="page">Page</p>
          {{#if a.open}}
            <ModalDialog @onClose={{a.close}} @clickOutsideToClose={{true}}>
              <button id="a" type="button">A</button>
              {{#if b.open}}
                <ModalDialog @onClose={{b.close}}>
                  <button id="b" type="button">B</button>
                  <TetherDialog
                    @target="#b"
                    @placement="top"
                  >Tooltip</TetherDialog>
                </ModalDialog>
              {{/if}}
            </ModalDialog>
          {{/if}}
        </template>,
      );
      assert.strictEqual(focusedId(), 'b');
      assert.deepEqual(['#page', '#a', '#b'].map(isInert), [true, true, false]);
      await press('Escape');
      assert.deepEqual([a.open, b.open, focusedId()], [true, false, 'a']);
      assert.deepEqual(['#page', '#a'].map(isInert), [true, false]);
      await change(b, { open: true });
      await realClick([5, 5]);
      assert.deepEqual([a.open, b.open, focusedId()], [true, false, 'a']);
    },
  );

  test('closing out of order, or all at once, releases everything', async function (assert) {
    const [a, b] = [dialogState(), dialogState()];
    await render(
      <template>
        <button id="page" type="button">Page</button>
        {{#if a.open}}<ModalDialog id="a" />{{/if}}
        {{#if b.open}}<ModalDialog id="b" />{{/if}}
      </template>,
    );
    const isHeld = () => [
      !!document.querySelector('[inert]'),
      getComputedStyle(document.body).overflow === 'hidden',
    ];
    find('#page').focus();
    await change(a, { open: true });
    await change(b, { open: true });
    await change(a, { open: false });
    assert.deepEqual([...isHeld(), focusedId()], [true, true, 'b']);
    await change(b, { open: false });
    assert.deepEqual([...isHeld(), focusedId()], [false, false, 'page']);

    a.open = b.open = true;
    await settled();
    await clearRender();
    assert.deepEqual(isHeld(), [false, false]);
  });

  test('a bound style or class leaves the order alone', async function (assert) {
    const s = dialogState({ lower: 'z-index: 60', upper: 'color: red' });
    await render(
      <template>
        {{! template-lint-disable no-inline-styles }}
        <ModalDialog
          id="lower"
          @overlayPosition="sibling"
          style={{htmlSafe s.lower}}
        />
        {{#if s.second}}
          <ModalDialog
            id="upper"
            @overlayPosition="sibling"
            style={{htmlSafe s.upper}}
          />
        {{/if}}
      </template>,
    );
    const levels = () =>
      ['#lower', '#upper'].map((id) => getComputedStyle(find(id)).zIndex);
    await change(s, { second: true });
    await change(s, { upper: 'color: blue' });
    assert.deepEqual(levels(), ['60', '60']);
    assert.dom('#upper').hasStyle({ color: 'rgb(0, 0, 255)' });
    await change(s, { lower: 'z-index: 80' });
    assert.deepEqual(levels(), ['80', '80']);
    await change(s, { upper: 'z-index: 70' });
    assert.deepEqual(levels(), ['80', '80']);
    await change(s, { lower: '' });
    assert.deepEqual(levels(), ['51', '70']);
  });
});
