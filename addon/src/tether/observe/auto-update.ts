// Everything that can move a tethered element.
import { parentOf } from '../../dom/tree.ts';
import { query } from '../../input/elements.ts';
import { isElement } from '../../input/values.ts';
import { windowOf } from '../measure/ancestry.ts';
import { styleCache } from '../measure/cache.ts';
import { rectOf } from '../measure/measure.ts';
import type { Space } from '../measure/space.ts';
import type { TargetState } from '../measure/target-state.ts';
import { viewportOf } from '../measure/viewport.ts';
import type { Settings } from '../options/settings.ts';
import { watchLayoutShift } from './layout-shift.ts';
import { unwatch, watch, type Watcher } from './watch.ts';

export interface Dependencies {
  /** The nodes to watch, and whether all that is inside them counts too. */
  nodes: Map<Node, boolean>;
  /** The elements that other content can push around. */
  shiftable: Set<Element>;
  /** A selector that matches nothing yet. */
  missing?: string;
}

/** A node's parent, or the frame that shows a document. Tethers share most of their ancestors. */
const outerOf = styleCache.memo((node: Node): Node | null => {
  const win = node.nodeType === 9 && (node as Document).defaultView;
  return (win ? viewportOf(win).frame : parentOf(node)) ?? null;
});

/** What a tether's position depends on: its element, target and bounds, and their ancestors. */
export function dependenciesOf(
  { element, target, targetModifier, constraints }: Settings,
  { survey, missing }: TargetState,
  { container, win: home }: Space,
): Dependencies {
  const nodes = new Map<Node, boolean>();
  const shiftable = new Set<Element>();
  const addPath = (node?: Node | null): void => {
    for (; node && !nodes.has(node); node = outerOf(node))
      nodes.set(node, false);
  };
  const addBox = (box: unknown): void => {
    if (!isElement(box)) return;
    shiftable.add(box);
    addPath(box);
    addBox(viewportOf(windowOf(box)).frame);
  };

  const { node, win } = survey!;
  const page = home.document;
  const isPage = node === win.document.body;
  if (isPage && targetModifier) addPath(node);
  else addBox(node);
  for (const { to } of constraints) addBox(to);
  // A containing block that is not around the target can move without it, and take the element along.
  if (container && !nodes.has(container.element)) shiftable.add(element);
  addPath(element);
  addBox(viewportOf(home).frame);
  // A stylesheet that is added to `head` can move anything.
  addPath(page.head);

  nodes.set(element, true);
  // A virtual target does not say what it scrolls with, so any scroll counts.
  if (!isElement(target)) nodes.set(page, true);
  if (node && !isPage && (isElement(target) || !target.contextElement))
    nodes.set(node, true);
  return { nodes, shiftable, missing };
}

export const sameDependencies = (a: Dependencies, b?: Dependencies): boolean =>
  a.nodes.size === b?.nodes.size &&
  a.missing === b.missing &&
  [...a.nodes].every(([node, deep]) => b.nodes.get(node) === deep);

/** Sends `watcher` a signal for each change to its dependencies. Returns a disposer. */
export function autoUpdate(
  watcher: Watcher,
  element: Element,
  { nodes, missing }: Dependencies,
): () => void {
  nodes.forEach((deep, node) => watch(node, watcher, deep));

  // The whole document is observed only while the target's selector matches nothing.
  let matches: MutationObserver | undefined;
  if (missing) {
    matches = new MutationObserver(() => {
      if (query(missing, element)) watcher.notify('change');
    });
    for (const root of [document, ...nodes.keys()])
      if (!isElement(root))
        matches.observe(root, {
          subtree: true,
          childList: true,
          attributes: true,
        });
  }

  return () => {
    for (const node of nodes.keys()) unwatch(node, watcher);
    matches?.disconnect();
  };
}

/**
 * Sends `watcher` a signal for a move that raises no event or mutation. It compares with
 * where things are now, so it has to be started again after any move. Returns a disposer.
 */
export function watchAtRest(
  watcher: Watcher,
  { shiftable }: Dependencies,
  { target }: Settings,
  { rect }: TargetState,
): () => void {
  const stops = [...shiftable].map((element) =>
    watchLayoutShift(
      element,
      element === target ? rect! : rectOf(element),
      () => watcher.notify('motion'),
    ),
  );
  return () => stops.forEach((stop) => stop());
}
