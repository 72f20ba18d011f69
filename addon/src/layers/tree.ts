// Layers form a tree. This finds a node's layer, and from there on it is a
// matter of following `parent`.
import { read } from '../dom/native.ts';
import { pageWide } from '../dom/page-wide.ts';
import { targetOf } from '../dom/tethered.ts';
import { logicalParent } from '../portal/origin.ts';
import { controlledPopupsOf } from './foreign/controlled.ts';
import type { Layer } from './layer.ts';
import { stack } from './stack.ts';

/** Each container's layer. It stays after closing, for content that is still rendered. */
export const layersByContainer = pageWide(
  'layers',
  () => new WeakMap<Node, Layer>(),
);

const innermost = (layers: (Layer | undefined)[]): Layer | undefined =>
  layers.reduce((a, b) => (b && (!a || b.order > a.order) ? b : a), undefined);

/**
 * The innermost layer that a node belongs to. It may be in the layer's element,
 * or be wormholed or tethered from there, or be in another library's popup that
 * a control there has opened.
 */
export function layerAt(node: Node | null | undefined): Layer | undefined {
  if (!node) return;
  const controlled = new Map<Node, Layer>();
  for (const layer of stack)
    for (const popup of controlledPopupsOf(layer.container))
      if (!controlled.has(popup)) controlled.set(popup, layer);

  const found = [];
  // A set visits what is added to it on the way, and each node only once.
  const leads = new Set<Node | null | undefined>([node]);
  for (const lead of leads) {
    if (!lead) continue;
    const layer = layersByContainer.get(lead) ?? controlled.get(lead);
    if (layer) found.push(layer);
    else
      leads
        .add(logicalParent(lead))
        .add(read(lead, 'parentNode'))
        .add(targetOf(lead))
        .add(read(lead as Document, 'defaultView')?.frameElement);
  }
  return innermost(found);
}

/** Whether a node belongs to the layer, or to one of its descendants. */
export const isInside = (
  layer: Layer,
  node: Node | null | undefined,
): boolean => !!layerAt(node)?.lineage.includes(layer);

/** Settles a layer's parent. Call it once the layer is in place and has its trigger. */
export function nest(layer: Layer): void {
  const writtenIn = layerAt(logicalParent(layer.container));
  const parent = innermost(
    // A parent opened first, which also rules out a cycle.
    [writtenIn, layerAt(layer.trigger)].filter(
      (other) => other && other.order < layer.order,
    ),
  );
  if (parent === layer.parent) return;
  layer.parent = parent;
  if (layer.isDialog)
    for (const outer of writtenIn?.lineage ?? [])
      outer.options.onNestedDialog?.(layer);
}
