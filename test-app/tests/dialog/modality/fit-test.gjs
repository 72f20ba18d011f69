import { htmlSafe } from '@ember/template';
import { find, render, waitUntil } from '@ember/test-helpers';
import { ModalDialog } from 'ember-aloft';
import { module, test } from 'qunit';
import { chromiumTest, devtools, realTest } from '../../helpers/real-input.js';
import {
  addStyles,
  change,
  DIALOG,
  dialogState,
  frames,
  near,
  OVERLAY,
  rectOf,
  setupDialogTest,
} from '../helpers.js';
import { topmostAt, wheel } from './helpers.js';

module('dialog | a tall dialog', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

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

  test('it fits a transformed ancestor, which takes the place of the window', async function (assert) {
    addStyles(
      '#frame { height: 300px; transform: scale(0.5) } #long { height: 2000px }',
    );
    await render(
      <template>
        <div id="frame"></div>
        <ModalDialog @destinationElementId="frame"><div
            id="long"
          ></div></ModalDialog>
      </template>,
    );
    near(assert, rectOf(DIALOG).height, 150);
  });

  test('a bound style or class leaves it in view', async function (assert) {
    addStyles('#long { height: 2000px }');
    const s = dialogState({ style: 'color: red', name: 'a', modal: true });
    await render(
      <template>
        {{! template-lint-disable no-inline-styles }}
        <ModalDialog
          @modal={{s.modal}}
          style={{htmlSafe s.style}}
          class={{s.name}}
        ><div id="long"></div></ModalDialog>
      </template>,
    );
    find(DIALOG).scrollTop = 300;
    await change(s, {
      style: 'max-height: 1500px; overflow: visible',
      name: 'b',
    });
    near(assert, rectOf(DIALOG).top, 0);
    await frames();
    assert.dom(DIALOG).hasProperty('scrollTop', 300);
    await change(s, { modal: false });
    assert
      .dom(DIALOG)
      .hasAttribute('style', 'max-height: 1500px; overflow: visible;');
  });

  const PRINT = {
    'by default': '',
    "with the app's print styles": `@media print {
      ${OVERLAY}, ${DIALOG} { position: static; height: auto; transform: none } }`,
  };
  for (const [name, css] of Object.entries(PRINT))
    chromiumTest(`all of it is printed ${name}`, async function (assert) {
      addStyles(`${css} #long { height: 3500px; width: 300px }`);
      await render(
        <template>
          <ModalDialog><div id="long"></div>End</ModalDialog>
        </template>,
      );
      const { data } = await devtools('Page.printToPDF');
      assert.strictEqual(atob(data).match(/\/Type \/Page\b/g).length, 4);

      await devtools('Emulation.setEmulatedMedia', { media: 'print' });
      await frames();
      const { top, left, height } = rectOf(DIALOG);
      await devtools('Emulation.setEmulatedMedia', { media: '' });
      assert.true(top >= 0);
      assert.true(left >= 0);
      assert.true(height > 3500);
      await frames();
      near(assert, rectOf(DIALOG).height, innerHeight);
    });
});
