import { on } from '@ember/modifier';
import { find, focus, render } from '@ember/test-helpers';
import { Menu, Modal, Tooltip } from 'ember-aloft';
import { findMenu, findTooltip } from 'ember-aloft/test-support';
import { module } from 'qunit';
import {
  chromiumTest,
  hover,
  pointOf,
  press,
  realClick,
  realTest,
} from '../helpers/real-input';
import {
  dialogState,
  focusedId,
  isOnTop,
  longPress,
  outlastTimers,
  tap,
  rectOf,
  setupPopupTest,
  tooltipText,
  untilTooltip,
} from './helpers';

const Toolbar = <template>
  <input id="start" aria-label="Start" />
  <button id="a" type="button">Save<Tooltip
      @delay={{@delay}}
    >One</Tooltip></button>
  <button id="b" type="button">Send<Tooltip
      @delay={{@delay}}
    >Two</Tooltip></button>
  <button id="off" type="button" disabled>Undo<Tooltip
      @delay={{@delay}}
    >Off</Tooltip></button>
  <label id="field"><input aria-label="Name" /><Tooltip
      @delay={{@delay}}
    >Field</Tooltip></label>
</template>;

module('popups | Tooltip | when it shows', function (hooks) {
  setupPopupTest(hooks);

  realTest('after 400 ms of hover, and the next at once', async (assert) => {
    await render(Toolbar);
    let arrived, showed;
    find('#a').onpointerenter = () => (arrived = performance.now());
    new MutationObserver(() => (showed ??= performance.now())).observe(
      find('#a'),
      { attributes: true },
    );
    await hover('#a');
    await untilTooltip(assert, 'One');
    assert.true(showed - arrived > 390, `after ${showed - arrived} ms`);
    await hover('#b');
    assert.strictEqual(tooltipText(), 'Two');
    assert.dom('[role=tooltip]').exists({ count: 1 });
    await hover([5, 5]);
    await untilTooltip(assert, undefined);
  });

  realTest('not for a pointer that passes over', async function (assert) {
    await render(<template><Toolbar @delay={{900}} /></template>);
    await hover('#a');
    await hover([5, 5]);
    await outlastTimers();
    assert.strictEqual(findTooltip(), null);
  });

  realTest('on a disabled button', async function (assert) {
    await render(<template><Toolbar @delay={{0}} /></template>);
    await hover('#off');
    await untilTooltip(assert, 'Off');
    await hover([5, 5]);
    await untilTooltip(assert, undefined);
  });

  realTest('at once on keyboard focus, until that goes', async (assert) => {
    await render(<template><Toolbar @delay={{5000}} /></template>);
    await realClick('#start');
    await press('Tab');
    assert.strictEqual(tooltipText(), 'One');
    await hover([5, 5]);
    await outlastTimers();
    assert.strictEqual(tooltipText(), 'One', 'wherever the pointer goes');
    await press('Shift+Tab');
    assert.strictEqual(findTooltip(), null);
    await press('Tab');
    await press('Enter');
    assert.strictEqual(findTooltip(), null, 'pressing the button hides it');
  });

  realTest('the pointer can travel onto it, slowly', async function (assert) {
    await render(<template><Toolbar @delay={{0}} /></template>);
    await hover('#a');
    await untilTooltip(assert, 'One');
    await hover([pointOf('#a')[0], rectOf('#a').top - 6]);
    await outlastTimers();
    assert.strictEqual(tooltipText(), 'One', 'resting in the gap');
    await hover(findTooltip());
    await outlastTimers();
    assert.strictEqual(tooltipText(), 'One');
    await hover([5, 5]);
    await untilTooltip(assert, undefined);
  });

  for (const target of ['#a', '#field input'])
    realTest(`a click on ${target} leaves none`, async function (assert) {
      await render(<template><Toolbar @delay={{100}} /></template>);
      await hover(target);
      await outlastTimers();
      assert.dom(findTooltip()).exists();
      await realClick(target);
      const [x, y] = pointOf(target);
      await hover([x + 2, y]);
      await outlastTimers();
      assert.strictEqual(findTooltip(), null);
      await hover([5, 5]);
      await hover(target);
      await outlastTimers();
      assert.dom(findTooltip()).exists('until the pointer comes back');
    });

  realTest('Escape closes it and spares the modal', async function (assert) {
    const state = dialogState({ open: true });
    await render(
      <template>
        {{#if state.open}}
          <Modal @onClose={{state.close}}><Toolbar @delay={{0}} /></Modal>
        {{/if}}
      </template>,
    );
    await hover('#a');
    await untilTooltip(assert, 'One');
    assert.true(isOnTop(findTooltip()));
    await press('Escape');
    await hover([pointOf('#a')[0] + 2, pointOf('#a')[1]]);
    assert.deepEqual([findTooltip(), state.open], [null, true]);
    await press('Tab');
    assert.strictEqual(tooltipText(), 'One');
    await press('Escape');
    assert.deepEqual([findTooltip(), state.open], [null, true]);
    await press('Escape');
    assert.false(state.open);
  });

  for (const how of ['key', 'click'])
    realTest(`not after a dialog that a ${how} opened`, async (assert) => {
      const state = dialogState();
      await render(
        <template>
          <button id="a" type="button" {{on "click" state.show}}>
            Open<Tooltip @text="Tip" @delay={{60}} />
          </button>
          {{#if state.open}}<Modal @onClose={{state.close}}>Hi</Modal>{{/if}}
        </template>,
      );
      if (how === 'click') await realClick('#a');
      else await focus('#a').then(() => press('Enter'));
      await outlastTimers();
      await press('Escape');
      await outlastTimers();
      assert.deepEqual([focusedId(), findTooltip()], ['a', null]);
    });

  realTest("not after the browser's own dialog", async function (assert) {
    await render(
      <template>
        <Toolbar />
        <dialog><input aria-label="Name" /></dialog>
      </template>,
    );
    await focus('#a');
    find('dialog').showModal();
    await press('Escape');
    assert.deepEqual([focusedId(), findTooltip()], ['a', null]);
  });

  realTest("on a menu's trigger, only while it is closed", async (assert) => {
    await render(
      <template>
        <Menu as |m|>
          <button id="a" type="button" {{m.trigger}}>
            More<Tooltip @text="Tip" @delay={{0}} />
          </button>
          <m.Content><button type="button" {{m.item}}>One</button></m.Content>
        </Menu>
      </template>,
    );
    await hover('#a');
    await untilTooltip(assert, 'Tip');
    await realClick('#a');
    await hover([5, 5]);
    await hover('#a');
    assert.strictEqual(findTooltip(), null);
    await press('Escape');
    assert.deepEqual([findMenu(), findTooltip()], [null, null]);
    assert.strictEqual(focusedId(), 'a');
  });

  realTest('the innermost target wins', async function (assert) {
    await render(
      <template>
        <p style="padding: 20px"><Tooltip @text="Row" @delay={{0}} />
          <b>Cell<Tooltip @text="Cell" @delay={{0}} /></b></p>
      </template>,
    );
    await hover(find('p'));
    await untilTooltip(assert, 'Row');
    await hover(find('b'));
    await untilTooltip(assert, 'Cell');
  });

  chromiumTest('for a long press, and not for a tap', async function (assert) {
    await render(<template><Toolbar @delay={{0}} /></template>);
    await tap('#a');
    await outlastTimers();
    assert.strictEqual(findTooltip(), null);
    await longPress('#b', findTooltip);
    assert.strictEqual(tooltipText(), 'Two');
    await tap([5, 5]);
    assert.strictEqual(findTooltip(), null);
  });
});
