// The one place that changes a z-index. Layers paint in the order that they
// opened, each under what belongs on top of it. A z-index is changed only as far
// as that needs, so that the app's own values hold wherever they can.
import { pageWide } from '../dom/page-wide.ts';
import { hold } from '../dom/patch.ts';
import { onAbort, until } from '../dom/signals.ts';
import { precedes } from '../dom/tree.ts';
import { inPhase } from '../phases.ts';
import { wormholedFrom } from '../portal/origin.ts';
import type { Behaviour } from './behaviour.ts';
import { hasContent, isUnboxed, zIndexOf } from './foreign/appearance.ts';
import { carriersOf } from './foreign/carriers.ts';
import { controlledPopupsOf } from './foreign/controlled.ts';
import type { Layer } from './layer.ts';
import { stack } from './stack.ts';
import { layersByContainer } from './tree.ts';

const undoers = pageWide('z-indexes', (): (() => void)[] => []);

const setZIndex = (element: Element, value: number) =>
  undoers.push(hold(element, { style: { 'z-index': `${value} !important` } }));

/** The elements whose z-index decides where a layer paints. Inside one that has it, another makes no difference. */
function boxesOf({ wrapper, overlay, container }: Layer): HTMLElement[] {
  const boxes = [wrapper, overlay, container].filter(
    (box): box is HTMLElement => !!box?.isConnected && !isNaN(zIndexOf(box)),
  );
  const outermost = boxes.filter(
    (box) => !boxes.some((outer) => outer !== box && outer.contains(box)),
  );
  // A popup floats even with no stylesheet, so it can always be given one.
  return outermost.length || wrapper ? outermost : [container];
}

/** What belongs on top of a layer, other than more layers. */
function overlayersOf(layer: Layer): Element[] {
  const { container, keptUsable, foreignPopups } = layer;
  const own = new Set<Element>([
    ...wormholedFrom(container),
    ...controlledPopupsOf(container),
  ]);
  const boxes = [...own, ...(keptUsable ?? foreignPopups?.popups ?? [])]
    // The backdrop of a dialog beneath has nothing to show.
    .filter((element) => own.has(element) || hasContent(element))
    .flatMap((element) =>
      carriersOf(element, container).filter(
        // What is absolute in some part of the page, such as a hidden status line, stays there.
        (box) => own.has(element) || isUnboxed(box),
      ),
    );
  return [...new Set(boxes)].filter((box) => !layersByContainer.has(box));
}

interface Measured {
  layer: Layer;
  boxes: [Element, number][];
  overlayers: [Element, number][];
}

const measure = (elements: Element[]): [Element, number][] =>
  elements.map((element) => [element, zIndexOf(element) || 0]);

/**
 * A popup under a modal sinks below that modal's overlay. Raising the modal over
 * the popup would bury the toasts that the app has put between the two.
 */
function ceilingOf({ layer }: Measured, all: Measured[]): number {
  const modal = all.find(
    (each) => each.layer.kind === 'modal' && each.layer.order > layer.order,
  );
  const [, overlay] = modal?.boxes[0] ?? [];
  return layer.isDialog || overlay === undefined ? Infinity : overlay - 1;
}

function restack(): void {
  const layers = stack.filter(({ options }) => !options.isInFlow).reverse();
  // This comes first. It looks at the page's latest changes, and a z-index of
  // ours that was taken back for the moment would pass for one.
  const overlayers = layers.map(overlayersOf);
  for (const undo of undoers.splice(0)) undo();
  // All is measured before anything is written.
  const all = layers.map((layer, index) => ({
    layer,
    boxes: measure(boxesOf(layer)),
    overlayers: measure(overlayers[index]!),
  }));

  let floor = -Infinity;
  let below: Element | undefined;
  /** With the same z-index, the element that comes later in the page is on top. */
  const leastFor = (element: Element) =>
    below && precedes(element, below) ? floor + 1 : floor;

  for (const measured of all) {
    const ceiling = ceilingOf(measured, all);
    const least = measured.layer.minZIndex ?? -Infinity;
    for (const [box, own] of measured.boxes) {
      floor = Math.max(leastFor(box), Math.min(Math.max(own, least), ceiling));
      below = box;
      if (floor !== own) setZIndex(box, floor);
    }
    for (const [box, own] of measured.overlayers)
      if (own < leastFor(box)) setZIndex(box, leastFor(box));
  }
}

export const restackSoon = (): void => inPhase('stack', restack);

/** Keeps a layer in its place in the paint order, also as its controls open lists. */
export const keepInPaintOrder: Behaviour = (layer, signal) => {
  const { container } = layer;
  const observe = (options: MutationObserverInit, listener: () => void) =>
    until(signal, new MutationObserver(listener)).observe(container, options);
  observe(
    {
      subtree: true,
      attributeFilter: ['aria-expanded', 'aria-controls', 'aria-owns'],
    },
    restackSoon,
  );

  // The app may bind a dialog's style or class, and with it the z-index.
  let lastRestacked = '';
  const onRestyle = () => {
    const look = `${container.className} ${container.style.cssText}`;
    if (look !== lastRestacked && stack.length > 1) restackSoon();
    lastRestacked = look;
  };
  if (layer.isDialog)
    observe({ attributeFilter: ['class', 'style'] }, onRestyle);

  onAbort(signal, restackSoon);
  restackSoon();
  return restackSoon;
};
