import fc from 'fast-check';
import { module } from 'qunit';
import { FlipMemory } from '../../../../addon/dist/tether/geometry/flip-memory.js';
import { solve } from '../../../../addon/dist/tether/geometry/solve.js';
import { box, int, placement, property, rules, scene, size } from './helpers';

const AXES = [
  ['top', 'height'],
  ['left', 'width'],
];

/** An 800 by 800 window on a page that may scroll any way. */
const travel = fc.oneof(fc.constant(0), int(0, 900));
const page = fc
  .tuple(travel, travel, travel, travel, fc.boolean())
  .map(([up, right, down, left, rtl]) => ({
    rtl,
    reachable: {
      top: -up,
      left: -left,
      width: 800 + left + right,
      height: 800 + up + down,
    },
  }));
const large = fc.record({ width: int(1, 1000), height: int(1, 1000) });
const scenes = fc.tuple(box, large, page).map((parts) => scene(...parts));

const options = fc.record({
  placement: fc.oneof(placement, placement, fc.constant('auto')),
  flip: fc.oneof(fc.boolean(), fc.array(placement, { maxLength: 4 })),
  slide: fc.boolean(),
});
const spacing = fc.record({ gap: int(0, 20), padding: int(0, 20) });
const asked = fc.tuple(options, spacing).map((parts) => rules(...parts));

const isInside = (layout, rect) =>
  AXES.every(
    ([key, length]) =>
      layout[key].start >= rect[key] &&
      layout[key].start + layout[key].size <= rect[key] + rect[length],
  );

/** The layout at each candidate by itself. */
const alternatives = (measured, all) =>
  all.auto.candidates.map((joints) =>
    solve(measured, { ...all, auto: { ...all.auto, candidates: [joints] } }),
  );

const sideOf = ({ top, left }) => `${top.joint} ${left.joint}`;

/** The side after a pass for each scene. */
function sideAfter(all, ...passes) {
  const memory = new FlipMemory();
  return passes
    .map((measured) => {
      memory.startPass();
      return sideOf(memory.solve(measured, all));
    })
    .at(-1);
}

module('tether: geometry of sides', function () {
  property('it touches its target', scenes, asked, (measured, all) => {
    const layout = solve(measured, all);
    const { target } = measured;
    const apart = AXES.map(([key, length]) =>
      Math.max(
        target[key] - layout[key].start - layout[key].size,
        layout[key].start - target[key] - target[length],
      ),
    );
    return apart.includes(all.gap) && Math.min(...apart) <= 0;
  });

  property(
    'it can be reached whenever some side allows that',
    scenes,
    asked,
    (measured, all) =>
      isInside(solve(measured, all), measured.reachable) ||
      !alternatives(measured, all).some((each) =>
        isInside(each, measured.reachable),
      ),
  );

  property(
    'it is in view whenever some side allows that',
    scenes,
    options,
    (measured, given) =>
      isInside(solve(measured, rules(given)), measured.view) ||
      !alternatives(measured, rules(given)).some((each) =>
        isInside(each, measured.view),
      ),
  );

  property(
    'the same input gives the same side, again and again',
    scenes,
    asked,
    (measured, all) =>
      sideAfter(all, measured, measured, measured) === sideAfter(all, measured),
  );

  property(
    'where the target came from makes no difference',
    scenes,
    asked,
    int(1, 900),
    int(1, 900),
    (measured, all, top, left) => {
      const { target } = measured;
      const earlier = {
        ...measured,
        target: { ...target, top: target.top - top, left: target.left + left },
      };
      return sideAfter(all, earlier, measured) === sideAfter(all, measured);
    },
  );

  property(
    'content that shrinks stays on a side where it was in view',
    box,
    size,
    options,
    int(1, 99),
    (target, element, given, percent) => {
      const before = scene(target, element);
      const all = rules(given);
      fc.pre(isInside(solve(before, all), before.view));
      const height = (element.height * percent) / 100;
      const after = scene(target, { ...element, height });
      return sideAfter(all, before, after) === sideAfter(all, before);
    },
  );
});
