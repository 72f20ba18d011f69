import { find, focus, render, settled } from '@ember/test-helpers';
import { select } from 'd3-selection';
import { Tooltip } from 'ember-aloft';
import { findTooltip, showTooltip } from 'ember-aloft/test-support';
import { module, test } from 'qunit';
import { hover, press, realTest, setViewport } from '../helpers/real-input';
import {
  assertAccessible,
  change,
  dialogState,
  near,
  frames,
  rectOf,
  setupPopupTest,
  tooltipText,
  untilTooltip,
} from './helpers';

module('popups | Tooltip', function (hooks) {
  setupPopupTest(hooks);

  test('closed, it adds no element, attribute or observer', async function (assert) {
    const kinds = [MutationObserver, ResizeObserver, IntersectionObserver];
    const originals = kinds.map(({ prototype }) => prototype.observe);
    let observed = 0;
    for (const { prototype } of kinds) prototype.observe = () => observed++;
    try {
      await render(
        <template>
          <button type="button">Save<Tooltip>Saves</Tooltip></button>
        </template>,
      );
    } finally {
      kinds.forEach((kind, i) => (kind.prototype.observe = originals[i]));
    }
    assert.strictEqual(observed, 0);
    assert.dom('button *').doesNotExist();
    assert.dom('button').hasText('Save');
    assert.deepEqual(find('button').getAttributeNames(), ['type']);
  });

  test('it is above its parent, describes it, and is no part of its name', async function (assert) {
    await render(
      <template>
        <button type="button">Save
          <Tooltip class="mine">Saves the draft</Tooltip></button>
      </template>,
    );
    const tooltip = await showTooltip('button');
    assert.dom(tooltip).hasAttribute('role', 'tooltip').hasClass('mine');
    assert.dom(tooltip).hasAttribute('data-state', 'open');
    assert.dom('button').hasText('Save').hasAria('describedby', tooltip.id);
    const [tip, box] = [rectOf(tooltip), rectOf('button')];
    near(assert, tip.bottom + 8, box.top);
    near(assert, tip.left + tip.width / 2, box.left + box.width / 2);
    await assertAccessible(assert);
  });

  test("it joins the target's own description, whenever the app writes that", async function (assert) {
    const state = dialogState({ by: 'a', off: false });
    await render(
      <template>
        <Tooltip
          id="tip"
          @target="#name"
          @text="<b>As on your passport</b>"
          @disabled={{state.off}}
        />
        <input id="name" aria-label="Name" aria-describedby={{state.by}} />
      </template>,
    );
    await focus('#name');
    assert.strictEqual(tooltipText(), '<b>As on your passport</b>');
    assert.dom('#name').hasAria('describedby', 'a tip');
    await change(state, { by: 'b' });
    assert.dom('#name').hasAria('describedby', 'b tip');
    await change(state, { off: true });
    assert.dom('#name').hasAria('describedby', 'b');
    assert.strictEqual(findTooltip(), null, '@disabled hides it');
    await change(state, { off: false });
    assert.strictEqual(findTooltip(), null, 'and it does not come back');
  });

  test('on a wrapper, it describes the control that has the focus', async function (assert) {
    await render(
      <template>
        <span><input aria-label="Name" /><Tooltip id="tip" @text="Hi" /></span>
      </template>,
    );
    await focus('input');
    assert.dom('input').hasAria('describedby', 'tip');
  });

  test('with no text it does not show, and its text may change', async function (assert) {
    const state = dialogState({ text: ' ' });
    await render(
      <template>
        <input aria-label="Name" /><Tooltip
          @target="[aria-label=Name]"
          @text={{state.text}}
        />
      </template>,
    );
    await focus('input');
    assert.strictEqual(findTooltip(), null);
    await change(state, { text: 0 });
    assert.strictEqual(tooltipText(), '0');
  });

  test('it goes with its target, and serves the one that replaces it', async function (assert) {
    const state = dialogState({ first: true });
    await render(
      <template>
        {{#if state.first}}<b id="t">One</b>{{else}}<i id="t">Two</i>{{/if}}
        <Tooltip @target="#t" @text="Tip" @delay={{0}} />
      </template>,
    );
    await showTooltip('#t');
    await change(state, { first: false });
    await untilTooltip(assert, undefined);
    await showTooltip('#t');
    assert.dom('i').hasAria('describedby');
  });

  test('it goes when its target is scrolled out of view', async function (assert) {
    await render(
      <template>
        <div id="pane" style="height: 100px; overflow: auto">
          <input aria-label="Name" /><Tooltip
            @target="[aria-label=Name]"
            @text="Tip"
          />
          <div style="height: 500px"></div>
        </div>
      </template>,
    );
    await focus('input');
    await frames();
    assert.strictEqual(tooltipText(), 'Tip');
    find('#pane').scrollTop = 200;
    await untilTooltip(assert, undefined);
    assert.dom('input').doesNotHaveAria('describedby');
  });

  realTest('a long one wraps to fit a phone', async function (assert) {
    await setViewport(375, 600);
    const text = 'A long explanation of this. '.repeat(8) + 'x'.repeat(80);
    await render(
      <template>
        <b>?<Tooltip @text={{text}} @delay="0" /></b>
      </template>,
    );
    const tooltip = await showTooltip('b');
    const { left, right } = rectOf(tooltip);
    assert.true(left >= 0 && right <= 375, `${left} to ${right}`);
    assert.true(tooltip.scrollWidth <= tooltip.clientWidth);
  });

  realTest('@delegate serves matches that D3 adds', async function (assert) {
    await render(
      <template>
        <div>
          <svg width="300" height="100"></svg>
          <Tooltip @delegate="rect" @delay={{0}} as |bar|>
            {{bar.dataset.value}}
          </Tooltip>
        </div>
      </template>,
    );
    const draw = (data) =>
      select(find('svg'))
        .selectAll('rect')
        .data(data, (value) => value)
        .join('rect')
        .attr('id', (value) => `bar${value}`)
        .attr('data-value', (value) => value)
        .attr('tabindex', 0)
        .attr('x', (value) => value * 40)
        .attr('width', 40)
        .attr('height', 100);
    draw([1, 2, 3]);

    for (const value of ['1', '2']) {
      await hover(`#bar${value}`);
      await untilTooltip(assert, value);
      const { left, width } = rectOf(findTooltip());
      near(assert, left + width / 2, rectOf(`#bar${value}`).left + 20);
      assert.dom('[aria-describedby]').exists({ count: 1 });
      assert.dom('[aria-describedby]').hasAttribute('id', `bar${value}`);
    }
    draw([1, 3]);
    await untilTooltip(assert, undefined, 'it goes with its bar');
    await focus('#bar1');
    await press('Tab');
    assert.strictEqual(tooltipText(), '3', 'and follows the keyboard');
  });

  test('written inside an SVG, it is still HTML', async function (assert) {
    await render(
      <template>
        <svg><rect width="50" height="50"><Tooltip
              @text="Bar"
              @delay={{0}}
            /></rect></svg>
      </template>,
    );
    const tooltip = await showTooltip('rect');
    assert.true(tooltip instanceof HTMLElement);
    near(assert, rectOf(tooltip).bottom + 8, rectOf('rect').top);
  });

  test('it works in a shadow root', async function (assert) {
    const host = document.createElement('div');
    const root = host.attachShadow({ mode: 'open' });
    await render(
      <template>
        {{host}}
        {{#in-element root}}
          <button type="button">A<Tooltip @text="One" /></button>
          <button type="button">B<Tooltip @text="Two" /></button>
        {{/in-element}}
      </template>,
    );
    for (const [index, text] of ['One', 'Two'].entries()) {
      root.children[index].focus({ focusVisible: true });
      await settled();
      assert.strictEqual(tooltipText(), text);
    }
  });

  test('bad arguments are named, and the page carries on', async function (assert) {
    await render(
      <template>
        <b>A<Tooltip @text="Tip" @delay="soon" /></b>
        <Tooltip @text="Tip" @target="#nowhere" />
        <Tooltip @text="Tip" @target="##" />
        <Tooltip @text="Tip" @delegate="[" />
        <i>B<Tooltip @text="Tip" @delay=" 10 MS" @placement="up" /></i>
      </template>,
    );
    await showTooltip('b');
    await showTooltip('i');
    assert.deepEqual(
      this.errors
        .splice(0)
        .map((error) => error.split('. ')[0])
        .sort(),
      [
        '<Tooltip>: @delay is "soon"',
        '<Tooltip>: @delegate is "["',
        '<Tooltip>: @placement is "up"',
        '<Tooltip>: @target is "##"',
        '<Tooltip>: @target is "#nowhere"',
      ],
    );
  });
});
