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

/** What the browser charges for carrying the elements. Nothing flips. */
function bareAnchors(pairs) {
  pairs.forEach(({ target, element }, index) => {
    target.style.anchorName = element.style.positionAnchor = `--bare-${index}`;
    element.style.inset = 'anchor(bottom) auto auto anchor(left)';
    element.style.positionVisibility = 'always';
  });
  return () => {
    for (const { target, element } of pairs)
      target.style.cssText = element.style.cssText = '';
  };
}

export const libraries = {
  aloft: batch(Aloft),
  plain: batch(Aloft, { optimizations: { moveElement: false } }),
  tether: batch(Tether),
  floating: floatingUi,
  anchors: bareAnchors,
  none: () => () => {},
};
