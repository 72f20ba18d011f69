// Only the browser knows every place where Tab stops. A script can merely tell
// what surely is a stop and what surely is none, and leave it the rest.
import { isControl } from '../../dom/controls.ts';
import { focused } from '../../dom/focus.ts';
import { reveal } from '../../dom/in-view.ts';
import { native } from '../../dom/native.ts';
import {
  firstTabbableIn,
  isTabbable,
  isUsable,
  scrolls,
  tabbablesIn,
  tryFocus,
} from '../../dom/tabbable.ts';

/** These may have stops inside them, where the browser does not show us its keys. */
export const SWALLOWS_KEYS = 'iframe,object,embed,audio,video';

/** Elements with parts of their own, or whose stops differ between browsers. */
const UNCERTAIN = `${SWALLOWS_KEYS},details,area,dialog,div:empty,input:is([type*=date],[type=time],[type=month],[type=week],[type=radio]:not(:checked))`;

/** A custom element with no open shadow root may have a closed one. */
function mayHideStops(element: HTMLElement): boolean {
  const box = native(element);
  return (
    box.matches(UNCERTAIN) || (box.localName.includes('-') && !box.shadowRoot)
  );
}

export function isTabStop(element: HTMLElement): 'yes' | 'no' | 'maybe' {
  const box = native(element);
  if (box.matches('[tabindex^="-"]')) return 'no';
  const hidesStops = mayHideStops(element);
  // `tabIndex` is the browser's own answer, for elements that we do not know.
  const mayStop =
    hidesStops || isControl(element) || box.tabIndex >= 0 || scrolls(element);
  if (!mayStop || !isUsable(element)) return 'no';
  if (isControl(element) && !hidesStops) return 'yes';
  return box.getBoundingClientRect().height ? 'maybe' : 'no';
}

/** Whether no browser passes it by. Safari has a setting that leaves out all but text fields. */
export const isSureStop = (element: HTMLElement): boolean =>
  native(element).matches(
    navigator.vendor?.startsWith('Apple')
      ? 'input:read-write,textarea'
      : 'input:not([type=radio]),textarea,select,button',
  ) &&
  element.tabIndex === 0 &&
  isTabStop(element) === 'yes';

/** Whether it very likely has a stop that a script cannot focus. */
export const isBeyondScript = (element: HTMLElement): boolean =>
  (native(element).matches('details:not(:has(> summary))') ||
    (mayHideStops(element) &&
      native(element).localName.includes('-') &&
      !native(element).firstChild)) &&
  isTabStop(element) === 'maybe';

/** Focuses a stop as the browser would, and returns whether it was one. */
export function enterStop(element: HTMLElement, back: boolean): boolean {
  // A scroller is a stop only if it holds no other.
  if (!isTabbable(element) || (!isControl(element) && firstTabbableIn(element)))
    return false;
  const body = (native(element) as HTMLIFrameElement).contentDocument?.body;
  const inner =
    body && (back ? [...tabbablesIn(body)].pop() : firstTabbableIn(body));
  if (inner && enterStop(inner, back)) return true;
  if (!tryFocus(element)) return false;
  if (element.localName === 'input') (element as HTMLInputElement).select();
  reveal(focused(native(element).ownerDocument));
  return true;
}
