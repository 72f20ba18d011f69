import { array, fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { find, focus, render, tab, waitFor } from '@ember/test-helpers';
import { Menu, Modal, Popover, Tooltip } from 'ember-aloft';
import {
  findMenu,
  findPopover,
  findTooltip,
  openPopover,
} from 'ember-aloft/test-support';
import BasicDropdownWormhole from 'ember-basic-dropdown/components/basic-dropdown-wormhole';
import dropdownStyles from 'ember-basic-dropdown/vendor/ember-basic-dropdown.css?inline';
import PowerSelect from 'ember-power-select/components/power-select';
import selectStyles from 'ember-power-select/vendor/ember-power-select.css?inline';
import { module, test } from 'qunit';
import {
  chromiumTest,
  hover,
  press,
  realClick,
  realTest,
  type,
} from '../helpers/real-input';
import {
  addStyles,
  change,
  dialogState,
  focusedId,
  isOnTop,
  outlastTimers,
  setupPopupTest,
  tap,
  tooltipText,
} from './helpers';
import { KINDS } from './kinds';

const LIST = '.ember-power-select-dropdown';

const Outer = <template>
  <Popover as |p|>
    <button id="outer" type="button" {{p.trigger}}>Filter</button>
    <p.Content id="content" style="width: 250px">
      <div id="text">Text</div>{{yield}}
    </p.Content>
  </Popover>
  <input id="after" aria-label="After" />
</template>;

const count = () =>
  document.querySelectorAll('.aloft-popover,.aloft-menu').length;

module('popups | with each other, and with other widgets', function (hooks) {
  setupPopupTest(hooks);

  for (const inModal of [false, true])
    realTest(
      `ember-power-select works in a popover ${inModal ? 'in a modal' : 'on a page'}`,
      async function (assert) {
        addStyles(dropdownStyles + selectStyles);
        const state = dialogState();
        const choose = (city) => (state.city = city);
        const Filter = <template>
          <Outer>
            <PowerSelect
              @options={{array "Lima" "Oslo" "Osaka"}}
              @selected={{state.city}}
              @onChange={{choose}}
              @searchEnabled={{true}}
              as |city|
            >{{city}}</PowerSelect>
          </Outer>
        </template>;
        await render(
          <template>
            <BasicDropdownWormhole />
            {{#if inModal}}<Modal><Filter /></Modal>{{else}}<Filter />{{/if}}
          </template>,
        );
        const openList = async () => {
          await realClick('.ember-power-select-trigger');
          await waitFor(LIST);
        };
        await realClick('#outer');
        await openList();
        assert.true(isOnTop(find(LIST)));
        await type('osa');
        await realClick('.ember-power-select-option');
        assert.deepEqual([state.city, count()], ['Osaka', 1]);
        await openList();
        await press('Escape');
        assert.deepEqual([find(LIST), count()], [null, 1]);
        await press('Escape');
        assert.deepEqual([count(), focusedId()], [0, 'outer']);
      },
    );

  for (const name of ['Popover', 'Menu'])
    realTest(`a click closes every ${name} it is outside`, async (assert) => {
      const { Popup } = KINDS[name];
      await render(
        <template>
          <Outer><Popup /></Outer>
        </template>,
      );
      await realClick('#outer');
      await realClick('#trigger');
      assert.strictEqual(count(), 2);
      await realClick('#text');
      assert.strictEqual(count(), 1);
      await realClick('#trigger');
      await realClick('#after');
      assert.deepEqual([count(), focusedId()], [0, 'after']);
      await realClick('#outer');
      await realClick('#trigger');
      await realClick('#outer');
      assert.strictEqual(count(), 0, "the outer one's trigger closes both");
    });

  realTest('Tab leaves a menu for the popover around it', async (assert) => {
    const { Popup } = KINDS.Menu;
    await render(
      <template>
        <Outer><Popup /><input id="next" aria-label="Next" /></Outer>
      </template>,
    );
    await realClick('#outer');
    await press('Enter');
    await press('Tab');
    assert.deepEqual([count(), focusedId()], [1, 'next']);
  });

  realTest('a click on the overlay closes only the popover', async (assert) => {
    const state = dialogState({ open: true });
    await render(
      <template>
        <Modal @onClose={{state.close}}><Outer /></Modal>
      </template>,
    );
    await realClick('#outer');
    await realClick([5, 5]);
    assert.deepEqual([count(), state.open], [0, true]);
    assert.true(find('.ember-modal-dialog').contains(document.activeElement));
  });

  realTest('a modal from elsewhere covers a popover', async (assert) => {
    const state = dialogState();
    await render(
      <template>
        <Outer><input id="in" aria-label="In" /></Outer>
        {{#if state.open}}
          <Modal @onClose={{state.close}}><input aria-label="Name" /></Modal>
        {{/if}}
      </template>,
    );
    await realClick('#outer');
    await change(state, { open: true });
    assert.false(isOnTop(find('#content')));
    await press('Escape');
    assert.deepEqual([state.open, count(), focusedId()], [false, 1, 'in']);
  });

  realTest('an item may have a tooltip', async function (assert) {
    await render(
      <template>
        <Menu as |m|>
          <button id="a" type="button" {{m.trigger}}>More</button>
          <m.Content>
            <button type="button" {{m.item}}>One</button>
            <button id="two" type="button" {{m.item}}>
              Two<Tooltip @text="Tip" @placement="right" @delay={{0}} />
            </button>
          </m.Content>
        </Menu>
      </template>,
    );
    await focus('#a');
    await press('Enter');
    await press('ArrowDown');
    assert.strictEqual(tooltipText(), 'Tip');
    assert.true(isOnTop(findTooltip()));
    await hover(findTooltip());
    await press('Enter');
    await outlastTimers();
    assert.deepEqual([findMenu(), findTooltip()], [null, null]);
  });

  realTest('rows may share one open state', async function (assert) {
    const state = dialogState({ rows: ['a', 'b'] });
    const isOpen = (row) => state.row === row;
    const setOpen = (row, open) => (state.row = open ? row : undefined);
    const remove = (row) =>
      (state.rows = state.rows.filter((each) => each !== row));
    await render(
      <template>
        <div>
          {{#each state.rows as |row|}}
            <Menu @open={{isOpen row}} @onOpenChange={{fn setOpen row}} as |m|>
              <button id={{row}} type="button" {{m.trigger}}>{{row}}</button>
              <m.Content>
                <button
                  type="button"
                  {{m.item}}
                  {{on "click" (fn remove row)}}
                >Delete</button>
              </m.Content>
            </Menu>
          {{/each}}
        </div>
      </template>,
    );
    await realClick('#a');
    await realClick('#b');
    assert.deepEqual([state.row, count()], ['b', 1]);
    await press('ArrowDown');
    await press('Enter');
    assert.deepEqual([count(), focusedId()], [0, 'a'], 'a row deletes itself');
  });

  test("Ember's tab() closes a popover that it leaves", async (assert) => {
    await render(
      <template>
        <Outer><input aria-label="In" /></Outer>
      </template>,
    );
    await openPopover('#outer');
    await tab();
    assert.deepEqual([findPopover(), focusedId()], [null, 'after']);
  });

  chromiumTest('a popover works by touch', async function (assert) {
    await render(Outer);
    const counts = [];
    for (const target of ['#outer', '#text', '#outer', '#outer', '#after']) {
      await tap(target);
      counts.push(count());
    }
    assert.deepEqual([counts, focusedId()], [[1, 1, 0, 1, 0], 'after']);
  });
});
