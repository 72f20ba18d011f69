import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { find, focus, waitUntil } from '@ember/test-helpers';
import { Menu, Modal, ModalDialog, Popover } from 'ember-aloft';
import { findMenu, findPopover } from 'ember-aloft/test-support';
import { module } from 'qunit';
import { press, realClick, realTest, type } from '../../helpers/real-input';
import { change, focusedId, frames, isOnTop } from '../helpers';
import { log, page, setupPage } from './page';

const set = (key, value) => (page[key] = value);
const close = () => (page.isOpen = false);

const LAYERS = {
  Popover: <template>
    <Popover as |p|>
      <button id="open" type="button" {{p.trigger}}>Open</button>
      <p.Content><page.Inner /></p.Content>
    </Popover>
  </template>,
  Modal: <template>
    <button id="open" type="button" {{on "click" (fn set "isOpen" true)}}>
      Open
    </button>
    {{#if page.isOpen}}<Modal @onClose={{close}}><page.Inner /></Modal>{{/if}}
  </template>,
  'a dialog that is not modal': <template>
    <button id="open" type="button" {{on "click" (fn set "isOpen" true)}}>
      Open
    </button>
    {{#if page.isOpen}}
      <ModalDialog @hasOverlay={{false}} @onClose={{close}}><page.Inner
        /></ModalDialog>
    {{/if}}
  </template>,
};

const Steps = <template>
  <button id="back" type="button">Back</button>
  {{#if page.isLast}}
    <button id="done" type="button">Done</button>
  {{else}}
    <button id="next" type="button" {{on "click" (fn set "isLast" true)}}>
      Next
    </button>
  {{/if}}
  <button id="help" type="button">Help</button>
</template>;

const Loading = <template>
  {{! template-lint-disable no-autofocus-attribute }}
  <input id="first" aria-label="First" /><input id="other" aria-label="Other" />
  {{#if page.isLoaded}}<p><input
        id="late"
        aria-label="Late"
        autofocus
      /></p>{{/if}}
</template>;

module('popups | in an app | focus', function (hooks) {
  setupPage(hooks);

  realTest.each(
    'a replaced button hands the focus to its successor',
    LAYERS,
    async function (assert, Extra) {
      await change(page, { Extra, Inner: Steps });
      await realClick('#open');
      await focus('#next');
      await press('Enter');
      assert.strictEqual(focusedId(), 'done');
      await press('Tab');
      assert.strictEqual(focusedId(), 'help');
      await press('Escape');
      assert.strictEqual(focusedId(), 'open');
    },
  );

  const MOVES = {
    'gets the focus': [() => {}, 'late'],
    'leaves a user who has moved on': [() => press('Tab'), 'other'],
    'leaves a user who is typing': [() => type('a'), 'first'],
  };
  for (const name of ['Popover', 'Modal'])
    realTest.each(
      `autofocus that arrives late in a ${name}`,
      MOVES,
      async function (assert, [act, id]) {
        await change(page, { Extra: LAYERS[name], Inner: Loading });
        await realClick('#open');
        await act();
        await change(page, { isLoaded: true });
        assert.strictEqual(focusedId(), id);
      },
    );

  const ROWS = { 'row 5': [5, 6], 'the last row': [6, 5], 'row 1': [1, 2] };
  realTest.each(
    'an item that deletes its row leaves the focus on the next',
    ROWS,
    async function (assert, [row, neighbour]) {
      await realClick('#row3 .edit');
      await focus(`#row${row} .more`);
      await press('Enter');
      await press('Enter');
      assert.dom(`#row${row}`).doesNotExist();
      assert.dom(`#row${neighbour} .more`).isFocused();
    },
  );

  realTest('that row is brought into view', async function (assert) {
    await change(page, { rows: Array.from({ length: 60 }, (_, i) => i + 1) });
    // The row before the last is under the sticky header.
    scrollBy(0, find('#row60').getBoundingClientRect().top - 58);
    await realClick('#row60 .more');
    await realClick('#delete');
    assert.dom('#row59 .more').isFocused();
    assert.true(isOnTop(document.activeElement));
  });

  realTest('after a confirmation from an item', async function (assert) {
    await realClick('#sort');
    await realClick('#row5 .more');
    await realClick('#confirm');
    await press('Enter');
    assert.dom('#row5').doesNotExist();
    assert.dom('#row4 .more').isFocused();
  });

  realTest('after a confirmation and a request', async function (assert) {
    let respond;
    page.request = () => new Promise((resolve) => (respond = resolve));
    await realClick('#row5 .ask');
    await press('Enter');
    assert.dom('#row5 .ask').isFocused();
    await frames(10);
    respond();
    await waitUntil(() => document.activeElement.matches('#row6 .ask'));
    assert.dom('#row5').doesNotExist();
  });

  realTest("a field that is a popover's trigger keeps it", async (assert) => {
    const Extra = <template>
      <Popover as |p|>
        <input id="date" aria-label="Date" {{p.trigger}} />
        <p.Content><button id="today" type="button">Today</button></p.Content>
      </Popover>
    </template>;
    await change(page, { Extra });
    await realClick('#date');
    await type('1 May');
    await realClick('#date');
    assert.dom('#date').isFocused().hasValue('1 May');
    assert.dom(findPopover()).exists();
    await press('Tab');
    assert.strictEqual(focusedId(), 'today');
    await press('Escape');
    assert.deepEqual([findPopover(), focusedId()], [null, 'date']);
  });

  realTest('keys reach a search field in a menu', async function (assert) {
    const record = () => log.push('chosen');
    const Extra = <template>
      <Menu as |m|>
        <button id="open" type="button" {{m.trigger}}>Labels</button>
        <m.Content>
          <input id="filter" aria-label="Filter" />
          <button id="bug" type="button" {{m.item}} {{on "click" record}}>
            Bug
          </button>
        </m.Content>
      </Menu>
    </template>;
    await change(page, { Extra });
    await focus('#open');
    await press('ArrowDown');
    await type('b ug');
    assert.dom('#filter').isFocused().hasValue('b ug');
    await press('ArrowDown');
    assert.strictEqual(focusedId(), 'bug');
    await press('ArrowUp');
    assert.strictEqual(focusedId(), 'filter');
    await press('ArrowUp');
    await press('Enter');
    assert.deepEqual([findMenu(), log], [null, ['chosen']]);
  });
});
