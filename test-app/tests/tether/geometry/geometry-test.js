// The pure geometry is private, so it is imported by path.
import fc from 'fast-check';
import { module } from 'qunit';
import {
  apply,
  boundsOf,
  invert,
} from '../../../../addon/dist/tether/geometry/matrix.js';
import { isPinned } from '../../../../addon/dist/tether/geometry/describe.js';
import { jointsOf } from '../../../../addon/dist/tether/geometry/joints.js';
import { solve } from '../../../../addon/dist/tether/geometry/solve.js';
import { isSteady } from '../../../../addon/dist/tether/geometry/steady.js';
import {
  ALL,
  attachment,
  box,
  int,
  mode,
  placement,
  property,
  rules,
  scene,
  shown,
  size,
  VIEW,
} from './helpers';

module('tether: geometry', function () {
  property(
    'the two points meet, whatever flips',
    box,
    size,
    attachment,
    attachment,
    mode,
    (target, element, own, other, flip) => {
      const layout = solve(
        scene(target, element, { bounds: [VIEW] }),
        rules(
          { attachment: own, targetAttachment: other },
          { constraints: [{ flip: { top: flip, left: flip }, pin: [] }] },
        ),
      );
      const meets = (key, length) =>
        layout[key].start + layout[key].joint[0] * element[length] ===
        target[key] + layout[key].joint[1] * target[length];
      return meets('top', 'height') && meets('left', 'width');
    },
  );

  property(
    'a pinned element stays inside bounds that can hold it',
    box,
    size,
    attachment,
    mode,
    (target, element, own, flip) => {
      const layout = solve(
        scene(target, element, { bounds: [VIEW] }),
        rules(
          { attachment: own },
          { constraints: [{ flip: { top: flip, left: flip }, pin: ALL }] },
        ),
      );
      return (
        shown(layout.top) === element.height &&
        shown(layout.left) === element.width
      );
    },
  );

  property(
    'moving everything moves the result as far',
    box,
    size,
    placement,
    int(-500, 500),
    (target, element, where, by) => {
      const moved = (rect) => ({
        ...rect,
        top: rect.top + by,
        left: rect.left + by,
      });
      const before = solve(scene(target, element), rules({ placement: where }));
      const after = solve(
        scene(moved(target), element, { view: moved(VIEW) }),
        rules({ placement: where }),
      );
      return (
        after.top.start === before.top.start + by &&
        after.left.start === before.left.start + by
      );
    },
  );

  property(
    'a placement flips only to show more, and then stays',
    box,
    size,
    placement,
    int(0, 30),
    (target, element, where, gap) => {
      const asked = rules({ placement: where }, { gap });
      const key = /top|bottom/.test(where) ? 'top' : 'left';
      const free = solve(scene(target, element), asked);
      const fixed = solve(
        scene(target, element),
        rules({ placement: where, flip: false }, { gap }),
      );
      const again = solve(scene(target, element), asked, {
        kept: jointsOf(free),
      });
      const { start, size: length } = free[key];
      const end = target[key] + target[key === 'top' ? 'height' : 'width'];
      return (
        (start === fixed[key].start || shown(free[key]) > shown(fixed[key])) &&
        again[key].start === start &&
        (start === end + gap || start + length === target[key] - gap)
      );
    },
  );

  property(
    'a slide never lets go of the target',
    box,
    size,
    (target, element) => {
      const { start } = solve(
        scene(target, element),
        rules({ placement: 'bottom-start' }),
      ).left;
      return (
        start <= target.left + target.width &&
        start + element.width >= target.left
      );
    },
  );

  property(
    'RTL mirrors start and end',
    box,
    size,
    fc.constantFrom('top', 'bottom'),
    (target, element, side) => {
      const left = (where, rtl) =>
        solve(
          scene(target, element, { rtl }),
          rules({ placement: `${side}-${where}` }),
        ).left.start;
      return left('start', true) === left('end', false);
    },
  );

  property(
    'fitHeight keeps all of the element in view',
    box,
    size,
    placement,
    (target, element, where) => {
      fc.pre(target.top >= 0 && target.top + target.height <= 800);
      const tall = scene(target, { ...element, height: element.height * 3 });
      const asked = rules({ placement: where }, { fit: { top: true } });
      const { top } = solve(tall, asked);
      return shown(top) === top.size;
    },
  );

  property(
    'a steady layout is what solving again gives',
    box,
    size,
    fc.oneof(
      placement.map((where) => ({ placement: where })),
      attachment.map((own) => ({ attachment: own })),
    ),
    mode,
    fc.boolean(),
    int(-200, 200),
    (target, element, options, flip, pins, by) => {
      const asked = rules(options, {
        gap: 5,
        fit: { top: pins },
        constraints: [
          { flip: { top: flip, left: flip }, pin: pins ? ALL : [] },
        ],
      });
      const small = { width: element.width / 4, height: element.height / 4 };
      const before = scene(target, small, { bounds: [VIEW] });
      const moved = { ...target, top: target.top + by };
      const layout = solve(before, asked);
      fc.pre(!isPinned(layout.top) && !isPinned(layout.left));
      fc.pre(isSteady(before, asked, { ...before, target: moved }));
      const again = solve({ ...before, target: moved }, asked, {
        kept: jointsOf(layout),
      });
      const summary = ({ top, left }, shift) =>
        JSON.stringify([
          top.start - shift,
          left.start,
          top.joint,
          left.joint,
          top.contacts,
          left.contacts,
        ]);
      return summary(again, by) === summary(layout, 0);
    },
  );

  property(
    'a matrix and its inverse cancel',
    int(0, 359),
    int(1, 40),
    box,
    (degrees, tenths, rect) => {
      const matrix = new DOMMatrix().rotate(degrees).scale(tenths / 10);
      const back = apply(invert(matrix), apply(matrix, rect));
      const { width } = DOMQuad.fromQuad(
        Object.fromEntries(
          [
            [0, 0],
            [rect.width, 0],
            [rect.width, rect.height],
            [0, rect.height],
          ].map(([x, y], index) => [
            `p${index + 1}`,
            matrix.transformPoint({ x, y }),
          ]),
        ),
      ).getBounds();
      return (
        Math.hypot(
          back.top - rect.top,
          back.left - rect.left,
          boundsOf(matrix, rect).width - width,
        ) < 0.01
      );
    },
  );
});
