import { focus, render, triggerKeyEvent } from '@ember/test-helpers';
import { Menu } from 'ember-aloft';
import { findMenu } from 'ember-aloft/test-support';
import { module, test } from 'qunit';
import {
  hover,
  pointOf,
  press,
  realClick,
  realTest,
  type,
} from '../helpers/real-input';
import {
  change,
  dialogState,
  isOnTop,
  frames,
  rectOf,
  setupPopupTest,
} from './helpers';

const highlighted = () =>
  document.activeElement.matches('[role=menuitem]')
    ? document.activeElement.textContent.trim()
    : document.activeElement.getAttribute('role');

/** Opens a menu of these labels by keyboard. */
async function open(labels, disabled = []) {
  const state = dialogState({ labels, disabled });
  const isDisabled = (label) => state.disabled.includes(label);
  await render(
    <template>
      <Menu as |m|>
        <button id="actions" type="button" {{m.trigger}}>Actions</button>
        <m.Content>
          {{#each state.labels as |label|}}
            <button type="button" disabled={{isDisabled label}} {{m.item}}>
              {{label}}
            </button>
          {{/each}}
          <button type="button" style="display: none" {{m.item}}>Hidden</button>
          <button type="button" hidden {{m.item}}>Also hidden</button>
        </m.Content>
      </Menu>
    </template>,
  );
  await focus('#actions');
  await triggerKeyEvent('#actions', 'keydown', 'ArrowDown');
  return state;
}

/** Some frames after a scroll or a layout, browsers send events for a pointer that is at rest. */
const pointerReportsItself = () => frames(20);

async function after(...keys) {
  const seen = [];
  for (const key of keys) {
    await press(key);
    seen.push(highlighted());
  }
  return seen.join(' ');
}

module('popups | Menu | moving the highlight', function (hooks) {
  setupPopupTest(hooks);

  realTest('arrows wrap, and skip what is disabled', async function (assert) {
    await open([...'ABCDEF'], [...'ACF']);
    assert.strictEqual(highlighted(), 'B');
    assert.strictEqual(
      await after('ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowUp'),
      'D E B E D',
    );
    assert.strictEqual(await after('Home', 'End'), 'B E');
  });

  realTest('a click on a disabled item leaves the keys', async (assert) => {
    await open([...'ABC'], ['B']);
    await realClick(findMenu().children[1]);
    assert.strictEqual(await after('End', 'ArrowUp'), 'C A');
  });

  realTest('a letter steps through its items', async function (assert) {
    await open(['Add', 'Éclair', 'Edit', 'Eject', '📎 Export'], ['Eject']);
    assert.strictEqual(
      await after('e', 'e', 'e', 'E'),
      'Éclair Edit 📎 Export Éclair',
    );
  });

  realTest('typing finds an item, spaces and all', async function (assert) {
    await open(['Add', 'Save', 'Save all', 'SAVE AS', 'Łódź']);
    await type('save as');
    assert.strictEqual(highlighted(), 'SAVE AS');
    const { now } = performance;
    let pause = 0;
    performance.now = () => now.call(performance) + pause;
    pause += 800;
    await type('lodz');
    assert.strictEqual(highlighted(), 'Łódź');
    pause += 800;
    await type('q');
    delete performance.now;
    assert.strictEqual(highlighted(), 'Łódź', 'no match leaves it');
  });

  test('a typed accent need not be in the label', async function (assert) {
    await open(['Add', 'Uber', 'Ёлка']);
    for (const [key, label] of Object.entries({ Ü: 'Uber', ё: 'Ёлка' })) {
      await triggerKeyEvent(findMenu(), 'keydown', 'Home');
      findMenu().dispatchEvent(new KeyboardEvent('keydown', { key }));
      assert.strictEqual(highlighted(), label);
    }
  });

  realTest('a long one scrolls under a resting pointer', async (assert) => {
    await open(Array.from({ length: 80 }, (_, index) => `${index}`));
    const menu = findMenu();
    const { top, bottom } = rectOf(menu);
    assert.true(top >= 0 && bottom <= innerHeight, `${top} to ${bottom}`);
    await hover(menu.children[3]);
    assert.strictEqual(highlighted(), '3');
    const [x, y] = pointOf(menu.children[3]);

    assert.strictEqual(await after('End', 'ArrowUp'), '79 78');
    await pointerReportsItself();
    assert.strictEqual(highlighted(), '78');
    assert.true(isOnTop(document.activeElement), 'it is scrolled into view');
    assert.strictEqual(scrollY, 0);

    await hover([x + 1, y]);
    assert.dom(document.elementFromPoint(x, y)).isFocused();
    await hover([5, 5]);
    assert.strictEqual(highlighted(), 'menu');
  });

  realTest(
    'one that opens under the pointer keeps to the keys',
    async (assert) => {
      await open([...'ABCD']);
      const point = pointOf(findMenu().children[2]);
      await press('Escape');
      await hover(point);
      await press('Enter');
      await pointerReportsItself();
      assert.strictEqual(highlighted(), 'A');
      await hover([5, 5]);
      assert.strictEqual(highlighted(), 'A');
    },
  );

  realTest('items may come, go and move while it is open', async (assert) => {
    const state = await open([]);
    assert.strictEqual(highlighted(), 'menu');
    await change(state, { labels: [...'ABCD'] });
    assert.strictEqual(highlighted(), 'A', 'the first to load');
    await press('ArrowDown');
    await change(state, { labels: [...'ACD'] });
    assert.strictEqual(highlighted(), 'C', 'removed');
    await change(state, { disabled: ['C'] });
    assert.strictEqual(highlighted(), 'D', 'disabled');
    await change(state, { labels: [...'DXA'] });
    assert.strictEqual(highlighted(), 'D', 'moved');
    assert.strictEqual(await after('ArrowDown'), 'X');
    await change(state, { labels: [] });
    assert.strictEqual(highlighted(), 'menu');
    await press('Escape');
    assert.dom('#actions').isFocused();
  });
});
