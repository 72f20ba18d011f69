import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { find, focus, render } from '@ember/test-helpers';
import { Menu, Modal, Popover } from 'ember-aloft';
import {
  chooseMenuItem,
  findMenu,
  openContextMenu,
  openMenu,
  openPopover,
} from 'ember-aloft/test-support';
import { module, test } from 'qunit';
import { moduleState } from '../dialog/helpers';
import {
  chromiumTest,
  otherButtonTest,
  pointOf,
  press,
  realClick,
  realTest,
} from '../helpers/real-input';
import {
  assertAccessible,
  change,
  focusedId,
  longPress,
  near,
  rectOf,
  setupPopupTest,
  tap,
} from './helpers';

const RIGHT = { button: 'right' };

module('popups | Menu | context menus, and many triggers', function (hooks) {
  setupPopupTest(hooks);
  const s = moduleState(hooks, { rows: ['a', 'b', 'c'], inModal: false });
  const act = (name, data) => s.calls.push(`${name} ${data}`);
  const remove = (row) => (s.rows = s.rows.filter((it) => it !== row));

  const Rows = <template>
    <input id="field" aria-label="Field" />
    <Menu as |outer|>
      <div
        id="board"
        style="padding: 20px; width: 500px"
        {{outer.contextTrigger}}
      >
        <Menu @onOpenChange={{s.note}} as |m|>
          {{#each s.rows as |row|}}
            <div id={{row}} style="height: 100px" {{m.contextTrigger row}}>
              <button
                id="more-{{row}}"
                type="button"
                {{m.trigger row}}
              >More</button>
            </div>
          {{/each}}
          <m.Content id="menu">
            <button
              id="edit"
              type="button"
              {{m.item}}
              {{on "click" (fn act "edit" m.data)}}
            >Edit {{m.data}}</button>
            <button
              id="delete"
              type="button"
              {{m.item}}
              {{on "click" (fn remove m.data)}}
            >Delete</button>
          </m.Content>
        </Menu>
      </div>
      <outer.Content id="outer"><button
          type="button"
          {{outer.item}}
        >New</button></outer.Content>
    </Menu>
  </template>;
  hooks.beforeEach(() =>
    render(
      <template>
        {{#if s.inModal}}<Modal aria-label="Rows"><Rows /></Modal>{{else}}<Rows
          />{{/if}}
      </template>,
    ),
  );

  function assertAt(assert, [x, y]) {
    near(assert, rectOf(findMenu()).left, x);
    near(assert, rectOf(findMenu()).top, y + 2);
  }

  otherButtonTest.each(
    'a right click opens it at the pointer, and a second moves it',
    { 'on a page': false, 'in a modal': true },
    async function (assert, inModal) {
      await change(s, { inModal });
      await realClick('#field');
      await realClick('#b', RIGHT);
      assertAt(assert, pointOf('#b'));
      assert.dom('[role=menu]').exists({ count: 1 }).hasAttribute('id', 'menu');
      assert.deepEqual(find('#b').getAttributeNames(), ['id', 'style']);
      await assertAccessible(assert);

      await realClick('#a', RIGHT);
      assertAt(assert, pointOf('#a'));
      await press('ArrowDown');
      await press('Enter');
      assert.deepEqual(s.calls, ['true trigger', 'edit a', 'false item']);
      assert.strictEqual(focusedId(), 'field');
    },
  );

  otherButtonTest('one context menu replaces another', async (assert) => {
    const { left, top } = rectOf('#board');
    await realClick([left + 5, top + 5], RIGHT);
    assert.strictEqual(findMenu().id, 'outer');
    await realClick('#c', RIGHT);
    assert.dom('[role=menu]').exists({ count: 1 }).hasAttribute('id', 'menu');
    await realClick('#a');
    assert.strictEqual(
      findMenu(),
      null,
      'a left click on a trigger is outside',
    );
  });

  realTest('Shift+F10 opens it at the focused element', async (assert) => {
    await focus('#more-b');
    await press('Shift+F10');
    assert.dom('#edit').isFocused().hasText('Edit b');
    near(assert, rectOf(findMenu()).top, rectOf('#more-b').bottom + 4);
    assert.dom('#more-b').hasAria('expanded', 'false');
    await press('Escape');
    assert.strictEqual(focusedId(), 'more-b');
  });

  chromiumTest('so does the Menu key', async function (assert) {
    await focus('#more-c');
    await press('ContextMenu');
    assert.dom('#edit').isFocused().hasText('Edit c');
  });

  chromiumTest('a long press opens it, and chooses nothing', async (assert) => {
    // As on iOS.
    const drop = (event) => (
      event.preventDefault(),
      event.stopImmediatePropagation()
    );
    addEventListener('contextmenu', drop, true);
    await longPress('#b', findMenu);
    removeEventListener('contextmenu', drop, true);
    assertAt(assert, pointOf('#b'));
    assert.deepEqual([s.calls, focusedId()], [['true trigger'], 'menu']);
    await tap('#edit');
    assert.deepEqual(s.calls.slice(1), ['edit b', 'false item']);
  });

  realTest(
    'each trigger gives its data, from the first render',
    async (assert) => {
      await realClick('#more-a');
      await realClick('#more-c');
      assert.dom('#edit').hasText('Edit c');
      assert
        .dom('[aria-expanded=true]')
        .exists({ count: 1 })
        .hasAttribute('id', 'more-c');
      await realClick('#edit');
      assert.deepEqual(s.calls, ['true trigger', 'edit c', 'false item']);
    },
  );

  realTest('an item may delete the row that it is for', async (assert) => {
    await realClick('#more-b');
    await realClick('#delete');
    assert.deepEqual(
      [s.rows, findMenu(), focusedId()],
      [['a', 'c'], null, 'more-c'],
    );
  });

  test('it closes if its row goes, and does not pass to another', async (assert) => {
    await openMenu('#more-b');
    await change(s, { rows: ['a', 'd'] });
    assert.deepEqual([findMenu(), s.calls[1]], [null, 'false detached']);
  });

  test('when all rows render afresh, it stays with its own', async (assert) => {
    s.rows = [{}, {}, {}];
    await render(
      <template>
        <Menu as |m|>
          {{#each s.rows as |_ index|}}
            <button id="t{{index}}" type="button" {{m.trigger}}>More</button>
          {{/each}}
          <m.Content><button type="button" {{m.item}}>One</button></m.Content>
        </Menu>
      </template>,
    );
    await openMenu('#t1');
    await change(s, { rows: [{}, {}, {}] });
    assert.dom('[aria-expanded=true]').hasAttribute('id', 't1');
  });

  test('openContextMenu', async function (assert) {
    const menu = await openContextMenu('#c');
    assertAt(assert, pointOf('#c'));
    await chooseMenuItem(menu, 'Edit');
    assert.strictEqual(s.calls[1], 'edit c');
    await assert.rejects(openContextMenu('#field'), /did not open/);
  });

  test('a popover yields data too, and follows a change of it', async (assert) => {
    const seen = [];
    const see = (value) => (seen.push(value), value);
    s.name = 'Ada';
    await render(
      <template>
        <Popover as |pop|>
          <button type="button" {{pop.trigger "Grace"}}>One</button>
          <button id="two" type="button" {{pop.trigger s.name}}>Two</button>
          <pop.Content>{{see pop.data}}</pop.Content>
        </Popover>
      </template>,
    );
    const content = await openPopover('#two');
    await change(s, { name: 'Mary' });
    assert.dom(content).hasText('Mary');
    assert.deepEqual([...new Set(seen)], ['Ada', 'Mary']);
  });
});
