import { reposition } from '../dom/tethered.ts';
import { contains, pathOf } from '../dom/tree.ts';
import type { Behaviour } from '../layers/behaviour.ts';
import { zIndexOf } from '../layers/foreign/appearance.ts';
import type { Layer } from '../layers/layer.ts';
import { layerAt } from '../layers/tree.ts';
import { inPhase } from '../phases.ts';
import { updateTopLayer } from '../tether/write/top-layer.ts';

/** A bar that is thinner than this may lie between two of the points that are tried. */
const STEP = 28;
/** This far inside the edge, a point is clear of a rounded corner. */
const INSET = 6;

function spread(start: number, end: number, count: number): number[] {
  const length = end - start - 2 * INSET;
  return Array.from(
    { length: count },
    (_, index) => start + INSET + (length * index) / (count - 1),
  );
}

/** The parts of the page that are painted over a popup. Layers, and what they own, are put in order elsewhere. */
function findCovers({ container, foreignPopups }: Layer): Element[] {
  const { top, right, bottom, left, height } =
    container.getBoundingClientRect();
  const root = container.getRootNode() as Document;
  const coverAt = (x: number, y: number): Element[] => {
    const hit = root.elementFromPoint(x, y);
    if (!hit || contains(container, hit) || layerAt(hit)) return [];
    // Past a round corner, or through a popup that lets the pointer by, the hit is beneath it.
    const isOver = root.elementsFromPoint(x, y).includes(container);
    return isOver && !foreignPopups?.isPopup(hit) ? [hit] : [];
  };
  return spread(top, bottom, Math.floor(height / STEP) + 2).flatMap((y) =>
    spread(left, right, 3).flatMap((x) => coverAt(x, y)),
  );
}

/** Has a popup painted above its trigger, and above whatever is where it opens. */
export const riseAbovePage: Behaviour = (layer, signal) => {
  const { container } = layer;

  /** No z-index helps a popup that is rendered in place in a sticky cell, for instance. */
  const leaveStackingContext = () => {
    if (signal.aborted || !findCovers(layer).length) return;
    if (updateTopLayer(container, true)) reposition(container);
  };

  const measure = () => {
    if (signal.aborted || !container.isConnected) return;
    const covers = findCovers(layer);
    if (covers.length) inPhase('focus', leaveStackingContext);
    const rivals = new Set([layer.trigger, ...covers].flatMap(pathOf));
    for (const box of rivals)
      if (!contains(box, container) && zIndexOf(box) > 0)
        layer.minZIndex = Math.max(layer.minZIndex ?? 0, zIndexOf(box) + 1);
  };
  const update = () => inPhase('cover', measure);
  update();
  return update;
};
