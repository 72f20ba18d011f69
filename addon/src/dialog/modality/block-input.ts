import { tryFocus } from '../../dom/tabbable.ts';
import { targetOfEvent } from '../../dom/tree.ts';
import { forwardedClicks } from '../../layers/gesture.ts';

const INPUT = [
  'pointerdown',
  'pointerup',
  'mousedown',
  'mouseup',
  'touchstart',
  'touchend',
  'click',
  'dblclick',
  'auxclick',
  'contextmenu',
  'keydown',
  'keyup',
  'beforeinput',
];

/**
 * Stands in for `inert` until the signal is aborted: the user's input and the
 * focus stay out of the blocked nodes. Another library's focus trap would take
 * the focus back without end, so then `onFocusTrap` has to make it really inert.
 */
export function blockInput(
  isBlocked: (node: Node) => boolean,
  signal: AbortSignal,
  onFocusTrap: () => void,
): void {
  const listening = { capture: true, passive: false, signal };

  const onInput = (event: Event) => {
    // A label's click on its control belongs to the click that opened the modal.
    if (!event.isTrusted || forwardedClicks.has(event)) return;
    if (!isBlocked(targetOfEvent(event))) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of INPUT) addEventListener(type, onInput, listening);

  // A script may focus the page, and so does the `mousedown` that opened the modal.
  let isRefocusing = false;
  const onFocus = (event: FocusEvent) => {
    const from = event.relatedTarget as Element | null;
    if (!from || isBlocked(from) || !isBlocked(targetOfEvent(event))) return;
    event.stopImmediatePropagation();
    if (isRefocusing) onFocusTrap();
    isRefocusing = true;
    tryFocus(from);
    isRefocusing = false;
  };
  addEventListener('focus', onFocus, listening);
}
