import { clearRender, find, findAll, render } from '@ember/test-helpers';
import { EmberTether, EmberWormhole, ModalDialog } from 'ember-aloft';
import { setupRenderingTest } from 'ember-qunit';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { testWith } from '../helpers/features';
import { isBelow } from '../tether/helpers';
import { change, stateOf } from './helpers';

const is = (a, b) => a === b;
const moveBeforeTest = testWith(
  'moveBefore',
  'moveBefore' in Element.prototype,
);

// Chromium's tab crashes on some sequences of `moveBefore`, style and layout.
module('portal > a crowded page', function (hooks) {
  setupRenderingTest(hooks);

  test('two tethers share a target', async function (assert) {
    await render(
      <template>
        <div>
          <div id="t">target</div>
          <EmberTether
            @target="#t"
            @attachment="top left"
            @targetAttachment="bottom left"
          >a</EmberTether>
          <EmberTether
            @target="#t"
            @attachment="top left"
            @targetAttachment="bottom left"
          >b</EmberTether>
        </div>
      </template>,
    );
    assert.dom('.ember-tether').exists({ count: 2 });
    for (const tether of findAll('.ember-tether'))
      isBelow(assert, tether, find('#t'));
  });

  test('the app positions what wormholes have moved', async function (assert) {
    const state = stateOf({ to: 'a' });
    await render(
      <template>
        <div id="a"><div>first</div></div>
        <div id="b"></div>
        <EmberWormhole @to={{state.to}}><div
            class="moved"
          >1</div></EmberWormhole>
        <EmberWormhole @to={{state.to}}><div
            class="moved"
          >2</div></EmberWormhole>
      </template>,
    );
    for (const to of ['b', 'a', 'b']) {
      for (const { style } of findAll('.moved')) style.position = '';
      this.element.getBoundingClientRect();
      await change(state, { to });
      for (const { style } of findAll('.moved')) style.position = 'absolute';
      assert.strictEqual(
        find(`#${to} > .moved`).offsetTop,
        find(`#${to} > .moved + .moved`).offsetTop,
      );
    }
  });

  moveBeforeTest('new nodes are moved without it', async function (assert) {
    const { moveBefore } = Element.prototype;
    Element.prototype.moveBefore = function (node, before) {
      assert.step(node.id);
      moveBefore.call(this, node, before);
    };
    try {
      const state = stateOf({ to: 'a' });
      await render(
        <template>
          <EmberWormhole @to={{state.to}}><p id="moved"></p></EmberWormhole>
          <div id="a"><EmberTether @target="#b" @placement="top" /></div>
          <ModalDialog />
          <div id="b"></div>
        </template>,
      );
      assert.verifySteps([]);
      await change(state, { to: 'b' });
      assert.verifySteps(['moved']);
    } finally {
      Element.prototype.moveBefore = moveBefore;
    }
  });

  const PLACES = ['a', 'b', 'c', 'here'];
  const style = fc.constantFrom(
    '',
    '',
    'position: absolute',
    'position: absolute',
    'position: fixed',
    'display: inline',
    'display: contents',
    'display: none',
    'float: left',
  );
  // The crash takes several nodes at once, so a step acts on some of the slots.
  const some = fc.subarray([...Array(12).keys()]);
  const action = fc.oneof(
    fc.record({
      show: some,
      kind: fc.constantFrom('wormhole', 'wormhole', 'tether', 'dialog'),
    }),
    fc.record({ move: some, to: fc.constantFrom(...PLACES) }),
    fc.record({ hide: some }),
    fc.record({ restyle: some, style }),
    fc.record({ focus: fc.nat() }),
    fc.record({ layOut: fc.constant(true) }),
  );

  test.each(
    'portals and tethers come, move and go, and leave the page as it was',
    [1, 2, 3],
    async function (assert, seed) {
      const slots = Array.from({ length: 12 }, (_, n) =>
        stateOf({ n, to: PLACES[n % 3] }),
      );
      const selector = (to) => (to === 'here' ? false : `#${to}`);
      await render(
        <template>
          <div id="a"><div id="t">target</div></div>
          <div id="here">
            {{#each slots as |slot|}}
              {{#if (is slot.kind "wormhole")}}
                <EmberWormhole
                  @to={{slot.to}}
                  @renderInPlace={{is slot.to "here"}}
                >
                  <div data-n={{slot.n}} tabindex="-1">{{slot.n}}</div>
                </EmberWormhole>
              {{else if (is slot.kind "tether")}}
                <EmberTether
                  @target="#t"
                  @placement="bottom"
                  @bodyElement={{selector slot.to}}
                  data-n={{slot.n}}
                  tabindex="-1"
                >{{slot.n}}</EmberTether>
              {{else if slot.kind}}
                <ModalDialog
                  @hasOverlay={{false}}
                  @tetherTarget="#t"
                  @destinationElementId={{slot.to}}
                  @renderInPlace={{is slot.to "here"}}
                  data-n={{slot.n}}
                >{{slot.n}}</ModalDialog>
              {{/if}}
            {{/each}}
          </div>
          <div id="b"></div>
          <div id="c" style="position: relative">text</div>
          <div id="modal-overlays"></div>
        </template>,
      );
      const snapshot = () => [
        document.documentElement.cloneNode().outerHTML,
        document.body.cloneNode().outerHTML,
        ...PLACES.map((id) => [
          find(`#${id}`).outerHTML,
          find(`#${id}`).childNodes.length,
          Object.keys(find(`#${id}`)),
        ]),
      ];
      const before = snapshot();

      const act = (step) => {
        const contents = findAll('[data-n]');
        step.show?.forEach((n) => (slots[n].kind = step.kind));
        step.move?.forEach((n) => (slots[n].to = step.to));
        step.hide?.forEach((n) => (slots[n].kind = undefined));
        for (const content of contents)
          if (step.restyle?.includes(+content.dataset.n))
            content.style.cssText = step.style;
        contents[step.focus % contents.length]?.focus();
        if (step.layOut) this.element.getBoundingClientRect();
      };
      const rounds = fc.array(action, { minLength: 1, maxLength: 4 });
      for (const steps of fc.sample(rounds, { seed, numRuns: 80 })) {
        steps.forEach(act);
        await change({}, {});
        assert.deepEqual(
          slots.map(({ n }) =>
            findAll(`[data-n="${n}"]`).map(
              (it) => it.closest('#a,#b,#c,#here').id,
            ),
          ),
          slots.map(({ kind, to }) => (kind ? [to] : [])),
        );
      }

      for (const slot of slots) await change(slot, { kind: undefined });
      assert.deepEqual(snapshot(), before);
      await clearRender();
    },
  );
});
