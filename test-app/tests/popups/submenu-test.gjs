import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import {
  find,
  findAll,
  focus,
  render,
  settled,
  waitUntil,
} from '@ember/test-helpers';
import { Menu, Modal } from 'ember-aloft';
import { chooseMenuItem, openMenu } from 'ember-aloft/test-support';
import { module, test } from 'qunit';
import { moduleState } from '../dialog/helpers';
import {
  chromiumTest,
  device,
  hover,
  pointOf,
  press,
  realClick,
  realTest,
  setViewport,
} from '../helpers/real-input';
import {
  addStyles,
  assertAccessible,
  change,
  focusedId,
  isOnTop,
  near,
  rectOf,
  setupPopupTest,
  tap,
} from './helpers';

const levels = () => findAll('.aloft-menu:not([inert])').length;

async function untilLevels(assert, count, message) {
  await waitUntil(() => levels() === count, { timeout: 3000 }).catch(() => {});
  await settled();
  assert.strictEqual(levels(), count, message);
}

module('popups | Menu | submenus', function (hooks) {
  setupPopupTest(hooks);
  const s = moduleState(hooks, { dir: 'ltr', inModal: false, inPlace: false });
  const act = (name, data) => s.calls.push(`${name} ${data}`);

  const Tree = <template>
    <Menu @onOpenChange={{s.note}} @renderInPlace={{s.inPlace}} as |m|>
      <button id="actions" type="button" {{m.trigger "issue"}}>Actions</button>
      <m.Content id="root">
        <button id="edit" type="button" {{m.item}}>Edit</button>
        <m.Sub as |sub|>
          <button id="move" type="button" {{sub.trigger}}>Move to</button>
          <sub.Content id="projects">
            <button id="billing" type="button" {{sub.item}}>Billing</button>
            <sub.Sub as |deep|>
              <button
                id="archive"
                type="button"
                {{deep.trigger}}
              >Archive</button>
              <deep.Content id="years">
                <button
                  id="year"
                  type="button"
                  {{deep.item}}
                  {{on "click" (fn act "year" deep.data)}}
                >2025</button>
                <button
                  id="ask"
                  type="button"
                  {{deep.item}}
                  {{on "click" s.show}}
                >Other</button>
                {{#if s.open}}
                  <Modal @onClose={{s.close}}><input
                      id="which"
                      aria-label="Year"
                    /></Modal>
                {{/if}}
              </deep.Content>
            </sub.Sub>
            <button type="button" {{sub.item}}>Design</button>
            <button id="support" type="button" {{sub.item}}>Support</button>
          </sub.Content>
        </m.Sub>
        <button id="copy" type="button" {{m.item}}>Copy</button>
        <button id="delete" type="button" {{m.item}}>Delete</button>
      </m.Content>
    </Menu>
    <input id="after" aria-label="After" />
  </template>;
  hooks.beforeEach(() =>
    render(
      <template>
        {{#if s.inModal}}
          <Modal aria-label="Issue"><Tree /></Modal>
        {{else}}
          <div id="around" dir={{s.dir}}><Tree /></div>
        {{/if}}
      </template>,
    ),
  );

  async function after(...keys) {
    const seen = [];
    for (const key of keys) {
      await press(key);
      seen.push(`${focusedId()}:${levels()}`);
    }
    return seen.join(' ');
  }

  const PLACES = {
    'on a page': {},
    'right to left': { dir: 'rtl' },
    'in a modal': { inModal: true },
    'in place': { inPlace: true },
  };
  realTest.each(
    'keys go in and out a level at a time',
    PLACES,
    async (assert, values) => {
      await change(s, values);
      const [inward, outward] = ['ArrowRight', 'ArrowLeft'][
        s.dir === 'rtl' ? 'reverse' : 'slice'
      ]();
      await focus('#actions');
      assert.strictEqual(
        await after(
          'Enter',
          'ArrowDown',
          inward,
          'ArrowDown',
          'Space',
          outward,
          'Enter',
        ),
        'edit:1 move:1 billing:2 archive:2 year:3 archive:2 year:3',
      );
      assert.strictEqual(
        await after('Escape', 'Escape', outward, 'ArrowDown', 'Escape'),
        'archive:2 move:1 move:1 copy:1 actions:0',
      );
      await after('Enter', 'm', inward, 'a', inward);
      assert.strictEqual(
        await after('Enter'),
        'actions:0',
        'choosing closes all',
      );
      await after('Enter', 'm', inward, 'a', inward);
      assert.strictEqual(await after('Tab'), 'after:0', 'and so does Tab');
      assert.deepEqual(
        s.calls.filter((call) => call !== 'true trigger'),
        ['false escape', 'year issue', 'false item', 'false tab'],
      );
    },
  );

  realTest.each(
    'it opens at the inline end, level with its trigger',
    ['ltr', 'rtl'],
    async function (assert, dir) {
      await change(s, { dir });
      await realClick('#actions');
      await realClick('#move');
      const [sub, trigger] = [rectOf('#projects'), rectOf('#move')];
      near(assert, rectOf('#billing').top, trigger.top);
      near(
        assert,
        dir === 'ltr' ? sub.left - trigger.right : trigger.left - sub.right,
        2,
      );
      assert
        .dom('#move')
        .hasAttribute('role', 'menuitem')
        .hasAria('haspopup', 'menu');
      assert.dom('#move').hasAria('expanded', 'true').isFocused();
      assert.dom('#projects').hasAria('labelledby', 'move');
      await assertAccessible(assert);
      await realClick('#move');
      assert.strictEqual(levels(), 2, 'a second click leaves it open');
      await realClick([5, 5]);
      assert.deepEqual(
        [levels(), s.calls],
        [0, ['true trigger', 'false outside']],
      );
    },
  );

  realTest('it flips where there is no room', async function (assert) {
    addStyles('#actions { position: fixed; right: 10px }');
    await realClick('#actions');
    await realClick('#move');
    near(assert, rectOf('#move').left - rectOf('#projects').right, 2);
    near(assert, rectOf('#billing').top, rectOf('#move').top);
  });

  realTest('every level can be reached at 375 px', async function (assert) {
    await setViewport(375, 667);
    for (const id of ['#actions', '#move', '#archive']) await realClick(id);
    for (const id of ['#root', '#projects', '#years']) {
      const { left, right, width } = rectOf(id);
      assert.true(left >= 0 && right <= innerWidth && width >= 170, id);
    }
    await realClick('#year');
    assert.true(s.calls.includes('year issue'));
  });

  realTest('the pointer may cross items on its way to it', async (assert) => {
    await realClick('#actions');
    await hover('#move');
    await untilLevels(assert, 2, 'hover opens it');
    assert.strictEqual(focusedId(), 'move');
    const focused = [];
    find('#root').addEventListener('focusin', ({ target }) =>
      focused.push(target.id),
    );
    await device('mouse', 'move', ...pointOf('#support'), { steps: 12 });
    assert.deepEqual([levels(), focusedId(), focused], [2, 'support', []]);
    await hover([5, 5]);
    assert.strictEqual(levels(), 2, 'leaving the menus leaves it open');
  });

  realTest('one that stops on another item closes it', async (assert) => {
    await realClick('#actions');
    // The first is on the way to the submenu, and the second is not.
    for (const findPoint of [
      () => [rectOf('#copy').right - 10, rectOf('#copy').top + 5],
      () => pointOf('#delete'),
    ]) {
      await hover('#move');
      await untilLevels(assert, 2);
      await hover(findPoint());
      await untilLevels(assert, 1);
      assert.dom(document.elementFromPoint(...findPoint())).isFocused();
    }
  });

  realTest('keys take over from one that hover has opened', async (assert) => {
    await realClick('#actions');
    await hover('#move');
    await untilLevels(assert, 2);
    assert.strictEqual(
      await after('ArrowRight', 'ArrowLeft'),
      'billing:2 move:1',
    );
    await realClick('#move');
    assert.strictEqual(await after('ArrowDown'), 'copy:1');
  });

  realTest(
    'a modal that is written in it outlasts every level',
    async (assert) => {
      for (const id of ['#actions', '#move', '#archive', '#ask'])
        await realClick(id);
      assert.strictEqual(focusedId(), 'which');
      assert.true(isOnTop(find('#which')));
      assert.dom('#root').isNotVisible();
      assert.dom('#years').isNotVisible();
      assert.strictEqual(await after('Escape'), 'actions:0');
    },
  );

  chromiumTest('it works by touch', async function (assert) {
    for (const id of ['#actions', '#move', '#archive', '#year']) await tap(id);
    assert.deepEqual(s.calls, ['true trigger', 'year issue', 'false item']);
    for (const target of ['#actions', '#move', [5, 5]]) await tap(target);
    assert.strictEqual(levels(), 0);
  });

  test('chooseMenuItem takes a path, or a menu that is open', async (assert) => {
    await chooseMenuItem('#actions', ['Move to', 'Archive', '2025']);
    await chooseMenuItem(
      await openMenu('#actions'),
      'Move to',
      'Archive',
      '2025',
    );
    assert.strictEqual(s.calls.filter((it) => it === 'year issue').length, 2);
    await assert.rejects(
      chooseMenuItem('#actions', ['Edit', 'More']),
      /"Edit" has no submenu/,
    );
  });
});
