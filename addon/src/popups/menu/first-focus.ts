import { focused } from '../../dom/focus.ts';
import { until } from '../../dom/signals.ts';
import { contains } from '../../dom/tree.ts';
import { focusChosen } from '../../layers/focus/chosen.ts';
import {
  focusAutofocused,
  readInitialFocus,
} from '../../layers/focus/first-focus.ts';
import type { Layer } from '../../layers/layer.ts';
import type { ListNavigation } from '../list-navigation.ts';

/** Where a menu puts the focus as it opens. `list` highlights no item, and `trigger` leaves the focus there. */
export type Start = 'first' | 'last' | 'list' | 'trigger';

/** A selector may match no item, as `[aria-checked=true]` does while nothing is picked. */
function findChosen(layer: Layer): HTMLElement | undefined {
  const { container, options, attempt } = layer;
  const { initialFocus } = options;
  try {
    if (typeof initialFocus === 'string' && initialFocus.trim())
      return container.querySelector<HTMLElement>(initialFocus) ?? undefined;
  } catch {
    // It is an id that needs escapes, or is wrong. What follows finds the one and reports the other.
  }
  return attempt(() => readInitialFocus(layer));
}

/** Moves the focus into an open menu. If its items are still loading, it waits for them. */
export function focusMenu(
  layer: Layer,
  navigation: ListNavigation,
  start: Start,
): void {
  const { container, signal } = layer;
  const page = container.ownerDocument;
  if (start === 'trigger' || signal.aborted) return;

  /** Returns whether there is nothing left to wait for. */
  const place = (): boolean => {
    const chosen = findChosen(layer);
    if (chosen && focusChosen(chosen)) {
      if (chosen !== container) navigation.highlight(chosen);
      return true;
    }
    if (focusAutofocused([container])) return true;
    if (start !== 'list') return navigation.highlightEnd(start);
    navigation.highlight();
    return !layer.options.initialFocus || !!navigation.findEntries().length;
  };
  if (place()) return;

  const observer = new MutationObserver(() => {
    const current = focused(page);
    const hasMovedOn = current !== container && contains(page, current);
    if (hasMovedOn || place()) observer.disconnect();
  });
  until(signal, observer).observe(container, {
    subtree: true,
    childList: true,
    attributeFilter: ['disabled', 'hidden', 'class'],
  });
}
