import { on } from '@ember/modifier';
import { click, find, render } from '@ember/test-helpers';
import { EmberWormhole, Modal } from 'ember-aloft';
import { module } from 'qunit';
import { press, realClick, realTest } from '../../helpers/real-input.js';
import { change, focusedId, moduleState, setupDialogTest } from '../helpers.js';
import { bootstrapMenu, html } from '../widgets.js';
import { B } from './helpers.gjs';

module('dialog | an opener that is hidden or gone', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

  const s = moduleState(hooks, { row: true });
  const openMenu = () => (s.menu = true);
  const choose = () => Object.assign(s, { menu: false, open: true });
  const Dialog = <template>
    {{#if s.open}}<Modal @onClose={{s.close}}><B @id="ok" /></Modal>{{/if}}
  </template>;
  const Items = <template>
    <B @id="one" /><B @id="item" {{on "click" choose}} />
  </template>;

  const MENUS = {
    hidden: <template>
      <div hidden={{if s.menu false true}}><Items /></div>
    </template>,
    removed: <template>{{#if s.menu}}<Items />{{/if}}</template>,
    wormholed: <template>
      {{#if s.menu}}<EmberWormhole @to="far"><p><Items
            /></p></EmberWormhole>{{/if}}
    </template>,
    'made of plain elements': <template>
      {{! template-lint-disable no-invalid-interactive }}
      {{#if s.menu}}<ul><li
            id="item"
            {{on "click" choose}}
          >Item</li></ul>{{/if}}
    </template>,
  };
  realTest.each(
    "goes to the menu's button",
    MENUS,
    async function (assert, Menu) {
      await render(
        <template>
          <main tabindex="-1"><B @id="first" /><B
              @id="menu"
              {{on "click" openMenu}}
            /><B @id="last" /><Menu /></main>
          <div id="far"></div><Dialog />
        </template>,
      );
      for (const activate of [realClick, click]) {
        for (const target of ['#first', '#menu', '#item'])
          await activate(target);
        assert.strictEqual(focusedId(), 'ok');
        await press('Escape');
        assert.strictEqual(focusedId(), 'menu');
      }
    },
  );

  realTest("goes to the button of Bootstrap's menu", async function (assert) {
    const markup = await bootstrapMenu();
    const onClick = ({ target }) => target.id === 'item' && s.show();
    await render(
      <template>
        {{! template-lint-disable no-invalid-interactive }}
        <div {{html markup}} {{on "click" onClick}}></div><Dialog />
      </template>,
    );
    find('#menu').focus();
    for (const key of ['Enter', 'ArrowDown', 'ArrowDown', 'Enter'])
      await press(key);
    assert.strictEqual(focusedId(), 'ok');
    await press('Escape');
    assert.strictEqual(focusedId(), 'menu');
  });

  realTest(
    "goes to the list when the menu's row is deleted",
    async function (assert) {
      const Menu = MENUS.wormholed;
      await render(
        <template>
          <B @id="search" />
          <ul>{{#if s.row}}<li><B @id="menu" {{on "click" openMenu}} /><Menu
                /></li>{{/if}}<li><B @id="next" /></li></ul>
          <div id="far"></div><Dialog />
        </template>,
      );
      for (const target of ['#search', '#menu', '#item'])
        await realClick(target);
      await change(s, { row: false, open: false });
      assert.strictEqual(focusedId(), 'next');
    },
  );

  realTest(
    'does not go back to an earlier field after a click on plain text',
    async function (assert) {
      await render(
        <template>
          {{! template-lint-disable no-invalid-interactive }}
          <input aria-label="Search" /><p {{on "click" s.show}}>Text</p><Dialog
          />
        </template>,
      );
      await realClick(find('input'));
      await realClick(find('p'));
      await press('Escape');
      assert.dom('input').isNotFocused();
    },
  );
});
