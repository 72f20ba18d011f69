// The order of events, and the accessibility tree, that a screen reader needs.
import { on } from '@ember/modifier';
import { find, render, settled, waitUntil } from '@ember/test-helpers';
import { Menu, Modal } from 'ember-aloft';
import { module, test } from 'qunit';
import { isExposed } from '../../helpers/accessibility-tree.js';
import {
  chromiumTest,
  pointOf,
  press,
  realClick,
  realTest,
} from '../../helpers/real-input.js';
import { runner } from '../../helpers/runner.js';
import {
  change,
  DIALOG,
  focusedId,
  isInert,
  moduleState,
  setupDialogTest,
} from '../helpers.js';

/** Lets the current task's microtasks, and so Ember's render, run out. */
async function endOfTask() {
  for (let turn = 0; turn < 50; turn++) await Promise.resolve();
}

/** Holds back the timers that are set from now on. Returns what runs them. */
function holdTimers() {
  const { setTimeout } = window;
  const held = [];
  window.setTimeout = (task) => void held.push(task);
  return () => {
    window.setTimeout = setTimeout;
    for (const task of held) setTimeout(task);
  };
}

module('dialog | what a screen reader is told', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });
  const s = moduleState(hooks, { second: false, alert: false });
  const openSecond = () => (s.second = true);
  const Page = <template>
    <main>
      <button id="opener" type="button" {{on "click" s.show}}>Edit</button>
      <input id="box" type="checkbox" aria-label="Box" />
      <Menu as |menu|>
        <button id="menu" type="button" {{menu.trigger}}>Actions</button>
        <menu.Content>
          <button
            id="item"
            type="button"
            {{menu.item}}
            {{on "click" s.show}}
          >Edit</button>
        </menu.Content>
      </Menu>
      <section>
        <p id="text">Text</p>
        <output id="output">12</output>
        <output id="silent" aria-live="off">12</output>
        <p id="status" role="status">Saved</p>
      </section>
      <div id="alerts">{{#if s.alert}}<p
            id="alert"
            role="alert"
          >Offline</p>{{/if}}</div>
    </main>
    {{#if s.open}}
      <Modal @onClose={{s.close}} @modal={{true}} @hasOverlay={{false}}>
        <h2>Edit profile</h2>
        <button id="inner" type="button" {{on "click" openSecond}}>More</button>
      </Modal>
    {{/if}}
    {{#if s.second}}<Modal><input id="field" aria-label="Name" /></Modal>{{/if}}
  </template>;

  /** Presses Enter. Returns whether what had the focus was still live at the end of the task that took it away. */
  async function outlastsFocusMove() {
    const before = document.activeElement;
    let isLive;
    const check = async () => {
      await endOfTask();
      isLive = before.isConnected && !before.closest('[inert]');
    };
    addEventListener('focusin', check, { once: true });
    await press('Enter');
    return isLive;
  }

  realTest(
    'the opener goes inert a task after it loses the focus',
    async function (assert) {
      await render(Page);
      find('#opener').focus();
      assert.true(await outlastsFocusMove());
      assert.deepEqual([focusedId(), isInert('#opener')], ['inner', true]);
      assert.true(await outlastsFocusMove(), 'also in a modal');
      assert.deepEqual([focusedId(), isInert('#inner')], ['field', true]);
    },
  );

  realTest('a menu item stays for that task too', async function (assert) {
    await render(Page);
    await realClick('#menu');
    find('#item').focus();
    assert.true(await outlastsFocusMove());
    assert.deepEqual([focusedId(), find('#item')], ['inner', null]);
  });

  test('the page stays inert as a second modal opens', async function (assert) {
    await render(Page);
    await change(s, { open: true });
    s.second = true;
    await endOfTask();
    assert.deepEqual(['#opener', '#inner'].map(isInert), [true, false]);
    await settled();
  });

  test('a modal that closes within that task leaves the page alone', async function (assert) {
    await render(Page);
    s.open = true;
    await endOfTask();
    await change(s, { open: false });
    assert.dom('[inert]').doesNotExist();
  });

  realTest(
    'nothing reaches the page before it is inert',
    async function (assert) {
      await render(Page);
      const heard = [];
      for (const type of [
        'pointerdown',
        'mousedown',
        'click',
        'keydown',
        'focusin',
      ])
        find('main').addEventListener(type, () => heard.push(type));
      const send = (device, method, ...args) =>
        runner('input', { device, method, args });

      const releaseTimers = holdTimers();
      try {
        s.open = true;
        await endOfTask();
        await send('mouse', 'click', ...pointOf('#box'), {});
        for (const key of ['Tab', 'Shift+Tab', 'Shift+Tab', 'x'])
          await send('keyboard', 'press', key);
        find('#box').focus();
        assert.false(isInert('#box'), 'it is not inert yet');
      } finally {
        releaseTimers();
      }
      assert.deepEqual(
        [heard, find('#box').checked, focusedId()],
        [[], false, 'inner'],
      );
      await waitUntil(() => isInert('#box'));
    },
  );

  test("another library's focus trap does not get the focus back", async function (assert) {
    await render(Page);
    const opener = find('#opener');
    opener.focus();
    let stolen = 0;
    const trap = ({ target }) => {
      if (target === opener || stolen++ > 50) return;
      opener.focus();
    };
    document.addEventListener('focusin', trap);
    await change(s, { open: true });
    document.removeEventListener('focusin', trap);
    assert.deepEqual([focusedId(), isInert('#opener')], ['inner', true]);
    assert.true(stolen < 10, `it was called ${stolen} times`);
  });

  test('an inserted alert is let go a task after its ancestors', async function (assert) {
    await render(Page);
    await change(s, { open: true });
    assert.true(isInert('#alerts'));
    s.alert = true;
    await endOfTask();
    assert.deepEqual(['#alerts', '#alert'].map(isInert), [false, true]);
    await settled();
    assert.false(isInert('#alert'));
  });

  test('an output is a live region', async function (assert) {
    await render(Page);
    await change(s, { open: true });
    assert.deepEqual(['#output', '#silent'].map(isInert), [false, true]);
  });

  test('in WebKit, aria-modal gives way to a message outside', async function (assert) {
    const isWebKit = navigator.vendor.startsWith('Apple');
    await render(
      <template>
        <main>{{#if s.alert}}<p role="status">Saved</p>{{/if}}</main><Modal />
      </template>,
    );
    for (const alert of [false, true, false]) {
      await change(s, { alert });
      assert.dom(DIALOG).hasAria('modal', `${!(alert && isWebKit)}`);
    }
  });

  chromiumTest(
    'the tree has the modal and the messages, and not the page',
    async function (assert) {
      await render(Page);
      await change(s, { open: true });
      await change(s, { alert: true });
      const exposed = [];
      for (const selector of [
        DIALOG,
        '#inner',
        '#output',
        '#status',
        '#alert',
        '#opener',
      ])
        if (await isExposed(selector)) exposed.push(selector);
      assert.deepEqual(exposed, [
        DIALOG,
        '#inner',
        '#output',
        '#status',
        '#alert',
      ]);
    },
  );
});
