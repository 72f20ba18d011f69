// Each one attaches every element below its target, flips it at the window's
// edge, and returns a function that undoes that.
import { autoUpdate, computePosition, flip } from '@floating-ui/dom';
import Aloft from 'ember-aloft/tether';
import Tether from 'tether';

export const OPTIONS = {
  attachment: 'top left',
  targetAttachment: 'bottom left',
  constraints: [{ to: 'window', attachment: 'together none' }],
};

const batch = (Class, more) => (pairs) => {
  const tethers = pairs.map(
    (pair) => new Class({ ...pair, ...OPTIONS, ...more, enabled: false }),
  );
  for (const tether of tethers) tether.enable(false);
  Class.position();
  return () => tethers.forEach((tether) => tether.destroy());
};

function floatingUi(pairs) {
  const options = {
    placement: 'bottom-start',
    middleware: [flip({ crossAxis: false, flipAlignment: false })],
  };
  const stops = pairs.map(({ target, element }) =>
    autoUpdate(target, element, async () => {
      const { x, y } = await computePosition(target, element, options);
      element.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px)`;
    }),
  );
  return () => stops.forEach((stop) => stop());
}

export const libraries = {
  aloft: batch(Aloft),
  plain: batch(Aloft, { optimizations: { moveElement: false } }),
  tether: batch(Tether),
  floating: floatingUi,
  none: () => () => {},
};
