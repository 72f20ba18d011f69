import { native } from '../dom/native.ts';
import { isInTopLayer } from '../dom/top-layer.ts';
import { contains, pathOf } from '../dom/tree.ts';
import { layersByContainer } from '../layers/tree.ts';

/** Nothing outside it can be seen over it, or keep the focus. Our own modals make way for their popups. */
const shutsOutPage = (box: Element) =>
  isInTopLayer(box) ||
  (native(box).matches('[aria-modal=true]') && !layersByContainer.has(box));

/** Where a popup goes: the app's element, unless its trigger is shut off from that. */
export function destinationFor(
  trigger: Element | undefined,
  app: Element = document.body,
): Node {
  const enclosure = pathOf(trigger).slice(1).find(shutsOutPage);
  const place = enclosure && !contains(enclosure, app) ? enclosure : app;
  // Neither ids nor styles reach from one document or shadow root to another.
  const root = trigger?.isConnected ? trigger.getRootNode() : undefined;
  if (!root || root === place.getRootNode()) return place;
  // A slot that shows the trigger in another tree's dialog can show the popup too.
  const host =
    place === enclosure &&
    pathOf(place).find((box) => native(box).getRootNode() === root);
  return host || ((root as Partial<Document>).body ?? root);
}
