import { find, render, settled } from '@ember/test-helpers';
import { EmberWormhole, Modal, ModalDialog } from 'ember-aloft';
import { module, test } from 'qunit';
import {
  addStyles,
  appendToBody,
  change,
  DIALOG,
  dialogState,
  frames,
  isInert,
  moduleState,
  setupDialogTest,
} from '../helpers.js';
import { isUsable, setupAppInBody } from './helpers.js';

const FIXED = '.fixed { position: fixed; top: 0; z-index: 99 }';

const Nav = <template>
  <nav class="fixed"><ul><li><a id={{@id}} href="#a">Home</a></li></ul></nav>
</template>;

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

  test('stays inert whatever the app binds, and keeps the latest value', async function (assert) {
    const s = dialogState({ a: true, b: false });
    await render(
      <template>
        <p id="a" inert={{s.a}}>A</p><p id="b" inert={{s.b}}>B</p>
        {{#if s.open}}<Modal />{{/if}}
      </template>,
    );
    await change(s, { open: true });
    await change(s, { a: false, b: true });
    assert.deepEqual(['#a', '#b'].map(isInert), [true, true]);
    await change(s, { open: false });
    assert.deepEqual(['#a', '#b'].map(isInert), [false, true]);
  });

  test('a live region stays usable only if it is a message', async function (assert) {
    addStyles(
      `${FIXED} #shell { position: fixed; inset: 0 } #boxless { display: contents }`,
    );
    await render(
      <template>
        <main aria-live="polite"><p id="main">Text</p><p
            id="status"
            role="status"
          >Saved</p></main>
        <div aria-live="polite"><a id="results" href="#r">Result</a></div>
        <div id="boxless" aria-live="polite"><p><a
              id="more"
              href="#m"
            >More</a></p></div>
        <div id="shell"><div role="log"><a
              id="log"
              href="#l"
            >Line</a></div></div>
        <div class="fixed"><div role="alert"><a
              id="toast"
              href="#u"
            >Undo</a></div></div>
        <Modal />
      </template>,
    );
    const ids = ['#main', '#status', '#results', '#more', '#log', '#toast'];
    assert.deepEqual(
      ids.filter((id) => !isInert(id)),
      ['#status', '#toast'],
    );
  });
});

for (const inBody of [true, false])
  module(
    `dialog | page or popup | app in ${inBody ? 'body' : 'an element'}`,
    function (hooks) {
      if (!inBody) setupDialogTest(hooks, { fullPage: true });
      const start = inBody ? setupAppInBody(hooks) : render;
      hooks.beforeEach(() => addStyles(FIXED));
      hooks.afterEach(() =>
        document.querySelectorAll('.extra').forEach((it) => it.remove()),
      );

      const s = moduleState(hooks, { rows: [], late: false });

      // In `body`, this depends on the renderer's private `_roots`.
      test('a nav bar that the templates render is page, whenever it shows', async function (assert) {
        await start(
          <template>
            {{#if s.late}}<Nav @id="first" />{{/if}}
            <div hidden={{if s.late false true}}><Nav @id="hidden" /></div>
            <div>{{#if s.late}}<Nav @id="deep" />{{/if}}</div>
            <div><p>Text</p>{{#each s.rows as |id|}}<Nav
                  @id={{id}}
                />{{/each}}</div>
            {{#if s.late}}<EmberWormhole @to="outlet"><Nav
                  @id="sent"
                /></EmberWormhole>{{/if}}
            {{#if s.open}}<Modal />{{/if}}
            {{#if s.late}}<Nav @id="last" />{{/if}}
          </template>,
        );
        appendToBody('<div id="outlet"></div>');
        await change(s, { open: true });
        await change(s, { late: true, rows: ['one'] });
        await change(s, { rows: ['one', 'two'] });
        const ids = [
          '#first',
          '#hidden',
          '#deep',
          '#one',
          '#two',
          '#sent',
          '#last',
        ];
        assert.deepEqual(ids.filter(isUsable), []);
      });

      test('a menu that the templates show later is a popup, by its role', async function (assert) {
        await start(
          <template>
            <div role="dialog" class="fixed"><input
                id="early"
                aria-label="Early"
              /></div>
            <div>
              {{#if s.late}}
                <div role="menu" class="fixed"><a
                    id="item"
                    role="menuitem"
                    href="#a"
                  >Copy</a></div>
                <Nav @id="nav" />
                <div role="listbox" id="list" tabindex="0" aria-label="List">In
                  the flow</div>
              {{/if}}
            </div>
            {{#if s.open}}<Modal />{{/if}}
          </template>,
        );
        await change(s, { open: true });
        await change(s, { late: true });
        assert.deepEqual(
          ['#early', '#item', '#nav', '#list'].filter(isUsable),
          ['#item'],
        );
      });

      test("a browser extension's popup may wait beside body", async function (assert) {
        await start(<template>{{#if s.open}}<Modal />{{/if}}</template>);
        const popup = appendToBody('<input id="popup" class="fixed" hidden>');
        document.documentElement.append(popup);
        await change(s, { open: true });
        popup.hidden = false;
        assert.true(isUsable('#popup'));
        popup.remove();
      });

      const HIDDEN = [
        'display: none',
        'visibility: hidden',
        'opacity: 0',
        'top: -9999px',
        'top: 100vh',
        'height: 0; overflow: hidden',
      ];
      test.each(
        'what waits hidden is judged when it shows',
        HIDDEN,
        async function (assert, css) {
          await start(<template>{{#if s.open}}<Modal />{{/if}}</template>);
          const popup = appendToBody(
            `<div class="fixed" style="${css}"><div><input id="popup"></div></div>`,
          );
          const section = appendToBody(
            '<div hidden><input id="section"></div>',
          );
          await change(s, { open: true });
          popup.style.cssText = '';
          assert.true(isUsable('#popup'), 'at once');
          section.hidden = false;
          await frames(1);
          assert.deepEqual(['#popup', '#section'].map(isUsable), [true, false]);
        },
      );

      test('what has been showing all along is page', async function (assert) {
        await start(<template>{{#if s.open}}<Modal />{{/if}}</template>);
        const banner = appendToBody(
          '<div class="fixed"><input id="banner"></div>',
        );
        appendToBody(
          '<a id="skip" href="#a" style="position: absolute; left: -999px">Skip</a>',
        );
        await change(s, { open: true });
        assert.deepEqual(['#banner', '#skip'].filter(isUsable), []);
        for (const hidden of [true, false]) {
          banner.hidden = hidden;
          await frames(1);
        }
        assert.true(isUsable('#banner'), 'until it hides and shows again');
      });

      test('what a script adds is a popup if it floats over the page', async function (assert) {
        await start(
          <template>
            <main><p>Text</p><div id="map"></div></main>{{#if s.open}}<Modal
              />{{/if}}
          </template>,
        );
        addStyles(
          '#map { position: relative } #marker, #late.up { position: absolute }',
        );
        await change(s, { open: true });
        const add = (to, markup) =>
          document.querySelector(to).insertAdjacentHTML('beforeend', markup);
        add('main', '<input id="deep" class="fixed">');
        add('#map', '<input id="marker">');
        document.body.insertAdjacentHTML(
          'afterbegin',
          '<input id="prepended" class="fixed extra">',
        );
        appendToBody(
          '<div><div><input id="wrapped" class="fixed"></div></div>',
        );
        const late = appendToBody('<input id="late">');
        await frames(1);
        const ids = ['#deep', '#marker', '#prepended', '#wrapped', '#late'];
        assert.deepEqual(ids.filter(isUsable), [
          '#deep',
          '#prepended',
          '#wrapped',
        ]);
        late.classList.add('up');
        await settled();
        await frames(1);
        assert.true(isUsable('#late'), 'one that is positioned later');
      });
    },
  );
