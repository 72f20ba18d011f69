import { settled } from '@ember/test-helpers';
import Tether from 'ember-aloft/tether';
import { module, test } from 'qunit';
import { BELOW, frames, isBelow, rect, reported, setupPage } from './helpers';

const PAGE = `
  <div id="s" style="height:300px;overflow:auto">
    <p id="t" style="margin:100px;width:80px">target</p>
    <div style="height:900px"></div>
  </div>
  <div id="e">faulty</div><div id="before">before</div><div id="after">after</div>`;

/** Each gives options that call `check`, which throws while the fault lasts. */
const FAULTS = {
  getBoundingClientRect: (t, check) => ({
    target: { getBoundingClientRect: () => check() ?? rect(t) },
  }),
  'getBoundingClientRect, on every frame': (t, check) => ({
    follow: 'frame',
    target: { getBoundingClientRect: () => check() ?? rect(t) },
  }),
  getClientRects: (t, check) => ({
    inline: true,
    target: {
      getBoundingClientRect: () => rect(t),
      getClientRects: () => check() ?? t.getClientRects(),
    },
  }),
  contextElement: (t, check) => ({
    target: {
      getBoundingClientRect: () => rect(t),
      get contextElement() {
        return check() ?? t;
      },
    },
  }),
  shift: (t, check) => ({ shift: (position) => check() ?? position }),
  calculatePosition: (t, check) => ({
    calculatePosition: () =>
      check() ?? { style: { top: rect(t).bottom, left: rect(t).left } },
  }),
  'a module': (t, check) => {
    Tether.modules.push({
      position() {
        if (this.element.id === 'e') check();
      },
    });
    return {};
  },
};

module('tether: code of the app that throws', function (hooks) {
  setupPage(hooks);
  hooks.afterEach(() => (Tether.modules.length = 0));

  for (const [name, optionsFor] of Object.entries(FAULTS))
    for (const fromTheStart of [true, false])
      test(`${name}, ${fromTheStart ? 'from the start' : 'later'}, stops only its own tether`, async function (assert) {
        const { s, t, e, before, after } = this.html(PAGE);
        let isBroken = fromTheStart;
        const check = () => {
          if (isBroken) throw new Error('Broken');
        };
        const scroll = async () => {
          s.scrollTop += 10;
          await frames();
        };

        const errors = await reported(async () => {
          this.tether({ ...BELOW, element: before });
          this.tether({ ...BELOW, ...optionsFor(t, check) });
          this.tether({ ...BELOW, element: after });
          await frames();

          isBroken = true;
          await scroll();
          await settled();
          Tether.position();
          await scroll();
          isBelow(assert, before, t, 'an earlier tether follows');
          isBelow(assert, after, t, 'a later tether follows');

          isBroken = false;
          await scroll();
          isBelow(assert, e, t, 'it recovers');
        });
        assert.deepEqual(errors, ['Broken']);
      });

  test('a target that throws counts as detached, and settled() does not fail', async function (assert) {
    const { t, e } = this.html(PAGE);
    getSelection().selectAllChildren(t);
    const getBoundingClientRect = () => rect(getSelection().getRangeAt(0));
    this.tether({
      ...BELOW,
      target: { getBoundingClientRect },
      hideWhenDetached: true,
    });
    await frames();

    const errors = await reported(async () => {
      getSelection().removeAllRanges();
      await settled();
    });
    assert.strictEqual(errors.length, 1);
    assert.dom(e).hasStyle({ visibility: 'hidden' });
  });

  test('a listener is reported once, and again after it has worked', async function (assert) {
    const { s, t, e } = this.html(PAGE);
    const outcomes = ['first', 'repeated', undefined, 'second'];
    this.tether(BELOW).on('repositioned', () => {
      const message = outcomes.shift();
      if (message) throw new Error(message);
    });
    const errors = await reported(async () => {
      for (let step = 0; step < 4; step++) {
        s.scrollTop += 10;
        await frames();
      }
    });
    assert.deepEqual(errors, ['first', 'second']);
    isBelow(assert, e, t);
  });

  test("a module's initialize and destroy leave the tether whole", async function (assert) {
    const { t, e } = this.html(PAGE);
    const fail = (message) => () => {
      throw new Error(message);
    };
    Tether.modules.push({ initialize: fail('in'), destroy: fail('out') });
    const errors = await reported(() => {
      const tether = this.tether(BELOW);
      isBelow(assert, e, t);
      tether.destroy();
    });
    assert.deepEqual(errors, ['in', 'out']);
    assert.dom(e).doesNotHaveAttribute('style');
  });

  test('a tether that another destroys in mid-pass stays destroyed', async function (assert) {
    const { s, t, e, after } = this.html(PAGE);
    const victims = [];
    this.tether({ ...BELOW, shift: () => victims.pop()?.destroy() });
    const victim = this.tether({ ...BELOW, element: after });
    await frames();
    victims.push(victim);
    s.scrollTop = 20;
    await frames();
    isBelow(assert, e, t);
    assert.false(victim.enabled);
    assert.dom(after).doesNotHaveAttribute('style');
  });
});
