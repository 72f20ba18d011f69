import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import {
  click,
  find,
  focus,
  render,
  settled,
  waitUntil,
} from '@ember/test-helpers';
import { Menu, Modal } from 'ember-aloft';
import { findMenu, openMenu } from 'ember-aloft/test-support';
import { module, test } from 'qunit';
import {
  chromiumTest,
  device,
  otherButtonTest,
  press,
  realClick,
  realTest,
} from '../helpers/real-input';
import {
  assertAccessible,
  dialogState,
  focusedId,
  near,
  rectOf,
  setupPopupTest,
  tap,
} from './helpers';

const Actions = <template>
  <input id="before" aria-label="Before" />
  <Menu @open={{@open}} @onOpenChange={{@onOpenChange}} as |m|>
    <button id="actions" type="button" {{m.trigger}}>Actions</button>
    <m.Content>
      <button
        id="archive"
        type="button"
        {{m.item}}
        {{on "click" (fn @act "archive")}}
      >Archive</button>
      <button
        id="off"
        type="button"
        aria-disabled="true"
        {{m.item}}
        {{on "click" (fn @act "off")}}
      >Off</button>
      <hr />
      <button
        id="wrap"
        type="button"
        role="menuitemcheckbox"
        aria-checked="true"
        {{m.item keepOpen=true}}
        {{on "click" (fn @act "wrap")}}
      >Wrap</button>
      <a id="link" href="#followed" {{m.item}}>Settings</a>
    </m.Content>
  </Menu>
  <input id="after" aria-label="After" />
</template>;

module('popups | Menu', function (hooks) {
  setupPopupTest(hooks);
  const acts = [];
  const act = (name) => acts.push(name);
  const Plain = <template><Actions @act={{act}} /></template>;
  hooks.beforeEach(() => (acts.length = 0));

  test('it has the roles and the names of a menu button', async function (assert) {
    await render(Plain);
    assert.dom('#actions').hasAria('haspopup', 'menu');
    const menu = await openMenu('#actions');
    assert.dom(menu).hasAttribute('role', 'menu');
    assert.dom(menu).hasAria('labelledby', 'actions');
    assert.dom('#actions').hasAria('controls', menu.id);
    assert.dom('[role=menuitem][tabindex="-1"]').exists({ count: 3 });
    assert.dom('#wrap').hasAttribute('role', 'menuitemcheckbox');
    near(assert, rectOf(menu).left, rectOf('#actions').left);
    await assertAccessible(assert);
  });

  for (const [key, id] of Object.entries({
    Enter: 'archive',
    Space: 'archive',
    ArrowDown: 'archive',
    ArrowUp: 'link',
  }))
    realTest(`${key} opens it on #${id}`, async function (assert) {
      await render(Plain);
      await focus('#actions');
      await press(key);
      assert.deepEqual([focusedId(), acts], [id, []]);
      await press('Escape');
      assert.deepEqual([findMenu(), focusedId()], [null, 'actions']);
    });

  for (const key of ['Enter', 'Space'])
    realTest(`${key} chooses once, held or not`, async function (assert) {
      await render(Plain);
      await focus('#actions');
      const hold = async () => {
        for (let count = 3; count--;) await device('keyboard', 'down', key);
        await device('keyboard', 'up', key);
      };
      await hold();
      assert.deepEqual([focusedId(), acts], ['archive', []]);
      await hold();
      assert.deepEqual([findMenu(), focusedId()], [null, 'actions']);
      await press(key);
      await press(key);
      assert.deepEqual([findMenu(), acts], [null, ['archive', 'archive']]);
    });

  realTest('a click chooses once, and returns focus', async function (assert) {
    await render(Plain);
    await realClick('#actions');
    assert.dom(findMenu()).isFocused('nothing is highlighted yet');
    await realClick('#off');
    await realClick('#wrap');
    assert.dom(findMenu()).exists();
    await realClick('#archive');
    assert.deepEqual(acts, ['wrap', 'archive']);
    assert.deepEqual([findMenu(), focusedId()], [null, 'actions']);
  });

  test('a double click chooses once', async function (assert) {
    await render(Plain);
    await openMenu('#actions');
    // A busy browser sends both before any timer runs.
    for (const id of ['#wrap', '#archive'])
      for (const detail of [1, 2])
        find(id).dispatchEvent(
          new MouseEvent('click', { detail, bubbles: true }),
        );
    await settled();
    assert.deepEqual([findMenu(), acts], [null, ['wrap', 'wrap', 'archive']]);
  });

  realTest('a link is followed', async function (assert) {
    const { href } = location;
    await render(Plain);
    for (const key of ['Enter', 'Space']) {
      await focus('#actions');
      await press('ArrowUp');
      await press(key);
      assert.deepEqual([location.hash, findMenu()], ['#followed', null]);
      history.replaceState(null, '', href);
    }
  });

  for (const inModal of [false, true])
    realTest(
      `Tab moves on from the trigger, ${inModal ? 'in a modal' : 'on a page'}`,
      async function (assert) {
        await render(
          <template>
            {{#if inModal}}<Modal><Plain /></Modal>{{else}}<Plain />{{/if}}
          </template>,
        );
        for (const [key, id] of [
          ['Tab', 'after'],
          ['Shift+Tab', 'before'],
        ]) {
          await focus('#actions');
          await press('Enter');
          await press(key);
          assert.deepEqual([findMenu(), focusedId()], [null, id]);
        }
      },
    );

  for (const wait of [false, true])
    realTest(
      `a modal that an item opens ${wait ? 'later' : 'at once'} returns focus to the trigger`,
      async function (assert) {
        const state = dialogState();
        const show = () => (wait ? setTimeout(state.show, 20) : state.show());
        await render(
          <template>
            <Actions @act={{show}} />
            {{#if state.open}}
              <Modal @onClose={{state.close}}>
                <button id="ok" type="button" {{on "click" state.close}}>OK
                </button>
              </Modal>
            {{/if}}
          </template>,
        );
        for (const choose of [
          () => press('Enter'),
          () => realClick('#archive'),
        ]) {
          await focus('#actions');
          await press('Enter');
          await choose();
          await waitUntil(() => state.open);
          await settled();
          assert.deepEqual([findMenu(), focusedId()], [null, 'ok']);
          await press('Escape');
          assert.deepEqual([state.open, focusedId()], [false, 'actions']);
        }
      },
    );

  test('focus that an item moves stays there', async function (assert) {
    const rename = () => find('#after').focus();
    await render(<template><Actions @act={{rename}} /></template>);
    await click('#actions');
    await click('#archive');
    assert.deepEqual([findMenu(), focusedId()], [null, 'after']);
  });

  realTest('the app can keep it open', async function (assert) {
    const state = dialogState();
    await render(
      <template>
        <Actions @act={{act}} @open={{true}} @onOpenChange={{state.note}} />
      </template>,
    );
    assert.strictEqual(focusedId(), 'archive');
    await press('Enter');
    await press('Escape');
    await realClick('#actions');
    await press('ArrowUp');
    assert.deepEqual(state.calls, [
      'false item',
      'false escape',
      'false trigger',
    ]);
    assert.strictEqual(focusedId(), 'link');
  });

  realTest('opening another closes it', async function (assert) {
    await render(
      <template>
        <Menu as |m|>
          <button id="other" type="button" {{m.trigger}}>Other</button>
          <m.Content id="second" />
        </Menu>
        <Plain />
      </template>,
    );
    await realClick('#actions');
    await realClick('#other');
    assert.dom('[role=menu]').exists({ count: 1 });
    assert.strictEqual(focusedId(), 'second');
  });

  realTest('with @target it is a context menu', async function (assert) {
    const state = dialogState();
    const at = { getBoundingClientRect: () => new DOMRect(300, 200) };
    await render(
      <template>
        <button id="row" type="button" {{on "click" state.show}}>Row</button>
        <Menu
          @target={{at}}
          @gap={{0}}
          @open={{state.open}}
          @onOpenChange={{state.close}}
          as |m|
        >
          <m.Content aria-label="Row">
            <button id="item" type="button" {{m.item}}>Copy</button>
          </m.Content>
        </Menu>
      </template>,
    );
    await realClick('#row');
    near(assert, rectOf(findMenu()).left, 300);
    near(assert, rectOf(findMenu()).top, 200);
    await press('Enter');
    assert.deepEqual([findMenu(), focusedId()], [null, 'row']);
  });

  otherButtonTest('a right click elsewhere closes it', async function (assert) {
    await render(Plain);
    this.element.oncontextmenu = () => false;
    await realClick('#actions');
    await realClick('#off', { button: 'right' });
    assert.dom(findMenu()).exists();
    await realClick('#after', { button: 'right' });
    assert.strictEqual(findMenu(), null);
    this.element.oncontextmenu = null;
  });

  chromiumTest('it works by touch', async function (assert) {
    await render(Plain);
    await tap('#actions');
    await tap('#archive');
    assert.deepEqual([findMenu(), acts], [null, ['archive']]);
    await tap('#actions');
    assert.dom(findMenu()).exists();
    await tap([5, 5]);
    assert.strictEqual(findMenu(), null);
  });
});
