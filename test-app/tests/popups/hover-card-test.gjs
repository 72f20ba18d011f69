import { on } from '@ember/modifier';
import { find, render, settled, waitUntil } from '@ember/test-helpers';
import { Modal, Popover, Tooltip } from 'ember-aloft';
import {
  findPopover,
  findTooltip,
  showHoverCard,
} from 'ember-aloft/test-support';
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
} from '../helpers/real-input';
import {
  assertAccessible,
  change,
  focusedId,
  longPress,
  outlastTimers,
  setupPopupTest,
  tap,
  untilTooltip,
} from './helpers';

async function untilCard(assert, isOpen, message) {
  await waitUntil(() => !!findPopover() === isOpen, { timeout: 3000 }).catch(
    () => {},
  );
  await settled();
  assert.strictEqual(!!findPopover(), isOpen, message);
}

module('popups | Popover | as a hover card', function (hooks) {
  setupPopupTest(hooks);
  const s = moduleState(hooks, {
    inModal: false,
    delay: 30,
    openOn: ' Hover ',
  });

  function follow(event) {
    s.calls.push(event.defaultPrevented ? 'prevented' : 'followed');
    event.preventDefault();
  }

  const Card = <template>
    {{! template-lint-disable no-invalid-interactive }}
    <input id="before" aria-label="Before" />
    <Popover
      @openOn={{s.openOn}}
      @delay={{s.delay}}
      @onOpenChange={{s.note}}
      as |card|
    >
      <span {{on "click" follow}}><a
          id="ada"
          href="#ada"
          {{card.trigger}}
        >Ada</a></span>
      <card.Content>
        <div id="bio">Wrote the first program</div>
        <button id="add" type="button">Follow<Tooltip
            @text="Get her notes"
            @delay={{0}}
          /></button>
      </card.Content>
    </Popover>
    <input id="after" aria-label="After" />
  </template>;
  hooks.beforeEach(() =>
    render(
      <template>
        {{#if s.inModal}}<Modal aria-label="People"><Card
            /></Modal>{{else}}<Card />{{/if}}
      </template>,
    ),
  );
  const PLACES = { 'on a page': false, 'in a modal': true };

  realTest.each(
    'the pointer opens it, and can travel onto it',
    PLACES,
    async (assert, inModal) => {
      await change(s, { inModal });
      await realClick('#before');
      await hover('#ada');
      await untilCard(assert, true);
      assert.strictEqual(focusedId(), 'before');
      await assertAccessible(assert);
      await device('mouse', 'move', ...pointOf('#add'), { steps: 8 });
      await untilTooltip(assert, 'Get her notes');
      await hover(findTooltip());
      await outlastTimers();
      assert.dom(findPopover()).exists();
      await hover([5, 5]);
      await untilCard(assert, false);
      assert.deepEqual(
        [s.calls, focusedId()],
        [['true hover', 'false hover'], 'before'],
      );
    },
  );

  realTest('it waits for @delay, and a link stays a link', async (assert) => {
    await change(s, { delay: '5s' });
    await realClick('#ada');
    assert.deepEqual([findPopover(), s.calls], [null, ['followed']]);
    assert.deepEqual(find('#ada').getAttributeNames(), ['id', 'href']);
  });

  realTest.each(
    'focus opens it, and Tab goes through it',
    PLACES,
    async (assert, inModal) => {
      await change(s, { inModal });
      await realClick('#before');
      await press('Tab');
      await untilCard(assert, true);
      assert.strictEqual(focusedId(), 'ada');
      await hover([5, 5]);
      await outlastTimers();
      await press('Tab');
      assert.strictEqual(focusedId(), 'add');
      await press('Tab');
      assert.deepEqual([findPopover(), focusedId()], [null, 'after']);
    },
  );

  realTest('Escape closes it, and it stays closed', async function (assert) {
    await realClick('#before');
    await press('Tab');
    await untilCard(assert, true);
    await press('Tab');
    for (const closed of ['the tooltip', 'the card']) {
      assert.dom(findPopover()).exists(`before ${closed} closes`);
      await press('Escape');
    }
    await outlastTimers();
    assert.deepEqual(
      [s.calls, focusedId()],
      [['true focus', 'false escape'], 'ada'],
    );
  });

  chromiumTest(
    'a tap follows the link, and a long press opens it',
    async (assert) => {
      await tap('#ada');
      assert.deepEqual(s.calls.splice(0), ['followed']);
      await longPress('#ada', findPopover);
      await tap([5, 5]);
      assert.deepEqual(s.calls, ['true trigger', 'false outside']);
    },
  );

  realTest('a modal that is written in it keeps it open', async (assert) => {
    await render(
      <template>
        <Popover @openOn="hover" @delay={{0}} as |card|>
          <a id="ada" href="#ada" {{card.trigger}}>Ada</a>
          <card.Content>
            <button
              id="write"
              type="button"
              {{on "click" s.show}}
            >Write</button>
            {{#if s.open}}<Modal @onClose={{s.close}}><input
                  id="text"
                  aria-label="Text"
                /></Modal>{{/if}}
          </card.Content>
        </Popover>
      </template>,
    );
    await hover('#ada');
    await realClick('#write');
    await hover([5, 5]);
    await outlastTimers();
    assert.strictEqual(focusedId(), 'text');
  });

  test('showHoverCard', async function (assert) {
    assert.dom(await showHoverCard('#ada')).includesText('first program');
  });

  test('a wrong @openOn or @delay is named', async function (assert) {
    await change(s, { openOn: 'focus', delay: 'soon' });
    assert.deepEqual(
      this.errors
        .splice(0)
        .map((error) => error.split('. ')[0])
        .sort(),
      ['<Popover>: @delay is "soon"', '<Popover>: @openOn is "focus"'],
    );
    assert.dom('#ada').hasAria('haspopup', 'dialog');
  });
});
