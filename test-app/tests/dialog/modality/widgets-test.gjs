import { waitUntil } from '@ember/test-helpers';
import { Modal } from 'ember-aloft';
import appearance from 'ember-aloft/ember-modal-appearance.css?inline';
import structure from 'ember-aloft/ember-modal-structure.css?inline';
import { module } from 'qunit';
import { press, realClick, realTest, type } from '../../helpers/real-input.js';
import { addStyles, change, frames, isInert, moduleState } from '../helpers.js';
import { airDatepicker, jqueryDatepicker, loadEditor } from '../widgets.js';
import { setupAppInBody } from './helpers.js';

const one = (selector) => document.querySelector(selector);

/** Waits for an element to be there and at rest, and clicks it. */
async function clickWhenStill(selector) {
  await waitUntil(() => one(selector), { timeout: 5000 });
  await frames();
  await Promise.allSettled(document.getAnimations().map((it) => it.finished));
  await realClick(selector);
}

module("dialog | other libraries' popups", function (hooks) {
  const start = setupAppInBody(hooks);
  const s = moduleState(hooks);
  let sheets;
  hooks.beforeEach(async function () {
    sheets = [...document.adoptedStyleSheets];
    addStyles(`${structure} ${appearance} #qunit-fixture { display: none }`);
    await start(
      <template>
        <main><input id="page" aria-label="Page" /></main>
        {{#if s.open}}
          <Modal @onClose={{s.close}} @clickOutsideToClose={{true}}>
            <button type="button">First</button>
            <input id="field" aria-label="Field" />
            <textarea id="text" aria-label="Text"></textarea>
          </Modal>
        {{/if}}
      </template>,
    );
  });
  hooks.afterEach(function (assert) {
    assert.deepEqual([s.open, isInert('#page')], [true, true], 'still modal');
    document.adoptedStyleSheets = sheets;
  });

  realTest('Notyf: a second toast can be dismissed', async function (assert) {
    addStyles((await import('notyf/notyf.min.css?inline')).default);
    const { Notyf } = await import('notyf');
    const notyf = new Notyf({ duration: 0, dismissible: true });
    notyf.error('First');
    await frames();
    await Promise.allSettled(document.getAnimations().map((it) => it.finished));
    await change(s, { open: true });
    notyf.success('Second').on('dismiss', () => assert.step('dismissed'));
    await clickWhenStill('.notyf__toast--success .notyf__dismiss-btn');
    assert.verifySteps(['dismissed']);
    assert.false(isInert('.notyf-announcer'));
    for (const part of ['.notyf', '.notyf-announcer']) one(part).remove();
  });

  for (const isShowing of [false, true])
    realTest(
      `jQuery UI: the shared calendar, ${isShowing ? 'showing' : 'hidden'} as the modal opens`,
      async function (assert) {
        const $ = await jqueryDatepicker('#page');
        $.fx.off = true;
        await realClick('#page');
        if (!isShowing) await realClick('#ui-datepicker-div td a');
        await change(s, { open: true });
        await jqueryDatepicker('#field');
        await realClick('#field');
        await realClick('#ui-datepicker-div td a');
        assert.true(one('#field').value.includes('/01/'));
        $('#page, #field').datepicker('destroy');
      },
    );

  realTest('Air Datepicker: a day can be picked', async function (assert) {
    await change(s, { open: true });
    const picker = await airDatepicker('#field', { dateFormat: 'd' });
    await realClick('#field');
    await waitUntil(() => one('.air-datepicker.-active-'));
    await clickWhenStill('.air-datepicker-cell[data-date="15"]');
    await waitUntil(() => one('#field').value);
    assert.strictEqual(one('#field').value, '15');
    picker.destroy();
  });

  realTest(
    'TinyMCE: its menus and its own dialog work',
    async function (assert) {
      await change(s, { open: true });
      const editor = await loadEditor('#text', { toolbar: 'blocks' });
      await clickWhenStill('.tox-tbtn--select');
      await clickWhenStill('.tox-collection__item h1');
      assert.true(editor.getContent().startsWith('<h1>'));

      const items = [{ type: 'input', name: 'url', label: 'URL' }];
      const dialog = editor.windowManager.open({
        title: 'Link',
        body: { type: 'panel', items },
      });
      await clickWhenStill('.tox-dialog input');
      await type('x');
      assert.deepEqual(dialog.getData(), { url: 'x' });
      await press('Escape');
      assert.strictEqual(one('.tox-dialog'), null);
      editor.remove();
    },
  );

  realTest('Shoelace: a toast can be closed', async function (assert) {
    await import('@shoelace-style/shoelace/dist/components/alert/alert.js');
    addStyles(
      (await import('@shoelace-style/shoelace/dist/themes/light.css?inline'))
        .default,
    );
    await change(s, { open: true });
    const alert = document.body.appendChild(document.createElement('sl-alert'));
    Object.assign(alert, { closable: true, textContent: 'Saved' });
    const gone = alert.toast();
    await new Promise((resolve) =>
      alert.addEventListener('sl-after-show', resolve),
    );
    await realClick(alert.shadowRoot.querySelector('sl-icon-button'));
    await gone;
    assert.false(alert.isConnected);
  });
});
