// What stays usable under any layer, whenever it appeared: live regions that
// carry a message, and what the app has marked.
import { CONTROL } from '../../dom/controls.ts';
import { native } from '../../dom/native.ts';
import { floatingBoxesOf, isOrContains } from './appearance.ts';

export const MARKED = '[data-aloft-keep]';
export const LIVE =
  ':is([aria-live],output:not([role])):not([aria-live=off]),[role=alert],[role=status],[role=log]';

/** Whether it is a live region that is a status line or a toast, and not a part of the page. */
export const isMessage = (element: Element): boolean =>
  native(element).matches(LIVE) &&
  !isOrContains(element, 'main,[role=main],h1') &&
  (!isOrContains(element, CONTROL) || floatingBoxesOf(element).length > 0);
