import { hash } from '@ember/helper';
import { trackedObject } from '@ember/reactive/collections';
import { find, render, settled } from '@ember/test-helpers';
import { Popover } from 'ember-aloft';
import { findPopover } from 'ember-aloft/test-support';
import Tether from 'ember-aloft/tether';
import { module, test } from 'qunit';
import tetherCss from 'tether/dist/css/tether.css?raw';
// The modifier is private, so it is imported by path.
import place from '../../../addon/dist/positioning/place.js';
import { realClick, realTest, type } from '../helpers/real-input';
import { addStyles, isOnTop, setupPopupTest } from '../popups/helpers';
import { KINDS } from '../popups/kinds';
import { close, frames, rect } from '../tether/helpers';

const DEFAULTS = { placement: 'bottom-start' };

const Placed = <template>
  <button id="t" type="button" style="width:80px;height:30px">x</button>
  <div
    id="e"
    style="width:120px;height:50px;background:gold"
    {{place "#t" @given DEFAULTS owner="<Menu>"}}
  ></div>
</template>;

/** How far the popup is below and to the right of its target's bottom left corner. */
function offset() {
  const [e, t] = [rect(find('#e')), rect(find('#t'))];
  return [e.top - t.bottom, e.left - t.left];
}

module('positioning | placing a popup', function (hooks) {
  setupPopupTest(hooks);
  hooks.afterEach(() => (Tether.modules.length = 0));

  for (const [name, kind] of Object.entries(KINDS)) {
    const { Popup } = kind;

    realTest(
      `a ${name} is untouched by Tether's stylesheet and modules`,
      async function (assert) {
        addStyles(tetherCss);
        const step = () => assert.step('module');
        Tether.modules.push({ initialize: step, position: step });
        await render(<template><Popup /></template>);
        await kind.open();

        assert.true(isOnTop(kind.find()));
        assert.dom('[class*="tether-"]', document.body).doesNotExist();
        assert
          .dom(kind.find())
          .hasAttribute('data-side', kind.side)
          .hasAttribute('data-align')
          .hasAttribute('style', /--tether-arrow-x/);
        assert.verifySteps([]);
      },
    );

    for (const placement of [false, 'under'])
      realTest(
        `a ${name} with the placement ${placement} opens at its default`,
        async function (assert) {
          await render(<template><Popup @placement={{placement}} /></template>);
          await kind.open();
          assert.dom(kind.find()).hasAttribute('data-side', kind.side);
          assert.strictEqual(this.errors.splice(0).length, placement ? 1 : 0);
        },
      );
  }

  for (const nothing of [false, null, '', undefined])
    test(`${JSON.stringify(nothing)} leaves each default`, async function (assert) {
      const names = `attachment targetAttachment offset targetOffset targetModifier
        constraints shift placement boundary padding arrowPadding follow gap strategy
        horizontalPosition verticalPosition calculatePosition optimizations`;
      const state = trackedObject({
        given: Object.fromEntries(names.split(/\s+/).map((n) => [n, nothing])),
      });
      await render(<template><Placed @given={{state.given}} /></template>);
      close(assert, offset(), [8, 0]);

      state.given = {
        constraints: [nothing, { to: 'window' }],
        flip: ['top', nothing],
        shift: { top: nothing, left: 5 },
      };
      await settled();
      close(assert, offset(), [8, 5], 'also inside a list or a hash');
      assert.deepEqual(this.errors, []);
    });

  test('each wrong argument is reported once, and the others apply', async function (assert) {
    const wrong = {
      placement: 'under',
      attachment: 'tpo',
      constraints: [{ to: '#nowhere' }],
    };
    const state = trackedObject({ given: { ...wrong, gap: 20 } });
    await render(<template><Placed @given={{state.given}} /></template>);
    close(assert, offset(), [20, 0]);
    state.given = { ...wrong, gap: 30 };
    await settled();
    close(assert, offset(), [30, 0]);
    assert.deepEqual(
      this.errors
        .splice(0)
        .map((text) => text.split(' is ')[0])
        .sort(),
      [
        '<Menu>: @attachment',
        '<Menu>: @constraints[0].to',
        '<Menu>: @placement',
      ],
    );
  });

  const FUNCTIONS = {
    shift: ({ top, left }) => ({ top, left: left + 40 }),
    calculatePosition: (target, element) => {
      const origin = rect(element.offsetParent);
      const { bottom, left } = rect(target);
      return {
        style: { top: bottom + 20 - origin.top, left: left + 40 - origin.left },
      };
    },
  };
  const FAULTS = {
    throws: () => {
      throw new Error('Not ready');
    },
    'returns NaN': () => ({ top: NaN, style: { top: NaN } }),
  };
  for (const [name, working] of Object.entries(FUNCTIONS))
    for (const [fault, failing] of Object.entries(FAULTS))
      test(`while ${name} ${fault}, it is at its default place`, async function (assert) {
        let current = failing;
        const given = { gap: 20, [name]: (...args) => current(...args) };
        await render(
          <template>
            <div style="position:relative"><Placed @given={{given}} /></div>
          </template>,
        );
        close(assert, offset(), [20, 0]);
        find('#t').style.marginLeft = '30px';
        await settled();
        close(assert, offset(), [20, 0], 'and follows its target');

        current = working;
        find('#t').style.marginLeft = '60px';
        await settled();
        close(assert, offset(), [20, 40], 'until the function works');
        assert.strictEqual(this.errors.splice(0).length, 1);
      });

  realTest(
    'a popover with a wrong target opens at its trigger',
    async function (assert) {
      await render(
        <template>
          <Popover @target="#nowhere" as |p|>
            <button id="t" type="button" {{p.trigger}}>Open</button>
            <p.Content aria-label="Note">Text</p.Content>
          </Popover>
        </template>,
      );
      await realClick('#t');
      close(assert, rect(findPopover()).top, rect(find('#t')).bottom + 10);
      assert.strictEqual(this.errors.splice(0).length, 1);
    },
  );

  realTest('a detached popover keeps the keyboard', async function (assert) {
    await render(
      <template>
        <div id="s" style="height:100px;overflow:auto">
          <Popover @hideWhenDetached={{true}} as |p|>
            <button id="t" type="button" {{p.trigger}}>Open</button>
            <p.Content aria-label="Note">
              <input id="note" aria-label="Note" style="pointer-events:auto" />
              <div
                id="hint"
                {{place
                  "#note"
                  (hash hideWhenDetached=true)
                  DEFAULTS
                  owner="<Tooltip>"
                }}
              >Hint</div>
            </p.Content>
          </Popover>
          <div style="height:600px"></div>
        </div>
      </template>,
    );
    await realClick('#t');
    await type('ab');
    const field = document.getElementById('note');
    const popover = field.parentElement;

    find('#s').scrollTop = 60;
    await frames();
    assert
      .dom(popover)
      .hasAttribute('data-detached')
      .hasStyle({ opacity: '0' });
    assert.false(isOnTop(field), 'the pointer passes through it');
    assert.dom('#hint', popover).hasAttribute('data-detached');
    await type('cd');
    assert.dom(field).isFocused().hasValue('abcd');

    find('#s').scrollTop = 0;
    await frames();
    assert.true(isOnTop(field));
    assert.dom('[data-detached]', document.body).doesNotExist();
  });

  const HOMES = {
    'a scroller': 'position:relative;overflow:auto',
    'a transformed scroller': 'transform:translate(5px, 5px);overflow:auto',
    'paint containment': 'contain:paint',
  };
  for (const [name, style] of Object.entries(HOMES))
    test(`written in a table cell in ${name}, it floats unclipped`, async function (assert) {
      addStyles(`#s { height: 45px; ${style} }`);
      await render(
        <template>
          <form id="s"><table><tbody><tr><td><Placed
                      @given={{(hash)}}
                    /></td></tr></tbody></table></form>
        </template>,
      );
      close(assert, offset(), [8, 0]);
      assert.true(isOnTop(find('#e')));
      assert.dom('form td > #e').exists();
      assert.strictEqual(find('#s').scrollHeight, 45, 'and takes no room');
    });
});
