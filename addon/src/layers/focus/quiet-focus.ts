// Focus that we put back after a layer closes is no sign that the user wants to
// know more about the element, so it must not open a tooltip or a hover card.
import { pageWide } from '../../dom/page-wide.ts';

const state = pageWide('quiet-focus', () => ({ isActive: false }));

/** In a focus listener: whether the event comes from `focusQuietly`. */
export const isQuietFocus = (): boolean => state.isActive;

/** Runs `moveFocus`, and marks the focus events that it causes. */
export function focusQuietly(moveFocus: () => unknown): void {
  const wasActive = state.isActive;
  state.isActive = true;
  try {
    moveFocus();
  } finally {
    state.isActive = wasActive;
  }
}
