import {
  find,
  render,
  resetOnerror,
  setupOnerror,
  waitUntil,
} from '@ember/test-helpers';
import {
  findMenu,
  findTooltip,
  openMenu,
  showTooltip,
} from 'ember-aloft/test-support';
import Tether from 'ember-aloft/tether';
import { hbs } from 'ember-cli-htmlbars';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { distanceBelow } from './helpers';

module('awkward input', function (hooks) {
  setupRenderingTest(hooks);
  hooks.beforeEach(function () {
    this.errors = [];
    setupOnerror(({ message }) => this.errors.push(message));
  });
  hooks.afterEach(() => resetOnerror());

  for (const [placement, errors] of [
    [false, 0],
    ['sideways', 1],
  ])
    test(`a tooltip with the placement ${placement} shows above`, async function (assert) {
      this.placement = placement;
      await render(hbs`
        <button type="button" style="margin: 200px">Save <Tooltip @placement={{this.placement}}>Saves</Tooltip></button>
      `);
      await showTooltip('button');
      const gap =
        find('button').getBoundingClientRect().top -
        findTooltip().getBoundingClientRect().bottom;
      assert.true(gap > 0 && gap < 9, `the gap is ${gap}`);
      assert.strictEqual(this.errors.length, errors);
    });

  test('a trigger whose id has a space names its menu', async function (assert) {
    await render(hbs`
      <Menu as |menu|>
        <button id="row 1" type="button" {{menu.trigger}}>Actions</button>
        <menu.Content />
      </Menu>
    `);
    await openMenu('button');
    const menu = findMenu();
    const name =
      menu.ariaLabelledByElements?.[0]?.textContent ?? menu.ariaLabel;
    assert.strictEqual(name, 'Actions');
  });

  test('a target that starts to throw stops no other tether', async function (assert) {
    await render(hbs`
      <div id="scroller" style="height: 100px; overflow: auto">
        <p id="a" style="margin: 50px 0 300px">A</p>
      </div>
      <div id="broken">Broken</div>
      <div id="tip">Tip</div>
    `);
    let isCleared = false;
    const target = {
      contextElement: find('#a'),
      getBoundingClientRect() {
        if (isCleared) throw new Error('The selection is gone');
        return find('#a').getBoundingClientRect();
      },
    };
    const options = {
      attachment: 'top left',
      targetAttachment: 'bottom left',
      bodyElement: false,
      // With a CSS anchor, the browser would follow the scroll by itself.
      optimizations: { moveElement: false },
    };
    const tethers = [
      new Tether({ ...options, element: '#broken', target }),
      new Tether({ ...options, element: '#tip', target: '#a' }),
    ];
    const { onerror } = window;
    // The target's error is reported to the page, where QUnit would count it.
    window.onerror = () => true;
    try {
      isCleared = true;
      for (const top of [20, 40]) {
        find('#scroller').scrollTop = top;
        await waitUntil(() => distanceBelow('#tip', '#a') < 1);
        assert.step(`followed to ${top}`);
      }
    } finally {
      window.onerror = onerror;
      for (const tether of tethers) tether.destroy();
    }
    assert.verifySteps(['followed to 20', 'followed to 40']);
  });
});
