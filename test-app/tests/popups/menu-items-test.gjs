import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { find, findAll, focus, render } from '@ember/test-helpers';
import { Menu, Tooltip } from 'ember-aloft';
import { findMenu, openMenu } from 'ember-aloft/test-support';
import { module, test } from 'qunit';
import { moduleState } from '../dialog/helpers';
import { press, realClick, realTest } from '../helpers/real-input';
import {
  assertAccessible,
  change,
  focusedId,
  rectOf,
  setupPopupTest,
  tooltipText,
} from './helpers';

module('popups | Menu | items', function (hooks) {
  setupPopupTest(hooks);
  const s = moduleState(hooks, { sort: undefined, watched: undefined });
  const is = (a, b) => a === b;
  const pick = (sort) => (s.sort = sort);
  const sorts = ['name', 'age'];

  const View = <template>
    <Menu @initialFocus={{@initialFocus}} as |m|>
      <button id="view" type="button" {{m.trigger}}>View</button>
      <m.Content>
        <button id="watch" type="button" {{m.item checked=s.watched}}><span
          >Watch</span>
          <kbd>W</kbd></button>
        <button
          id="off"
          type="button"
          aria-disabled="true"
          {{m.item}}
          {{on "click" s.ignore}}
        >
          <span>Export</span><Tooltip @text="Not on this plan" />
        </button>
        <div role="group">
          <h3>Sort by</h3>
          {{#each sorts as |sort|}}
            <button
              id={{sort}}
              type="button"
              {{m.item checked=(is s.sort sort) radio=true}}
              {{on "click" (fn pick sort)}}
            ><span>{{sort}}</span></button>
          {{/each}}
        </div>
      </m.Content>
    </Menu>
  </template>;

  test('checked gives the role and the state, and moves nothing', async (assert) => {
    await render(View);
    const menu = await openMenu('#view');
    const layout = () =>
      [menu, ...findAll('span, kbd')].map((it) => rectOf(it).toJSON());
    const before = layout();
    assert
      .dom('#watch')
      .hasAttribute('role', 'menuitemcheckbox')
      .hasAria('checked', 'false');
    await change(s, { watched: true, sort: 'age' });
    assert.dom('#watch').hasAria('checked', 'true');
    assert
      .dom('#age')
      .hasAttribute('role', 'menuitemradio')
      .hasAria('checked', 'true');
    assert.dom('#off').doesNotHaveAria('checked');
    assert.deepEqual(layout(), before);
    assert.strictEqual(
      new Set(findAll('span').map((it) => rectOf(it).left)).size,
      1,
    );
    await change(s, { watched: 'mixed' });
    assert.dom('#watch').hasAria('checked', 'mixed');
  });

  test('@matchTriggerWidth is not capped by the stylesheet', async (assert) => {
    await render(
      <template>
        <Menu @matchTriggerWidth={{true}} as |m|>
          <button type="button" style="width: 500px" {{m.trigger}}>Size</button>
          <m.Content><button type="button" {{m.item}}>One</button></m.Content>
        </Menu>
      </template>,
    );
    assert.strictEqual(rectOf(await openMenu('button')).width, 500);
  });

  test('a group is named by its heading', async function (assert) {
    await render(View);
    await openMenu('#view');
    assert.dom('[role=group]').hasAria('labelledby', find('h3').id);
    await assertAccessible(assert);
  });

  realTest('with @initialFocus it is a picker', async function (assert) {
    await render(
      <template><View @initialFocus="[aria-checked=true]" /></template>,
    );
    await focus('#view');
    await press('Enter');
    assert.strictEqual(focusedId(), 'watch', 'nothing is picked yet');
    await realClick('#age');
    await realClick('#view');
    assert.strictEqual(focusedId(), 'age');
  });

  realTest(
    'arrows stop on aria-disabled, which cannot be chosen',
    async (assert) => {
      await render(View);
      await focus('#view');
      for (const key of ['Enter', 'ArrowDown']) await press(key);
      assert.deepEqual(
        [focusedId(), tooltipText()],
        ['off', 'Not on this plan'],
      );
      for (const key of ['Enter', 'Space']) await press(key);
      assert.deepEqual([!!findMenu(), s.calls], [true, []]);
    },
  );

  test('a trigger whose id has a space still names its menu', async (assert) => {
    await render(
      <template>
        <Menu as |m|>
          <button id="row 1" type="button" {{m.trigger}}>Actions</button>
          <m.Content><button type="button" {{m.item}}>One</button></m.Content>
        </Menu>
      </template>,
    );
    assert
      .dom(await openMenu('button'))
      .hasAria('label', 'Actions')
      .doesNotHaveAria('labelledby');
  });
});
