import { focused, lostFocusOwner } from '../../dom/focus.ts';
import { until } from '../../dom/signals.ts';
import { isUsable } from '../../dom/tabbable.ts';
import { contains, pathOf } from '../../dom/tree.ts';
import { isElement } from '../../input/values.ts';
import { inPhase } from '../../phases.ts';
import type { Behaviour } from '../behaviour.ts';
import { ignoreKeyUntilNextPress } from '../held-key.ts';
import { reachable } from '../stack.ts';
import { layerAt } from '../tree.ts';
import { focusChosen } from './chosen.ts';
import { focusAutofocused, revealFocus } from './first-focus.ts';
import { followFocus } from './follow-focus.ts';
import { focusExactly, focusNearest } from './nearest.ts';
import { Place } from './place.ts';

const CHANGES: MutationObserverInit = {
  childList: true,
  attributeFilter: ['disabled', 'hidden', 'inert', 'class', 'style', 'open'],
};

/**
 * Looks after the focus as a layer's content changes. If its element goes, it
 * moves to the nearest thing that is left. Content that arrives with `autofocus`
 * gets it, unless the user has moved on or typed.
 */
export const keepFocus: Behaviour = (layer, signal) => {
  const { container } = layer;
  const page = container.ownerDocument;
  /** Where the focus is, or last was, in this layer. */
  let place: Place | undefined;

  function notePlace(): void {
    const current = focused(page);
    if (!current || current === place?.element) return;
    if (layerAt(current) !== layer) return;
    place = new Place(current);
    // What the layer has wormholed is outside the subtree that is watched.
    if (!contains(container, current))
      for (const box of pathOf(current)) observer.observe(box, CHANGES);
  }

  function isLost(records: MutationRecord[]): boolean {
    const element = place?.element;
    const current = focused(page);
    if (!element || (current ?? lostFocusOwner()) !== element) return false;
    const removes = ({ removedNodes }: MutationRecord) =>
      [...removedNodes].some((node) => contains(node, element));
    // To ask for styles on every change, or on each move of a popup, would be slow.
    const mayHide = ({ attributeName, target }: MutationRecord) =>
      attributeName && target !== container && contains(target, element);
    return (
      (!current && records.some(removes)) ||
      (records.some(mayHide) && !isUsable(element))
    );
  }

  function onChange(records: MutationRecord[]): void {
    if (!reachable().includes(layer)) return;
    const wasLost = isLost(records);
    const current = focused(page);
    const isUnmoved =
      !!current &&
      layer.options.initialFocus !== false &&
      (current === container || current === layer.defaultFocus);
    const added = records
      .flatMap(({ addedNodes }) => [...addedNodes])
      .filter((node) => isElement(node) && contains(container, node));

    if ((wasLost || isUnmoved) && focusAutofocused(outermost(added)))
      layer.defaultFocus = undefined;
    else if (!wasLost) {
      // The element's neighbours may have changed.
      if (current && current === place?.element && added.length)
        place = new Place(current);
      return;
    } else if (!focusExactly(place!) && !focusNearest(place!))
      focusChosen(container);
    ignoreKeyUntilNextPress();
    revealFocus(layer);
  }

  const observer = until(signal, new MutationObserver(onChange));
  const onInput = () => (layer.defaultFocus = undefined);
  container.addEventListener('input', onInput, { signal });
  // The moves and the first focus of the opening render are not changes of content.
  inPhase('notify', () => {
    if (signal.aborted) return;
    observer.observe(container, { ...CHANGES, subtree: true });
    followFocus(signal, notePlace);
  });
};

/** A template fills an element after adding it, so each of its children is reported too. */
function outermost(nodes: Node[]): Element[] {
  const all = new Set(nodes);
  return (nodes as Element[]).filter((node) => !all.has(node.parentNode!));
}
