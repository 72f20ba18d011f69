import { array, hash } from '@ember/helper';
import { trackedObject } from '@ember/reactive/collections';
import {
  clearRender,
  find,
  findAll,
  render,
  resetOnerror,
  settled,
  setupOnerror,
} from '@ember/test-helpers';
import { tether } from 'ember-aloft';
import Tether from 'ember-aloft/tether';
import { hbs } from 'ember-cli-htmlbars';
import { modifier } from 'ember-modifier';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { close, frames, isBelow, rect } from '../tether/helpers';

const Button = <template>
  <button
    id="t"
    type="button"
    style="display:block;margin:100px;width:80px;height:30px"
    ...attributes
  >x</button>
</template>;

const isOnTop = (element) => {
  const { left, width, bottom } = rect(element);
  return element.contains(
    document.elementFromPoint(left + width / 2, bottom - 2),
  );
};

module('tether: the modifier', function (hooks) {
  setupRenderingTest(hooks);
  hooks.afterEach(() => {
    resetOnerror();
    Tether.modules.length = 0;
  });

  test('it finds a later target, stays in its parent, and is right on first paint', async function (assert) {
    const atPaint = modifier((element) => {
      requestAnimationFrame(() =>
        isBelow(assert, element, find('#t'), 'before the paint'),
      );
    });
    await render(
      <template>
        <div id="parent"><div
            id="e"
            {{atPaint}}
            {{tether "#t" attachment="top left" targetAttachment="bottom left"}}
          >menu</div></div>
        <Button />
      </template>,
    );
    await frames(1);
    assert
      .dom('#parent > #e')
      .hasStyle({ position: 'fixed' })
      .doesNotHaveAttribute('popover');
  });

  test('it resolves by name, and takes target=', async function (assert) {
    await render(
      hbs`<p id="t">x</p><div id="e" {{tether target="#t" placement="bottom-start"}}>menu</div>`,
    );
    isBelow(assert, find('#e'), find('#t'));
  });

  test('it waits for a target, updates in place, and lets go', async function (assert) {
    const state = trackedObject({ placement: 'bottom-start', gap: 20 });
    const created = (instance) =>
      assert.step(`created ${instance instanceof Tether}`);
    await render(
      <template>
        <Button />
        <div
          id="e"
          {{tether
            state.target
            attachment="middle left"
            placement=state.placement
            gap=state.gap
            onCreate=created
          }}
        >menu</div>
      </template>,
    );
    const [e, t] = [find('#e'), find('#t')];
    assert.dom(e).doesNotHaveAttribute('style');

    state.target = t;
    await settled();
    close(
      assert,
      rect(e).top,
      rect(t).bottom + 10,
      'the gap is in the pixels of the half-scale container',
    );
    Object.assign(state, { placement: undefined, gap: undefined });
    await settled();
    close(assert, rect(e).left, rect(t).right);

    state.target = null;
    await settled();
    assert.dom(e).doesNotHaveAttribute('style').doesNotHaveAttribute('class');
    assert.dom(t).doesNotHaveAttribute('class');
    assert.verifySteps(['created true']);
  });

  test('it follows values inside (hash), (array) and a virtual target', async function (assert) {
    const state = trackedObject({ pin: false, x: 700 });
    const point = { getBoundingClientRect: () => new DOMRect(state.x, 500) };
    await render(
      <template>
        <div
          id="e"
          {{tether
            point
            attachment="top left"
            constraints=(array (hash to=(array 0 550 2000 900) pin=state.pin))
          }}
        >menu</div>
      </template>,
    );
    state.pin = true;
    await settled();
    close(assert, rect(find('#e')).top, 550);
    state.x = 800;
    await new Promise((resolve) => setTimeout(resolve));
    close(assert, rect(find('#e')).left, 800);
  });

  test('callbacks may set tracked state, and bound attributes do not undo it', async function (assert) {
    const state = trackedObject({ side: 'none', moves: 0 });
    const updated = ({ attachment }) => (state.side = attachment.top);
    const moved = () => state.moves++;
    const paint = modifier((element, [side]) =>
      element.setAttribute(
        'style',
        `color:${side === 'none' ? 'red' : 'green'}`,
      ),
    );
    await render(
      <template>
        <div id="s" style="height:300px;overflow:auto"><Button
            class="is-{{state.side}}"
          /><div style="height:900px"></div></div>
        <div
          id="e"
          class="menu is-{{state.side}}"
          {{paint state.side}}
          {{tether
            "#t"
            placement="top-start"
            constraints=(array (hash to="scrollParent"))
            onUpdate=updated
            onRepositioned=moved
          }}
        >{{state.side}}</div>
      </template>,
    );
    find('#s').scrollTop = 95;
    await settled();
    assert
      .dom('#e')
      .hasClass('is-top')
      .hasClass('tether-element-attached-top')
      .hasStyle({ color: 'rgb(0, 128, 0)' });
    assert.dom('#t').hasClass('is-top').hasClass('tether-target');
    assert.true(state.moves >= 2);
    isBelow(assert, find('#e'), find('#t'));
  });

  test('onRepositioned can be given later, and taken away', async function (assert) {
    const state = trackedObject({ moved: undefined });
    const moved = () => assert.step('moved');
    const scrollTo = (top) => {
      find('#s').scrollTop = top;
      return settled();
    };
    await render(
      <template>
        <div id="s" style="height:300px;overflow:auto">
          <Button />
          <div style="height:900px"></div>
        </div>
        <div
          id="e"
          {{tether "#t" placement="bottom" onRepositioned=state.moved}}
        >x</div>
      </template>,
    );

    state.moved = moved;
    await settled();
    assert.verifySteps([]);
    await scrollTo(20);
    assert.verifySteps(['moved']);

    state.moved = undefined;
    await settled();
    await scrollTo(40);
    assert.verifySteps([]);
  });

  test('modifiers in one render share a pass', async function (assert) {
    const items = [1, 2, 3, 4, 5];
    const placedAtFirstRead = [];
    Tether.modules.push({
      position: () =>
        void placedAtFirstRead.push(findAll('[data-side]').length),
    });
    await render(
      <template>
        <Button />{{#each items as |item|}}<p
            {{tether "#t" placement="bottom"}}
          >{{item}}</p>{{/each}}
      </template>,
    );
    assert.deepEqual(placedAtFirstRead.slice(0, 5), [0, 0, 0, 0, 0]);
    assert.dom('[data-side]').exists({ count: 5 });
  });

  test('a scrolling ancestor does not clip it', async function (assert) {
    await render(
      <template>
        <div style="position:relative;height:140px;overflow:auto">
          <Button />
          <div
            id="e"
            style="height:200px"
            {{tether "#t" placement="bottom-start"}}
          >menu</div>
        </div>
      </template>,
    );
    assert.true(isOnTop(find('#e')));
    assert.dom('#e').doesNotHaveAttribute('popover');
  });

  for (const clip of [
    'transform:translate(20px, 10px);overflow:auto',
    'clip-path:inset(0)',
    'contain:paint',
  ]) {
    test(`it leaves "${clip}" for the top layer, and looks the same`, async function (assert) {
      const state = trackedObject({ target: '#t' });
      const style = modifier(
        (element) =>
          (element.style.cssText = `height:150px;width:500px;color:teal;${clip}`),
      );
      await render(
        <template>
          <div id="modal" {{style}}>
            <Button />
            <ul
              id="e"
              style="width:40%"
              {{tether state.target placement="bottom-start"}}
            ><li style="height:200px">menu</li></ul>
            <ul id="twin" style="position:fixed;top:0;width:40%"><li
                style="height:200px"
              >menu</li></ul>
          </div>
        </template>,
      );
      const e = find('#e');
      const look = (element) => {
        const css = getComputedStyle(element);
        return [
          css.color,
          css.backgroundColor,
          css.borderStyle,
          css.padding,
          css.overflow,
          Math.round(rect(element).width),
          rect(element).height,
        ];
      };
      assert.true(e.matches(':popover-open') && isOnTop(e));
      assert.deepEqual(look(e), look(find('#twin')));
      isBelow(assert, e, find('#t'));
      find('#modal').scrollTop = 40;
      await frames(1);
      isBelow(assert, e, find('#t'), 'after a scroll');

      state.target = null;
      await settled();
      assert
        .dom(e)
        .doesNotHaveAttribute('popover')
        .hasAttribute('style', 'width: 40%;');
    });
  }

  test('calculatePosition means the same in the top layer', async function (assert) {
    const place = () => ({ style: { top: 130, left: 100 } });
    await render(
      <template>
        <div style="position:relative;height:150px;overflow:hidden">
          <Button />
          <div
            id="e"
            style="height:200px"
            {{tether "#t" calculatePosition=place}}
          >menu</div>
        </div>
      </template>,
    );
    assert.true(isOnTop(find('#e')));
    isBelow(assert, find('#e'), find('#t'));
  });

  test('bad input is named, and the page goes on rendering', async function (assert) {
    setupOnerror((error) => assert.step(error.message));
    const state = trackedObject({ placement: 'under', target: '#t' });
    await render(
      <template>
        <Button />
        <div id="e" {{tether state.target placement=state.placement}}>menu</div>
        <div {{tether "#t" placement="top" onUpdate="save"}}></div>
      </template>,
    );
    assert.verifySteps([
      '{{tether}}: placement is "under". Use one of: top, top-start, top-end, right, right-start, right-end, bottom, bottom-start, bottom-end, left, left-start, left-end, auto.',
      '{{tether}}: onUpdate is "save". Pass a function.',
    ]);
    state.placement = 'bottom-start';
    await settled();
    state.target = '#missing';
    await settled();
    assert.verifySteps([
      '{{tether}}: target is "#missing". No element matches it. Render the element first, or correct the selector.',
    ]);
    isBelow(assert, find('#e'), find('#t'));
    await clearRender();
  });

  test('a callback that keeps changing an argument is cut off', async function (assert) {
    setupOnerror((error) =>
      assert.step(String(error.message.includes('keeps repositioning'))),
    );
    const state = trackedObject({ gap: 0 });
    const grow = () => (state.gap += 2);
    await render(
      <template>
        <Button /><div
          {{tether
            "#t"
            attachment="top left"
            gap=state.gap
            onRepositioned=grow
          }}
        >x</div>
      </template>,
    );
    assert.verifySteps(['true']);
  });
});
