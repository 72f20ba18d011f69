import { array } from '@ember/helper';
import {
  find,
  focus,
  settled,
  visit,
  waitFor,
  waitUntil,
} from '@ember/test-helpers';
import { Popover } from 'ember-aloft';
import { findMenu, findPopover } from 'ember-aloft/test-support';
import BasicDropdownWormhole from 'ember-basic-dropdown/components/basic-dropdown-wormhole';
import dropdownStyles from 'ember-basic-dropdown/vendor/ember-basic-dropdown.css?inline';
import PowerSelect from 'ember-power-select/components/power-select';
import selectStyles from 'ember-power-select/vendor/ember-power-select.css?inline';
import { module } from 'qunit';
import {
  chromiumTest,
  device,
  hover,
  pointOf,
  press,
  realClick,
  realTest,
  setViewport,
  type,
} from '../../helpers/real-input';
import {
  addStyles,
  change,
  frames,
  isOnTop,
  near,
  rectOf,
  tap,
} from '../helpers';
import { KINDS } from '../kinds';
import { log, note, page, setupPage } from './page';

const Note = <template>
  <Popover @onOpenChange={{note}} @hideWhenDetached={{page.hides}} as |p|>
    <button id="note" type="button" {{p.trigger}}>Note</button>
    <p.Content><input id="text" aria-label="Text" /></p.Content>
  </Popover>
</template>;

const TRIGGERS = { Menu: '#row2 .more', Popover: '#note' };

async function wheelTo(top) {
  await hover([20, 400]);
  await device('mouse', 'wheel', 0, top);
  await waitUntil(() => scrollY > 0, { timeout: 3000 });
  // Browsers differ on how far a turn of the wheel goes.
  await frames(20);
  scrollTo(0, top);
  await frames();
  await settled();
}

module('popups | in an app | ending with the context', function (hooks) {
  setupPage(hooks);
  hooks.beforeEach(() => change(page, { Extra: Note }));

  realTest(
    'a menu closes once its trigger has scrolled away',
    async (assert) => {
      await focus('#row2 .more');
      await press('Enter');
      await wheelTo(600);
      assert.deepEqual([findMenu(), scrollY], [null, 600]);
      assert.deepEqual(log, ['true trigger', 'false detached']);
    },
  );

  realTest('or under the sticky header, and not before', async (assert) => {
    await realClick('#row2 .more');
    const { bottom } = rectOf('#row2 .more');
    for (const [left, isOpen] of [
      [66, true],
      [50, false],
    ]) {
      scrollTo(0, bottom - left);
      await frames();
      await settled();
      assert.strictEqual(!!findMenu(), isOpen, `its bottom is at ${left}`);
    }
  });

  realTest.each(
    'a popover stays through a scroll, and keeps the keyboard',
    { shown: false, hidden: true },
    async function (assert, hides) {
      await change(page, { hides });
      await realClick('#note');
      await type('a');
      await wheelTo(600);
      assert.strictEqual(findPopover().hasAttribute('data-detached'), hides);
      await type('b');
      assert.dom('#text').isFocused().hasValue('ab');
    },
  );

  realTest.each(
    'a change of route closes it',
    TRIGGERS,
    async (assert, trigger) => {
      await realClick(trigger);
      await visit('/project/1?sort=age');
      assert.deepEqual(
        log.splice(0),
        ['true trigger'],
        'a query param does not',
      );
      await visit('/project/2?sort=age');
      await realClick(trigger);
      await visit('/about');
      assert.deepEqual(log, [
        'false navigation',
        'true trigger',
        'false navigation',
      ]);
    },
  );

  realTest.each(
    'a resize that hides its trigger',
    TRIGGERS,
    async (assert, trigger) => {
      addStyles(`@media (max-width: 900px) { ${trigger} { display: none } }`);
      await realClick(trigger);
      await setViewport(1100, 700);
      assert.deepEqual(log, ['true trigger']);
      await setViewport(800, 700);
      await waitUntil(() => log[1]);
      assert.deepEqual(log, ['true trigger', 'false detached']);
    },
  );

  realTest.each(
    'a trigger that shows only on row hover',
    ['display: none', 'visibility: hidden', 'opacity: 0'],
    async function (assert, css) {
      addStyles(
        `tr:not(:hover, :focus-within) .more { ${css} } td { width: 33% }`,
      );
      await hover('#row2');
      await realClick('#row2 .more');
      const before = rectOf(findMenu()).toJSON();
      await hover('#rename');
      await frames(10);
      assert.deepEqual(rectOf(findMenu()).toJSON(), before);
      assert.true(isOnTop(find('#rename')));
      await press('Escape');
      assert.dom('#row2 .more').isFocused();
    },
  );

  realTest(
    'with no :focus-within, the focus stays in its cell',
    async (assert) => {
      addStyles('tr:not(:hover) .more { display: none } td { width: 33% }');
      await hover('#row2');
      await realClick('#row2 .more');
      await hover('#rename');
      await press('Escape');
      assert.true(find('#row2').contains(document.activeElement));
    },
  );

  realTest('a container query that hides its trigger', async (assert) => {
    addStyles(`form { container-type: inline-size }
      @container (max-width: 300px) { #note { display: none } }`);
    await realClick('#note');
    await frames();
    find('form').style.width = '200px';
    await waitUntil(() => log[1]);
    assert.deepEqual(log, ['true trigger', 'false detached']);
  });

  realTest('a drag outside closes a menu', async function (assert) {
    await realClick('#row2 .more');
    const [x, y] = pointOf('#row5 td');
    await hover([x, y]);
    await device('mouse', 'down');
    await hover([x + 40, y + 30]);
    assert.deepEqual(log, ['true trigger', 'false outside']);
    await device('mouse', 'up');
  });

  chromiumTest('a tap outside a menu only closes it', async function (assert) {
    for (const target of ['#row5 .edit', '#search']) {
      await tap('#row2 .more');
      await tap(target);
      assert.deepEqual(log.splice(0), ['true trigger', 'false outside']);
      assert.dom('#row2 .more').isFocused();
    }
    await tap('#row5 .edit');
    assert.deepEqual(log, [5, 'row'], 'the next tap works');
  });
});

for (const [name, { Popup, open, find: findPopup }] of Object.entries(KINDS))
  module(`popups | in an app | the look of ${name}`, function (hooks) {
    setupPage(hooks);
    const Extra = <template>
      <div class="panel"><Popup class="mine" /></div>
    </template>;

    realTest('it comes from around the trigger', async function (assert) {
      addStyles(`
        .panel { color-scheme: dark; font-family: monospace; --aloft-radius: 5px; --aloft-max-width: 90px }
        .mine { --aloft-max-width: 300px }`);
      await change(page, { Extra });
      await open();
      const style = getComputedStyle(findPopup());
      assert.strictEqual(style.colorScheme, 'dark');
      assert.strictEqual(style.fontFamily, 'monospace');
      assert.strictEqual(style.getPropertyValue('--aloft-radius'), '5px');
      assert.strictEqual(style.maxWidth, '300px', 'its own class wins');
    });

    realTest('round corners do not pass for a cover', async function (assert) {
      addStyles('.mine { border-radius: 50% }');
      await change(page, { Extra });
      await open();
      assert.false(findPopup().matches(':popover-open'));
    });

    realTest(
      "the font is the page's, unless the variable says",
      async (assert) => {
        await change(page, { Extra });
        await open();
        assert.dom(findPopup()).hasStyle({ fontFamily: 'Georgia, serif' });
        await press('Escape');
        addStyles(
          '.panel { font-family: monospace; --aloft-font-family: cursive }',
        );
        await open();
        assert.dom(findPopup()).hasStyle({ fontFamily: 'cursive' });
      },
    );

    realTest.each(
      'it opens above a sticky bar',
      [1020, 99999],
      async (assert, z) => {
        const Extra = <template><Popup @placement="top" /></template>;
        addStyles(
          `.top { z-index: ${z}; height: 100px } form { margin-top: 4px }`,
        );
        await change(page, { Extra });
        await open();
        assert.true(rectOf(findPopup()).bottom <= rectOf('.top').bottom + 1);
        assert.true(isOnTop(findPopup()));
      },
    );
  });

module('popups | in an app | a list in a raised popover', function (hooks) {
  setupPage(hooks);

  realTest('ember-power-select shows above it', async function (assert) {
    addStyles(`${dropdownStyles} ${selectStyles} .top { height: 300px }`);
    const ignore = () => {};
    const Extra = <template>
      <BasicDropdownWormhole />
      <Popover @placement="top" as |p|>
        <button id="open" type="button" {{p.trigger}}>Filter</button>
        <p.Content style="width: 250px; height: 200px">
          <PowerSelect
            @options={{array "Lima" "Oslo"}}
            @onChange={{ignore}}
            as |city|
          >
            {{city}}
          </PowerSelect>
        </p.Content>
      </Popover>
    </template>;
    await change(page, { Extra });
    await realClick('#open');
    near(assert, +getComputedStyle(findPopover()).zIndex, 1021);
    await realClick('.ember-power-select-trigger');
    assert.true(isOnTop(await waitFor('.ember-power-select-dropdown')));
  });
});
