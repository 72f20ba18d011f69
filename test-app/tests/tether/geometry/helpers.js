import fc from 'fast-check';
import { test } from 'qunit';
// The pure geometry is private, so it is imported by path.
import { toJoints } from '../../../../addon/dist/tether/options/joints.js';

export const int = (min, max) => fc.integer({ min, max });
export const box = fc.record({
  top: int(-300, 1100),
  left: int(-300, 1100),
  width: int(0, 300),
  height: int(0, 300),
});
export const size = fc.record({ width: int(1, 500), height: int(1, 500) });
const words = (...lists) =>
  fc
    .tuple(...lists.map((list) => fc.constantFrom(...list)))
    .map((parts) => parts.join(' '));
export const attachment = words(
  ['top', 'middle', 'bottom'],
  ['left', 'center', 'right'],
);
export const placement = words(
  ['top', 'right', 'bottom', 'left'],
  ['', 'start', 'end'],
);
export const mode = fc.constantFrom(
  'none',
  'together',
  'element',
  'target',
  'both',
);

export const VIEW = { top: 0, left: 0, width: 800, height: 800 };
const NONE = { top: { px: 0, fraction: 0 }, left: { px: 0, fraction: 0 } };
export const ALL = ['top', 'right', 'bottom', 'left'];

export const scene = (target, elementSize, more) => ({
  target,
  size: elementSize,
  min: { width: 0, height: 0 },
  view: VIEW,
  reachable: more?.view ?? VIEW,
  bounds: [],
  scale: { top: 1, left: 1 },
  rtl: false,
  ...more,
});
export const rules = (options, more) => ({
  ...toJoints(options),
  offset: NONE,
  targetOffset: NONE,
  gap: 0,
  constraints: [],
  padding: 0,
  fit: {},
  ...more,
});
export const shown = ({ start, size }) =>
  Math.max(0, Math.min(800, start + size) - Math.max(0, start));

export function property(name, ...parts) {
  test(name, function (assert) {
    const { failed, counterexample } = fc.check(fc.property(...parts), {
      seed: 7,
      numRuns: 500,
    });
    assert.false(failed, JSON.stringify(counterexample));
  });
}
