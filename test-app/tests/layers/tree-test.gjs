import { on } from '@ember/modifier';
import { renderComponent } from '@ember/renderer';
import { find, focus, render, settled } from '@ember/test-helpers';
import { Menu, Modal, Popover, Tooltip } from 'ember-aloft';
import { findMenu, findPopover } from 'ember-aloft/test-support';
import { module } from 'qunit';
import { moduleState } from '../dialog/helpers';
import {
  device,
  hover,
  pointOf,
  press,
  realClick,
  realTest,
} from '../helpers/real-input';
import {
  addStyles,
  change,
  focusedId,
  rectOf,
  setupPopupTest,
} from '../popups/helpers';

module('layers | the tree, and reasons for closing', function (hooks) {
  setupPopupTest(hooks);
  const s = moduleState(hooks);
  const events = [];
  const as = (name) => (open, details) => {
    s.calls.push(`${name} ${open} ${details.reason}`);
    events.push(details.event?.type);
  };
  hooks.beforeEach(() => (events.length = 0));
  const keep = (close) => void (s.closePopover = close);

  const Nested = <template>
    <Popover @onOpenChange={{as "popover"}} as |p|>
      {{keep p.close}}
      <button id="outer" type="button" {{p.trigger}}>Filter</button>
      <p.Content>
        <button id="done" type="button" {{on "click" p.close}}>Done</button>
        <Menu @onOpenChange={{as "menu"}} as |m|>
          <button id="inner" type="button" {{m.trigger}}>More</button>
          <m.Content>
            <button
              id="item"
              type="button"
              {{m.item}}
              {{on "click" s.ignore}}
            >One</button>
          </m.Content>
        </Menu>
      </p.Content>
    </Popover>
    <input id="after" aria-label="After" />
    {{#if s.open}}
      <Modal @onClose={{s.close}}><input id="name" aria-label="Name" /></Modal>
    {{/if}}
  </template>;

  const WAYS = {
    close: [() => (s.closePopover(), settled()), undefined],
    outside: [() => realClick('#after'), 'click'],
  };
  for (const [reason, [act, type]] of Object.entries(WAYS))
    realTest(
      `"${reason}" closes what a layer owns, once each`,
      async (assert) => {
        await render(Nested);
        await realClick('#outer');
        await realClick('#inner');
        await act();
        assert.deepEqual(s.calls.slice(2), [
          `menu false ${reason}`,
          `popover false ${reason}`,
        ]);
        assert.deepEqual(events, ['click', 'click', type, type]);
        assert.strictEqual(focusedId(), type ? 'after' : 'outer');
      },
    );

  realTest('each change comes with its event', async function (assert) {
    await render(Nested);
    await focus('#outer');
    for (const key of ['Enter', 'Tab', 'ArrowDown', 'Escape', 'Tab'])
      await press(key);
    await realClick('#outer');
    await realClick('#done');
    assert.deepEqual(
      s.calls.map((call, index) => `${call} ${events[index]}`),
      [
        'popover true trigger click',
        'menu true trigger keydown',
        'menu false escape keydown',
        'popover false tab keyup',
        'popover true trigger click',
        'popover false close click',
      ],
    );
  });

  realTest('a modal that a shortcut opens closes a menu', async (assert) => {
    await render(Nested);
    await realClick('#outer');
    await realClick('#inner');
    await change(s, { open: true });
    assert.deepEqual(
      [findMenu(), focusedId(), s.calls.pop()],
      [null, 'name', 'menu false focus'],
    );
    await press('Escape');
    assert.deepEqual([focusedId(), s.calls.pop()], ['inner', []]);
  });

  realTest('so does a script that moves the focus', async function (assert) {
    await render(Nested);
    await realClick('#outer');
    await realClick('#inner');
    await focus('#after');
    assert.deepEqual([findMenu(), focusedId()], [null, 'after']);
  });

  realTest(
    'a header that changes on each key costs no Escape',
    async (assert) => {
      addStyles(
        'header { position: fixed; top: 0; transition: opacity 1s } .keys { opacity: 0.9 }',
      );
      await render(
        <template>
          <header>Title</header><Nested />
        </template>,
      );
      await realClick('#outer');
      addEventListener('keydown', () => find('header').classList.add('keys'), {
        once: true,
      });
      await press('Escape');
      assert.strictEqual(findPopover(), null);
    },
  );

  realTest(
    'popups work in a frame, with the pointer and Tab',
    async (assert) => {
      await render(
        <template>
          <iframe
            title="Preview"
            style="position: fixed; inset: 0; width: 500px; height: 400px; border: 0"
          ></iframe>
        </template>,
      );
      const frame = find('iframe');
      await new Promise((resolve) => {
        frame.onload = resolve;
        frame.srcdoc = '<main style="padding: 100px"></main>';
      });
      const page = frame.contentDocument;
      const into = page.querySelector('main');
      const island = renderComponent(Nested, { into, owner: this.owner });
      await settled();
      const clickOn = (id) => realClick(page.getElementById(id));

      for (const id of ['outer', 'inner', 'item']) await clickOn(id);
      assert.strictEqual(s.calls[2][0].type, 'click', 'the item is chosen');
      assert.deepEqual(
        [s.calls.slice(3), page.activeElement.id],
        [['menu false item'], 'inner'],
      );
      await press('Tab');
      assert.deepEqual([findPopover(), page.activeElement.id], [null, 'after']);
      for (const outside of [
        [5, 5],
        [700, 500],
      ]) {
        await clickOn('outer');
        await realClick(outside);
        assert.strictEqual(s.calls.at(-1), 'popover false outside');
      }
      island.destroy();
    },
  );

  realTest('no key, click or move reads the whole page', async (assert) => {
    const rows = Array.from({ length: 1500 }, (_, index) => index);
    await render(
      <template>
        <Nested />
        {{#each rows as |row|}}
          <p><button type="button">{{row}}<Tooltip @text="Tip" /></button></p>
        {{/each}}
      </template>,
    );
    const { getComputedStyle: original } = window;
    const read = new Set();
    window.getComputedStyle = (element, ...rest) => (
      read.add(element),
      original(element, ...rest)
    );
    await realClick('#outer');
    for (const key of [
      'Tab',
      'Shift+Tab',
      'Escape',
      'Enter',
      'Tab',
      'Enter',
      'Tab',
    ])
      await press(key);
    await realClick('#outer');
    await hover([rectOf('#outer').left, 700]);
    await realClick([5, 5]);
    await device('mouse', 'move', ...pointOf('#after'));
    window.getComputedStyle = original;
    assert.true(
      read.size < rows.length / 10,
      `the styles of ${read.size} elements were read`,
    );
  });
});
