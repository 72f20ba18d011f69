import { reposition } from '../dom/tethered.ts';
import { contains, pathOf } from '../dom/tree.ts';
import type { Behaviour } from '../layers/behaviour.ts';
import { zIndexOf } from '../layers/foreign/appearance.ts';
import { layersByContainer } from '../layers/tree.ts';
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

/** What is painted on top at points across a popup, other than layers, which are put in order among themselves. */
function findCovers(popup: HTMLElement): Element[] {
  const { top, right, bottom, left, height } = popup.getBoundingClientRect();
  const root = popup.getRootNode() as Document;
  return spread(top, bottom, Math.floor(height / STEP) + 2)
    .flatMap((y) =>
      spread(left, right, 3).map((x) => root.elementFromPoint?.(x, y)),
    )
    .filter(
      (hit): hit is Element =>
        !!hit &&
        !contains(hit, popup) &&
        !pathOf(hit).some((box) => layersByContainer.has(box)),
    );
}

/** Has a popup painted above its trigger, and above whatever is where it opens. */
export const riseAbovePage: Behaviour = (layer, signal) => {
  /** No z-index helps a popup that is rendered in place in a sticky cell, for instance. */
  const leaveStackingContext = () => {
    const { container } = layer;
    if (signal.aborted || container.matches('[data-detached]')) return;
    // What a hit finds beneath a popup that lets the pointer through is no cover.
    if (getComputedStyle(container).pointerEvents === 'none') return;
    if (!findCovers(container).length) return;
    if (updateTopLayer(container, true)) reposition(container);
  };

  const measure = () => {
    const { container, trigger } = layer;
    if (signal.aborted || !container.isConnected) return;
    const covers = findCovers(container);
    if (covers.length) inPhase('focus', leaveStackingContext);
    const rivals = new Set([trigger, ...covers].flatMap(pathOf));
    for (const box of rivals)
      if (!contains(box, container) && zIndexOf(box) > 0)
        layer.minZIndex = Math.max(layer.minZIndex ?? 0, zIndexOf(box) + 1);
  };
  const update = () => inPhase('cover', measure);
  update();
  return update;
};
