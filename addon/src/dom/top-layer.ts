// The browser's top layer, which is painted over all else on a page.
import { native } from './native.ts';

// `:is()` forgives a selector that an older browser does not know.

/** Native modal dialogs and fullscreen elements. The browser disables all that is outside them. */
const BLOCKING = ':is(:modal,:fullscreen)';

export const isBlocking = (element: Element): boolean =>
  native(element).matches(BLOCKING);

export const isInTopLayer = (element: Element): boolean =>
  native(element).matches(`:is(${BLOCKING},:popover-open)`);
