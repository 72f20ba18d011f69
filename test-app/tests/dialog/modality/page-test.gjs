import {
  clearRender,
  find,
  render,
  settled,
  waitUntil,
} from '@ember/test-helpers';
import { ModalDialog, TetherDialog } from 'ember-aloft';
import { module, test } from 'qunit';
import {
  device,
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
  focusedId,
  frames,
  isInert,
  near,
  OVERLAY,
  rectOf,
  setupDialogTest,
} from '../helpers.js';

async function wheel(at, distance) {
  await hover(at);
  await device('mouse', 'wheel', 0, distance);
  await frames(10);
}

const topmostAt = (target) => document.elementFromPoint(...pointOf(target));

module('dialog | the page', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

  test('is inert, and gets back exactly what it had', async function (assert) {
    const s = dialogState();
    await render(
      <template>
        <main><p id="text">Text</p><p id="live" aria-live="polite"></p></main>
        <aside id="was" inert="inert">Inert already</aside>
        <p id="becomes">Inert later</p>
        {{#if s.open}}<ModalDialog />{{/if}}
      </template>,
    );
    const inert = () =>
      [...document.querySelectorAll('[inert]')].map(({ id }) => id);
    await change(s, { open: true });
    assert.deepEqual(['#text', '#live', DIALOG].map(isInert), [
      true,
      false,
      false,
    ]);
    find('#becomes').inert = true;
    await change(s, { open: false });
    assert.deepEqual(inert(), ['was', 'becomes']);
    assert.dom('#was').hasAttribute('inert', 'inert');
  });

  const LAYOUTS = {
    'classic scrollbars': '',
    'a stable gutter': 'html { scrollbar-gutter: stable both-edges }',
    'right to left': 'html { direction: rtl }',
    'a permanent scrollbar': 'html { overflow-y: scroll }',
    'a styled scrollbar': '::-webkit-scrollbar { width: 9px }',
    'a scrolling body':
      'html { overflow: hidden } body { height: 100vh; margin: 0; overflow: auto }',
  };
  for (const [name, css] of Object.entries(LAYOUTS))
    realTest(`is locked without a shift: ${name}`, async function (assert) {
      const s = dialogState();
      addStyles(`${css}
        #tall { height: 3000px }
        #sticky { position: sticky; top: 0 }
        #fixed { position: fixed; left: 0; right: 0 }`);
      await render(
        <template>
          <div id="tall"><p id="sticky">Sticky</p><p id="fixed">Fixed</p></div>
          {{#if s.open}}<ModalDialog
              @modal={{true}}
              @hasOverlay={{false}}
            >Hi</ModalDialog>{{/if}}
        </template>,
      );
      const { documentElement: html, body } = document;
      const styles = () => [html, body].map((it) => it.getAttribute('style'));
      const layout = () =>
        ['#tall', '#sticky', '#fixed']
          .map(rectOf)
          .map(({ x, y, width }) => [x, y, width]);
      html.scrollTop = body.scrollTop = 200;
      await frames();
      const before = [layout(), styles()];

      await change(s, { open: true });
      await wheel([300, 300], 300);
      await press('PageDown');
      await frames();
      assert.deepEqual(layout(), before[0]);

      await change(s, { open: false });
      assert.deepEqual([layout(), styles()], before);
      await wheel([300, 300], 5000);
      await waitUntil(() => rectOf('#tall').bottom <= innerHeight + 1, {
        timeout: 5000,
      });
    });

  const TALL = {
    centred: [{}, ''],
    'beside its overlay': [{ position: 'sibling' }, ''],
    'placed by the app': [
      { side: 'none' },
      `${DIALOG} { top: 100px; left: 100px }`,
    ],
    tethered: [{ tether: '#target' }, ''],
    'tethered to the viewport': [{ tether: 'viewport' }, ''],
  };
  for (const [name, [s, css]] of Object.entries(TALL))
    realTest(
      `a tall dialog scrolls to both ends: ${name}`,
      async function (assert) {
        addStyles(`${css} #long { height: 2000px } #target { margin: 300px }`);
        await render(
          <template>
            <p id="target">Target</p>
            <ModalDialog
              @overlayPosition={{s.position}}
              @targetAttachment={{s.side}}
              @tetherTarget={{s.tether}}
              @translucentOverlay={{true}}
            >
              <h2 id="start">Start</h2><div id="long"></div><button
                id="end"
                type="button"
              >End</button>
            </ModalDialog>
          </template>,
        );
        await frames(6);
        assert.strictEqual(topmostAt('#start')?.id, 'start');
        await wheel(DIALOG, 5000);
        await waitUntil(() => topmostAt('#end')?.id === 'end', {
          timeout: 5000,
        }).catch(() => {});
        for (let turn = 0; turn < 5 && topmostAt('#end')?.id !== 'end'; turn++)
          await wheel(DIALOG, 5000);
        assert.strictEqual(topmostAt('#end')?.id, 'end');
      },
    );

  test('a dialog scrolls only while it is too tall, and otherwise clips nothing', async function (assert) {
    addStyles('#badge { position: absolute; bottom: -60px; right: -60px }');
    await render(
      <template>
        <ModalDialog><div id="content">Text</div><b
            id="badge"
          >Badge</b></ModalDialog>
      </template>,
    );
    assert.strictEqual(topmostAt('#badge').id, 'badge');
    find('#content').style.height = '2000px';
    await frames();
    near(assert, rectOf(DIALOG).height, document.documentElement.clientHeight);
    find('#content').style.height = '';
    await frames();
    assert.strictEqual(topmostAt('#badge').id, 'badge');
  });

  test('a dialog that its overlay scrolls is left at its height', async function (assert) {
    addStyles(
      `${OVERLAY} { overflow: auto } ${DIALOG} { position: absolute; height: 2000px }`,
    );
    await render(<template><ModalDialog @targetAttachment="none" /></template>);
    assert.dom(DIALOG).hasStyle({ height: '2000px' });
  });
});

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
});
