import { on } from '@ember/modifier';
import { find, render, settled, waitUntil } from '@ember/test-helpers';
import { Modal } from 'ember-aloft';
import styles from 'ember-aloft/styles.css?raw';
import FlashMessage from 'ember-cli-flash/components/flash-message';
import { module, test } from 'qunit';
import { press, realClick, realTest } from '../../helpers/real-input.js';
import {
  addStyles,
  change,
  frames,
  isInert,
  moduleState,
  setupDialogTest,
} from '../helpers.js';
import { isPaintedOver } from './helpers.js';

const OVERLAY = '[data-emd-overlay]';

/** ember-cli-notifications does not run on Ember 7. This has its structure, and how it is placed and enters. */
const NOTIFICATIONS = `
  .notifications { position: fixed; inset: 10px 0 auto; margin: auto; width: 80%; max-width: 400px }
  .c-notification { display: flex; position: relative; overflow: hidden; margin-bottom: 1rem; background: teal; animation: notification-show 180ms }
  @keyframes notification-show { from { opacity: 0; transform: perspective(450px) translate(0, -30px) rotateX(90deg) } }`;

const OVERLAYS = {
  'the old overlay': '',
  'the overlay of styles.css': styles,
};

const atRest = () =>
  Promise.allSettled(document.getAnimations().map((it) => it.finished));

for (const [name, overlayStyles] of Object.entries(OVERLAYS))
  module(`dialog | toasts | over ${name}`, function (hooks) {
    setupDialogTest(hooks, { fullPage: true });
    const s = moduleState(hooks, { toasts: [], late: false, tray: true });
    hooks.beforeEach(() =>
      addStyles(`${overlayStyles} ${NOTIFICATIONS}
        .box { position: fixed; top: 10px; left: 10px; z-index: 100 }`),
    );
    const OpenModal = <template>
      {{#if s.open}}
        <Modal @onClose={{s.close}} @clickOutsideToClose={{true}}>
          <button type="button">Save</button>
        </Modal>
      {{/if}}
    </template>;
    const isOver = (selector) =>
      !isInert(selector) && isPaintedOver(selector, OVERLAY);

    const BEFORE = {
      absent: { tray: false },
      empty: {},
      'showing a toast': { toasts: ['old'] },
    };
    for (const zIndex of [1060, 100])
      for (const [state, before] of Object.entries(BEFORE))
        realTest(
          `one with no role can be dismissed: its container is ${state}, at ${zIndex}`,
          async function (assert) {
            addStyles(`.notifications { z-index: ${zIndex} }`);
            Object.assign(s, before);
            const dismiss = () => (s.toasts = s.toasts.slice(0, -1));
            await render(
              <template>
                {{! template-lint-disable no-invalid-interactive }}
                <main>
                  <p id="page">Page</p>
                  {{#if s.tray}}
                    <div class="notifications">
                      {{#each s.toasts as |id|}}
                        <div class="c-notification">
                          Saved
                          <div id={{id}} {{on "click" dismiss}}>Close</div>
                        </div>
                      {{/each}}
                    </div>
                  {{/if}}
                </main>
                <OpenModal />
              </template>,
            );
            await atRest();
            await change(s, { open: true });
            await change(s, { tray: true, toasts: [...s.toasts, 'new'] });
            assert.false(isInert('#new'), 'from its first frame');
            await atRest();
            assert.true(isOver('#new'));
            await realClick('#new');
            assert.dom('#new').doesNotExist();
            assert.deepEqual([s.open, isInert('#page')], [true, true]);
            await press('Escape');
            assert.false(s.open);
            assert.dom('.notifications').hasStyle({ zIndex: `${zIndex}` });
          },
        );

    realTest("ember-cli-flash's can be dismissed", async function (assert) {
      const flash = this.owner.lookup('service:flash-messages');
      addStyles(`.flash-message { opacity: 0; transition: opacity 50ms }
        .flash-message.active { opacity: 1 }`);
      await render(
        <template>
          <main>
            <p id="page">Page</p>
            <div class="box">
              {{#each flash.queue as |message|}}
                <FlashMessage @flash={{message}} />
              {{/each}}
            </div>
          </main>
          <OpenModal />
        </template>,
      );
      flash.info('Earlier', { sticky: true });
      await change(s, { open: true });
      flash.success('Saved', { sticky: true });
      await settled();
      assert.true(isOver('.alert-success'));
      await realClick('.alert-success');
      await waitUntil(() => !find('.alert-success'));
      assert.deepEqual([s.open, isInert('#page')], [true, true]);
    });

    const HIDING = {
      'its hidden attribute': ['', '#box', 'hidden', null],
      'its class': [
        '#box:not(.on) { display: none }',
        '#box',
        'class',
        'box on',
      ],
      'a fade': [
        '#box { transition: opacity 50ms } #box:not(.on) { opacity: 0 }',
        '#box',
        'class',
        'box on',
      ],
      'a slide': [
        '#box:not([data-on]) { translate: 0 -100px }',
        '#box',
        'data-on',
        '',
      ],
      "an ancestor's class": [
        'main:not(.on) #box { visibility: hidden }',
        'main',
        'class',
        'on',
      ],
      'a class inside its container': [
        '#toast:not(.on) { display: none }',
        '#toast',
        'class',
        'on',
      ],
    };
    test.each(
      'one is usable once it is shown by',
      HIDING,
      async function (assert, [css, selector, attribute, value]) {
        addStyles(css);
        const isHidden = attribute === 'hidden';
        await render(
          <template>
            <main>
              <div id="box" class="box" hidden={{isHidden}}>
                <p id="toast"><button id="undo" type="button">Undo</button></p>
              </div>
            </main>
            <OpenModal />
          </template>,
        );
        await change(s, { open: true });
        assert.true(isInert('#undo'), 'not while it is hidden');
        if (value === null) find(selector).removeAttribute(attribute);
        else find(selector).setAttribute(attribute, value);
        await frames(1);
        assert.true(isOver('#undo'));
      },
    );

    test('one after a long list is found', async function (assert) {
      const rows = [...Array(200).keys()];
      await render(
        <template>
          <main>
            {{#each rows as |row|}}<div>{{row}}</div>{{/each}}
            <div><div class="box" hidden={{if s.late false true}}>
                <button id="undo" type="button">Undo</button>
              </div></div>
          </main>
          <OpenModal />
        </template>,
      );
      await change(s, { open: true });
      await change(s, { late: true });
      assert.true(isOver('#undo'));
    });

    test('landmarks, what is under the overlay and what was there stay page', async function (assert) {
      addStyles(
        '#low { z-index: 10 } #shell { position: fixed } #context { position: relative; z-index: 1 }',
      );
      await render(
        <template>
          <div class="box"><a id="before" href="#a">Before</a></div>
          <header class="box">
            {{#if s.late}}<a id="in-header" href="#a">New</a>{{/if}}
          </header>
          {{#if s.late}}
            <nav class="box"><a id="nav" href="#a">Home</a></nav>
            <div class="box"><nav><a id="wrapped" href="#a">Home</a></nav></div>
            <div id="low" class="box">Back to the top</div>
            <div id="context"><p id="trapped" class="box">Hint</p></div>
            <div id="shell"><p id="in-shell" class="box">Hint</p></div>
            <p id="flow">Text</p>
          {{/if}}
          <OpenModal />
        </template>,
      );
      await change(s, { open: true });
      await change(s, { late: true });
      const ids = [
        'before',
        'in-header',
        'nav',
        'wrapped',
        'low',
        'trapped',
        'in-shell',
        'flow',
      ];
      assert.deepEqual(
        ids.filter((id) => !isInert(`#${id}`)),
        [],
      );
    });
  });

module('dialog | toasts | under the overlay', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });
  const s = moduleState(hooks, { late: false });
  const Page = <template>
    <div id="panel">
      <p>Everyone who is looking at this page</p>
      {{#if s.late}}<a id="row" href="#a">Ada</a>{{/if}}
    </div>
    {{#if s.open}}<Modal />{{/if}}
  </template>;

  test.each(
    'what is new in a panel does not raise it',
    {
      'one with a background': `#panel { background: white } ${OVERLAY} { --_toast-level: 50 }`,
      "one under the app's own overlay": '',
    },
    async function (assert, css) {
      addStyles(`${css} ${OVERLAY} { z-index: 1050 }
        #panel { position: fixed; top: 0; z-index: 100 }`);
      await render(Page);
      await change(s, { open: true });
      await change(s, { late: true });
      assert.deepEqual(
        [isInert('#row'), isPaintedOver('#row', OVERLAY)],
        [true, false],
      );
    },
  );
});
