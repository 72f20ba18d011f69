import { waitUntil } from '@ember/test-helpers';
import { module } from 'qunit';
import {
  device,
  hover,
  press,
  realClick,
  realTest,
  setViewport,
  type,
} from '../helpers/real-input';

module('suite | real input', function (hooks) {
  let box, field;

  function record(eventType, describe) {
    const seen = [];
    box.addEventListener(eventType, (event) => seen.push(describe(event)));
    return seen;
  }

  hooks.beforeEach(function () {
    box = document.body.appendChild(document.createElement('div'));
    box.style =
      'position: fixed; inset: 0 auto auto 0; height: 200px; overflow: auto; z-index: 99999';
    box.innerHTML = '<input><button>Next</button><p style="height: 900px">';
    field = box.firstChild;
  });
  hooks.afterEach(() => box.remove());

  realTest('keys type, move the focus and take modifiers', async (assert) => {
    await realClick(field);
    await type('aB é+');
    assert.strictEqual(field.value, 'aB é+');
    await press('Tab');
    assert.dom('button', box).isFocused();
    await press('Shift+Tab');
    assert.dom(field).isFocused();
    await press('End');
    await press('ControlOrMeta+a');
    await press('Backspace');
    assert.strictEqual(field.value, '');
  });

  realTest('a held key repeats, and comes up once', async (assert) => {
    await realClick(field);
    const downs = record('keydown', (event) => event.repeat);
    const ups = record('keyup', (event) => event.key);
    await device('keyboard', 'down', 'Enter');
    await device('keyboard', 'down', 'Enter');
    await device('keyboard', 'up', 'Enter');
    await press('Enter');
    assert.deepEqual(downs, [false, true, false]);
    assert.deepEqual(ups, ['Enter', 'Enter']);
  });

  realTest('two clicks are not a double click', async (assert) => {
    const counts = record('click', (event) => event.detail);
    await realClick(field);
    await realClick(field);
    assert.deepEqual(counts, [1, 1]);
  });

  realTest('each turn of the wheel scrolls', async (assert) => {
    await hover(box);
    for (const top of [60, 120]) {
      await device('mouse', 'wheel', 0, 60);
      await waitUntil(() => box.scrollTop >= top, { timeout: 10_000 });
      assert.strictEqual(box.scrollTop, top);
    }
  });

  realTest.each(
    'the viewport is resized for one test',
    [1, 2],
    async (assert) => {
      assert.deepEqual([innerWidth, innerHeight], [1280, 800]);
      await realClick(field);
      await setViewport(375, 600);
      assert.deepEqual([innerWidth, innerHeight], [375, 600]);
      assert.true(document.hasFocus());
    },
  );
});
