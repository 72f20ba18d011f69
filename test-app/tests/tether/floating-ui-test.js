import {
  arrow as arrowMiddleware,
  autoPlacement,
  computePosition,
  flip,
  offset,
  shift,
} from '@floating-ui/dom';
import { module, test } from 'qunit';
import { rect, seeded, setupPage } from './helpers';
import { arrow, placementOf } from './placement-helpers';

const CASES = 250;
const SIDES = ['top', 'right', 'bottom', 'left'];
const PLACEMENTS = SIDES.flatMap((side) => [
  side,
  `${side}-start`,
  `${side}-end`,
]);

// Nothing scrolls, so what can be reached is what can be seen, as Floating UI assumes.
const PAGE = `
  <div style="position:fixed;inset:0">
    <div id="box" style="position:absolute;inset:70px 200px 90px 110px;overflow:hidden"><div id="t" style="position:absolute"></div></div>
  </div>
  <div id="e"></div>
  <div id="theirs" style="position:fixed;top:0;left:0"><div id="tip" style="position:absolute"></div></div>`;

/** Each gives our options, and the middleware that means the same. */
const KINDS = {
  'no flip and no slide': () => [{ flip: false, slide: false }, []],
  'a slide': (room) => [{ flip: false }, [shift(room)]],
  'a flip and a slide': (room) => [
    {},
    [flip({ ...room, crossAxis: false, flipAlignment: false }), shift(room)],
  ],
  fallbacks(room, pick) {
    const list = [pick(PLACEMENTS), pick(PLACEMENTS), pick(PLACEMENTS)];
    return [
      { flip: list, slide: false },
      [flip({ ...room, fallbackPlacements: list })],
    ];
  },
  auto: (room) => [
    { placement: 'auto', slide: false },
    [autoPlacement({ ...room, allowedPlacements: SIDES })],
  ],
};

module('tether: against Floating UI', function (hooks) {
  setupPage(hooks);

  test.each('agrees on', Object.keys(KINDS), async function (assert, kind) {
    const random = seeded(20261223);
    const int = (min, max) => min + Math.floor(random() * (max - min));
    const pick = (list) => list[int(0, list.length)];
    const { box, t, e, theirs, tip } = this.html(PAGE);
    const failures = [];
    const sides = new Set();
    let compared = 0;

    for (let index = 0; index < CASES; index++) {
      const clipping = random() < 0.5;
      const padding = pick([0, 8, 20]);
      const gap = int(0, 16);
      const arrowPadding = int(0, 10);
      const width = int(30, 300);
      // Floating UI's `auto` counts the room left over, which is the same only for a square.
      const height = kind === 'auto' ? width : int(30, 300);
      e.style.cssText = `width:${width}px;height:${height}px`;
      Object.assign(theirs.style, {
        width: e.style.width,
        height: e.style.height,
      });
      theirs.dir = t.dir = pick(['ltr', 'rtl']);
      Object.assign(t.style, {
        width: `${int(24, 100)}px`,
        height: `${int(24, 100)}px`,
        left: `${int(20, box.clientWidth - 120)}px`,
        top: `${int(20, box.clientHeight - 120)}px`,
      });

      const room = { padding, boundary: clipping ? box : [] };
      const placement = pick(PLACEMENTS);
      const [options, middleware] = KINDS[kind](room, pick);
      const expected = await computePosition(t, theirs, {
        placement,
        strategy: 'fixed',
        middleware: [
          offset(gap),
          ...middleware,
          arrowMiddleware({ element: tip, padding: arrowPadding }),
        ],
      });
      const tether = this.tether({
        placement,
        gap,
        padding,
        arrowPadding,
        boundary: clipping ? 'clipping' : 'window',
        ...options,
      });
      const axis = /top|bottom/.test(e.dataset.side) ? 'x' : 'y';
      const ours = [rect(e).left, rect(e).top, arrow(e, axis)];
      const name = placementOf(e);
      tether.destroy();

      // Where no choice fits, each has its own measure of the least bad.
      const { x, y, middlewareData } = expected;
      const bounds = clipping ? rect(box) : rect(box.parentElement);
      const fits =
        Math.min(x - bounds.left, y - bounds.top) >= padding &&
        Math.min(bounds.right - x - width, bounds.bottom - y - height) >=
          padding;
      if (!fits && options.flip !== false) continue;

      compared++;
      sides.add(name);
      const agree =
        name === expected.placement &&
        [x, y, middlewareData.arrow[axis]].every(
          (value, at) => Math.abs(value - ours[at]) <= 1,
        );
      if (!agree)
        failures.push(
          JSON.stringify({ index, placement, options, name, ours, expected }),
        );
    }

    assert.deepEqual(failures.slice(0, 2), [], `${failures.length} differ`);
    assert.true(compared > CASES * 0.8, `${compared} were compared`);
    assert.strictEqual(sides.size, kind === 'auto' ? 4 : 12);
  });
});
