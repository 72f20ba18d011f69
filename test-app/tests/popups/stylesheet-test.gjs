import { render } from '@ember/test-helpers';
import { module } from 'qunit';
import { chromiumTest, devtools, press, realTest } from '../helpers/real-input';
import {
  addStyles,
  assertAccessible,
  near,
  rectOf,
  setupPopupTest,
} from './helpers';
import { KINDS } from './kinds';

async function withMedia(name, value, run) {
  const emulate = (features) =>
    devtools('Emulation.setEmulatedMedia', { features });
  await emulate([{ name, value }]);
  try {
    await run();
  } finally {
    await emulate([]);
  }
}

for (const [name, { Popup, open, find }] of Object.entries(KINDS))
  module(`popups | ${name} | popups.css`, function (hooks) {
    setupPopupTest(hooks);

    realTest('it turns dark with the page', async function (assert) {
      await render(Popup);
      await open();
      const light = getComputedStyle(find()).backgroundColor;
      addStyles(':root { color-scheme: dark } #trigger { all: unset }');
      assert.notEqual(getComputedStyle(find()).backgroundColor, light);
      addStyles('#inside:not([role]) { all: unset }');
      addStyles('body { background: Canvas; color: CanvasText }');
      await assertAccessible(assert);
    });

    realTest('variables and classes restyle it', async function (assert) {
      addStyles(`
        :root { --aloft-color: red; --aloft-tooltip-color: red }
        .own { padding: 3px }
      `);
      await render(<template><Popup class="own" /></template>);
      await open();
      assert
        .dom(find())
        .hasStyle({ color: 'rgb(255, 0, 0)', paddingTop: '3px' });
    });

    if (name !== 'Menu')
      realTest('its arrow points at the trigger', async function (assert) {
        await render(<template><Popup @placement="bottom-start" /></template>);
        await open();
        const { left, top } = getComputedStyle(find(), '::before');
        const trigger = rectOf('#trigger');
        near(
          assert,
          rectOf(find()).left + find().clientLeft + parseFloat(left),
          trigger.left + trigger.width / 2,
        );
        assert.strictEqual(top, '0px');
      });

    chromiumTest('it can be read in forced colours', (assert) =>
      withMedia('forced-colors', 'active', async () => {
        await render(Popup);
        await open();
        assert.dom(find()).hasStyle({
          color: 'rgb(0, 0, 0)',
          borderTopColor: 'rgb(0, 0, 0)',
          backgroundColor: 'rgb(255, 255, 255)',
        });
      }),
    );

    chromiumTest(
      'it fades, except under reduced motion',
      async function (assert) {
        await render(Popup);
        this.element.onanimationstart = (event) =>
          assert.step(event.animationName);
        const use = () => open().then(() => press('Escape'));
        await use();
        assert.verifySteps(['aloft-fade-in', 'aloft-fade-out']);
        await withMedia('prefers-reduced-motion', 'reduce', use);
        this.element.onanimationstart = null;
        assert.verifySteps([]);
      },
    );
  });
