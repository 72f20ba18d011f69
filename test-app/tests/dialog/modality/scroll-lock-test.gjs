import { on } from '@ember/modifier';
import { find, render, waitUntil } from '@ember/test-helpers';
import { Modal, ModalDialog } from 'ember-aloft';
import { module, test } from 'qunit';
import {
  press,
  realClick,
  realTest,
  setViewport,
} from '../../helpers/real-input.js';
import {
  addStyles,
  appendToBody,
  change,
  dialogState,
  frames,
  OVERLAY,
  rectOf,
  setupDialogTest,
} from '../helpers.js';
import { loadShoelace } from '../widgets.js';
import { topmostAt, wheel } from './helpers.js';

async function scrolls() {
  scrollTo({ top: 0, behavior: 'instant' });
  await wheel([5, 300], 300);
  return waitUntil(() => scrollY, { timeout: 500 }).then(Boolean, () => false);
}

module('dialog | scroll lock', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

  const LAYOUTS = {
    'classic scrollbars': '',
    'a stable gutter': 'html { scrollbar-gutter: stable both-edges }',
    'right to left': 'html { direction: rtl }',
    'a permanent scrollbar': 'html { overflow-y: scroll }',
    'a styled scrollbar': '::-webkit-scrollbar { width: 9px }',
    'a centred body': 'body { max-width: 700px; margin: auto }',
    'a root of full size':
      'html, body { width: 100%; height: 100%; margin: 0 }',
    'a scrolling body':
      'html { overflow: hidden } body { height: 100vh; margin: 0; overflow: auto }',
  };
  for (const [name, css] of Object.entries(LAYOUTS))
    realTest(`locks without a shift: ${name}`, async function (assert) {
      const s = dialogState();
      addStyles(`${css}
        #tall { height: 3000px }
        #sticky { position: sticky; top: 0 }
        #fixed { position: fixed; left: 0; right: 0 }
        #wide { position: fixed; left: 0; width: 100%; transition: all 9s }
        #corner { position: absolute; right: 20px }
        #middle { position: fixed; left: 50%; translate: -50% }`);
      await render(
        <template>
          <div id="tall"><p id="sticky">Sticky</p><p id="fixed">Fixed</p><p
              id="wide"
            >Wide</p><p id="corner">Corner</p><p id="middle">Middle</p></div>
          {{#if s.open}}<ModalDialog
              @modal={{true}}
              @hasOverlay={{false}}
            >Hi</ModalDialog>{{/if}}
        </template>,
      );
      const { documentElement: html, body } = document;
      const styles = () => [html, body].map((it) => it.getAttribute('style'));
      const layout = () =>
        ['#tall', '#sticky', '#fixed', '#wide', '#corner', '#middle']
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

  for (const css of ['', 'html { scrollbar-gutter: stable }'])
    test(`the overlay reaches the edge of the window ${css}`, async function (assert) {
      addStyles(`${css} main { height: 3000px }`);
      await render(
        <template>
          <main></main><Modal />
        </template>,
      );
      assert.strictEqual(topmostAt([innerWidth - 2, 300]), find(OVERLAY));
    });

  realTest(
    'a page that is scrolled to its end stays there, and follows the window',
    async function (assert) {
      const s = dialogState();
      addStyles(
        'main { aspect-ratio: 0.5 } nav { position: fixed; width: 100% }',
      );
      await render(
        <template>
          <nav></nav><main></main>{{#if s.open}}<Modal />{{/if}}
        </template>,
      );
      scrollTo(0, 9000);
      const before = scrollY;
      await change(s, { open: true });
      assert.strictEqual(scrollY, before);

      await setViewport(900, 600);
      await frames();
      const widths = () => ['nav', 'main'].map((it) => rectOf(it).width);
      const locked = widths();
      await change(s, { open: false });
      assert.deepEqual(locked, widths());
    },
  );

  realTest('it needs none of our stylesheets', async function (assert) {
    document.adoptedStyleSheets = [];
    addStyles('body { height: 3000px; overflow: visible !important }');
    await render(<template><Modal /></template>);
    assert.false(await scrolls());
  });
});

module('dialog | scroll lock | beside another', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });
  const s = dialogState();
  hooks.beforeEach(async function () {
    s.open = false;
    addStyles('main { height: 3000px }');
    await render(
      <template>
        <main></main>
        <div class="modal" tabindex="-1"><div class="modal-dialog"><div
              class="modal-content"
            >
              <button
                id="next"
                type="button"
                data-bs-dismiss="modal"
                {{on "click" s.show}}
              >Next</button>
            </div></div></div>
        {{#if s.open}}<Modal @onClose={{s.close}}>Ours</Modal>{{/if}}
      </template>,
    );
  });

  async function bootstrapModal() {
    addStyles(
      (await import('bootstrap/dist/css/bootstrap.css?inline')).default,
    );
    return new (await import('bootstrap')).Modal(find('.modal'));
  }

  /** A lock that saves the inline styles of `element`, and puts them back. */
  const saving = (element, css) => () => {
    let saved;
    return {
      show() {
        saved = element.style.cssText;
        element.style.cssText += css(
          innerWidth - document.documentElement.clientWidth,
        );
      },
      hide: () => (element.style.cssText = saved),
    };
  };
  const padded = (bar) => `overflow: hidden; padding-right: ${bar}px`;

  const LOCKS = {
    Bootstrap: bootstrapModal,
    async Shoelace() {
      await loadShoelace();
      await import('@shoelace-style/shoelace/dist/components/dialog/dialog.js');
      const dialog = appendToBody('<sl-dialog no-header>Theirs</sl-dialog>');
      await dialog.updateComplete;
      return dialog;
    },
    'one on body': saving(document.body, padded),
    'one on html': saving(document.documentElement, padded),
  };
  const ORDERS = [
    'show open hide close',
    'show open close hide',
    'open show hide close',
    'open show close hide',
  ];
  for (const [name, create] of Object.entries(LOCKS))
    for (const order of ORDERS)
      realTest(`${name}: ${order}`, async function (assert) {
        const other = await create();
        const { width } = rectOf('main');
        const steps = order.split(' ');
        for (const step of steps) {
          if (/show|hide/.test(step)) await other[step]();
          else s.open = step === 'open';
          await frames();
          assert.strictEqual(
            rectOf('main').width,
            width,
            `width after ${step}`,
          );
          if (steps.indexOf(step) > 1)
            assert.strictEqual(
              await scrolls(),
              step === steps[3],
              `scrolling after ${step}`,
            );
        }
      });

  realTest('a Bootstrap modal hands over to ours', async function (assert) {
    find('.modal').classList.add('fade');
    const modal = await bootstrapModal();
    const event = (type) =>
      new Promise((resolve) => find('.modal').addEventListener(type, resolve));
    const { width } = rectOf('main');
    modal.show();
    await event('shown.bs.modal');
    await Promise.all([event('hidden.bs.modal'), realClick('#next')]);
    assert.deepEqual([await scrolls(), rectOf('main').width], [false, width]);
    await press('Escape');
    assert.deepEqual([await scrolls(), rectOf('main').width], [true, width]);
  });
});
