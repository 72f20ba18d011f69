import { find, render } from '@ember/test-helpers';
import { module } from 'qunit';
// The modifier is private, so it is imported by path.
import place from '../../../addon/dist/positioning/place.js';
import { realTest, setViewport } from '../helpers/real-input';
import { addStyles, setupPopupTest } from '../popups/helpers';
import { close, frames, rect } from '../tether/helpers';

const DEFAULTS = { placement: 'top', overlap: true };

async function show(length, given = {}, [width, height] = [320, 256]) {
  const text = 'Some words to read. '.repeat(length / 20);
  await setViewport(width, height);
  addStyles(
    '#t { position: fixed; inset: 0; margin: auto; width: 40px; height: 24px }',
  );
  await render(
    <template>
      <button id="t" type="button">x</button>
      <div
        id="e"
        class="aloft-tooltip"
        {{place "#t" given DEFAULTS owner="<Tooltip>"}}
      >{{text}}</div>
    </template>,
  );
  await frames();
  return find('#e');
}

function assertInWindow(assert, element) {
  const { top, left, right, bottom } = rect(element);
  const margins = [top, left, innerWidth - right, innerHeight - bottom];
  assert.true(Math.min(...margins) > 7, `it is inside the window: ${margins}`);
}

const scrolls = (element) =>
  getComputedStyle(element).overflowY === 'auto' &&
  element.scrollHeight > element.clientHeight;

module('positioning | a popup with no room on any side', function (hooks) {
  setupPopupTest(hooks);

  for (const placement of ['top', 'bottom-start', 'right', 'auto']) {
    realTest(
      `at ${placement}, it slides over its target`,
      async function (assert) {
        const e = await show(400, { placement });
        assertInWindow(assert, e);
        assert.false(scrolls(e));
        assert.dom(e).hasAttribute('data-overlap').hasAttribute('data-side');
        assert.strictEqual(getComputedStyle(e, '::before').display, 'none');

        const observer = new MutationObserver(() => assert.step('write'));
        observer.observe(e, { attributes: true });
        await frames(5);
        observer.disconnect();
        assert.verifySteps([], 'and comes to rest');
      },
    );

    realTest(
      `at ${placement}, it scrolls as the last resort`,
      async function (assert) {
        const e = await show(1200, { placement });
        assertInWindow(assert, e);
        assert.true(scrolls(e));
        close(assert, rect(e).height, innerHeight - 16);
      },
    );

    realTest(
      `at ${placement}, a short one stays beside it`,
      async function (assert) {
        const e = await show(60, { placement });
        assertInWindow(assert, e);
        assert.dom(e).doesNotHaveAttribute('data-overlap');
      },
    );
  }

  realTest(
    'it goes back beside its target when there is room',
    async function (assert) {
      const e = await show(1200);
      await setViewport(800, 1400);
      await frames();
      assert.dom(e).doesNotHaveAttribute('data-overlap');
      assert.false(scrolls(e));
      close(assert, rect(e).bottom, rect(find('#t')).top - 8);
    },
  );

  for (const given of [{ flip: false }, { slide: false }, { fitHeight: true }])
    realTest(
      `${JSON.stringify(given)} keeps it off its target`,
      async function (assert) {
        const e = await show(400, given);
        const t = rect(find('#t'));
        assert.true(rect(e).bottom <= t.top || rect(e).top >= t.bottom);
      },
    );
});
