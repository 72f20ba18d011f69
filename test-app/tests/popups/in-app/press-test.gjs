import { LinkTo } from '@ember/routing';
import { currentURL, find, focus, settled } from '@ember/test-helpers';
import { Menu, Popover } from 'ember-aloft';
import { findMenu, findPopover } from 'ember-aloft/test-support';
import { module } from 'qunit';
import { press, realClick, realTest, type } from '../../helpers/real-input';
import { change, focusedId, isOnTop, near, rectOf } from '../helpers';
import { log, note, page, setupPage } from './page';

const Actions = <template>
  <Menu @renderInPlace={{page.inPlace}} as |m|>
    <span id="open" {{m.trigger}}>Actions</span>
    <m.Content><button
        id="item"
        type="button"
        {{m.item}}
      >One</button></m.Content>
  </Menu>
</template>;

const AROUND = {
  'a <LinkTo>': <template>
    <LinkTo @route="about">Card <Actions /></LinkTo>
  </template>,
  'a link': <template>
    <a href="#followed">Card <Actions /></a>
  </template>,
  'a label': <template>
    <label><input type="checkbox" /> Card <Actions /></label>
  </template>,
  'a summary': <template>
    <details><summary>Card <Actions /></summary></details>
  </template>,
};

module("popups | in an app | a trigger's press", function (hooks) {
  setupPage(hooks);

  for (const inPlace of [false, true])
    realTest.each(
      `does not activate what is around it${inPlace ? ', in place' : ''}`,
      AROUND,
      async function (assert, Extra) {
        await change(page, { Extra, inPlace });
        const around = () => [
          currentURL(),
          location.hash,
          !!find(':checked, details[open]'),
        ];
        const before = around();
        await realClick('#open');
        assert.deepEqual([!!findMenu(), around()], [true, before]);
        await realClick('#item');
        assert.deepEqual([findMenu(), around()], [null, before]);
        await press('Enter');
        assert.deepEqual([focusedId(), around()], ['item', before]);
      },
    );

  realTest("a button with no type leaves a field's Enter", async (assert) => {
    await realClick('#search');
    await type('a');
    await press('Enter');
    assert.deepEqual([findMenu(), log], [null, ['submit q=a']]);
  });

  realTest('stopPropagation spares a clickable row', async function (assert) {
    await realClick('#row2 .more');
    assert.deepEqual(log, ['true trigger']);
  });

  realTest(
    "a menu's keys do not reach the page's shortcuts",
    async (assert) => {
      const heard = [];
      const listening = new AbortController();
      const listen = ({ key, defaultPrevented }) =>
        key.length === 1 || /Arrow|Enter|Escape|End/.test(key)
          ? heard.push(key + (defaultPrevented ? ' prevented' : ''))
          : undefined;
      await focus('#row2 .more');
      for (const target of [document, document.body])
        target.addEventListener('keydown', listen, listening);
      for (const key of [
        'ArrowDown',
        'ArrowDown',
        'End',
        'u',
        'ArrowRight',
        'x',
      ])
        await press(key);
      assert.deepEqual([focusedId(), heard], ['upload', []]);
      for (const key of ['Alt+r', 'Control+ArrowUp']) await press(key);
      assert.deepEqual(
        [focusedId(), [...new Set(heard.splice(0))]],
        ['upload', ['r', 'ArrowUp']],
      );
      await press('Escape');
      assert.deepEqual([findMenu(), heard], [null, []]);
      listening.abort();
    },
  );
});

module('popups | in an app | what an item starts', function (hooks) {
  setupPage(hooks);

  for (const [how, choose] of Object.entries({
    click: () => realClick('#upload'),
    key: () => focus('#upload').then(() => press('Enter')),
  }))
    realTest(`a file that is picked after a ${how} arrives`, async (assert) => {
      await realClick('#row2 .more');
      const input = find('[type=file]');
      // The browser's own window would block the test.
      input.addEventListener('click', (event) => event.preventDefault());
      await choose();
      assert.deepEqual([findMenu(), input.isConnected], [null, true]);
      assert.dom('#upload').isNotVisible();
      assert.dom('#row2 .more').isFocused().hasAria('expanded', 'false');

      const files = new DataTransfer();
      files.items.add(new File([''], 'a.txt'));
      input.files = files.files;
      input.dispatchEvent(new Event('change', { bubbles: true }));
      await settled();
      assert.deepEqual(log, ['true trigger', 'false item', 'file a.txt']);
      assert.dom('[role=menu]').doesNotExist();
    });

  realTest('it opens again while a picker has not answered', async (assert) => {
    await realClick('#row2 .more');
    find('[type=file]').onclick = (event) => event.preventDefault();
    await realClick('#upload');
    await press('ArrowDown');
    assert.strictEqual(focusedId(), 'delete');
    near(assert, rectOf(findMenu()).top, rectOf('#row2 .more').bottom + 4);
    await press('Escape');
    assert.dom('[role=menu]').doesNotExist();
  });

  realTest('a modal beside its item stays', async function (assert) {
    await realClick('#row2 .more');
    await realClick('#rename');
    await type('x');
    assert.dom('#name').hasValue('x');
    assert.dom('#rename').isNotVisible();
    assert.deepEqual(log, ['true trigger', 'false item']);
    await press('Escape');
    assert.dom('#name, [role=menu]').doesNotExist();
    assert.dom('#row2 .more').isFocused();
  });
});

const KINDS = {
  Popover: <template>
    <Popover
      @onOpenChange={{note}}
      @closeOnEscape={{page.closes}}
      @clickOutsideToClose={{page.closes}}
      @initialFocus={{page.initialFocus}}
      @returnFocus={{page.returnFocus}}
      @renderInPlace={{page.inPlace}}
      as |p|
    >
      <button id="open" type="button" {{p.trigger}}>Open</button>
      <p.Content id="content">
        <button type="button">One</button><button
          id="two"
          type="button"
        >Two</button>
        <input type="hidden" name="tag" value="bug" />
      </p.Content>
    </Popover>
  </template>,
  Menu: <template>
    <Menu
      @onOpenChange={{note}}
      @closeOnEscape={{page.closes}}
      @clickOutsideToClose={{page.closes}}
      @initialFocus={{page.initialFocus}}
      @returnFocus={{page.returnFocus}}
      @renderInPlace={{page.inPlace}}
      as |m|
    >
      <button id="open" type="button" {{m.trigger}}>Open</button>
      <m.Content id="content">
        <button type="button" {{m.item}}>One</button>
        <button id="two" type="button" {{m.item}}>Two</button>
        <input type="hidden" name="tag" value="bug" />
      </m.Content>
    </Menu>
  </template>,
};

for (const [name, Popup] of Object.entries(KINDS))
  module(`popups | in an app | arguments of ${name}`, function (hooks) {
    setupPage(hooks);

    realTest('Escape and outside clicks can be turned off', async (assert) => {
      await change(page, { Extra: Popup, closes: false });
      await realClick('#open');
      await press('Escape');
      await realClick('#search');
      assert.deepEqual(log, ['true trigger']);
      await realClick('#open');
      assert.dom('#content').doesNotExist();
    });

    realTest('@initialFocus and @returnFocus', async function (assert) {
      const [initialFocus, returnFocus] = ['#two', '#search'];
      await change(page, { Extra: Popup, initialFocus, returnFocus });
      await realClick('#open');
      assert.strictEqual(focusedId(), 'two');
      await press('Escape');
      assert.strictEqual(focusedId(), 'search');
      await change(page, { initialFocus: false, returnFocus: false });
      await realClick('#open');
      assert.strictEqual(focusedId(), 'content');
      await press('Escape');
      assert.strictEqual(document.activeElement, document.body);
    });

    realTest('in place it floats, and is in the form', async (assert) => {
      const Extra = <template>
        <div style="overflow: hidden; translate: 0 0; height: 30px"><Popup
          /></div>
      </template>;
      await change(page, { Extra, inPlace: true });
      const before = rectOf('table').top;
      await realClick('#open');
      assert.true(isOnTop(find('#two')));
      assert.strictEqual(rectOf('table').top, before);
      assert.strictEqual(new FormData(find('form')).get('tag'), 'bug');
      await focus('#two');
      await press('Tab');
      assert.deepEqual(
        [findMenu() ?? findPopover(), focusedId()],
        [null, 'sort'],
      );
      assert.deepEqual(log, ['true trigger', 'false tab']);
    });

    realTest(
      'in place in a sticky cell, it is over the next',
      async (assert) => {
        const Extra = <template>
          <div style="position: sticky; z-index: 1"><Popup /></div>
          <div
            style="position: sticky; z-index: 1; height: 200px; background: tan"
          ></div>
        </template>;
        await change(page, { Extra, inPlace: true });
        await realClick('#open');
        assert.true(isOnTop(find('#two')));
      },
    );
  });
