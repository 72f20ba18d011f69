import { native } from '../dom/native.ts';
import { targetOfEvent } from '../dom/tree.ts';
import { isQuietFocus } from '../layers/focus/quiet-focus.ts';
import { latest } from '../layers/gesture.ts';

/** Whether focus that arrives with this event is the user's keyboard moving on to an element. */
export function isKeyboardFocus(event: FocusEvent): boolean {
  const from = event.relatedTarget as Element | null;
  // Another library's dialog has closed, and gives the focus back.
  const comesFromHidden =
    from?.isConnected && !native(from).getClientRects().length;
  if (isQuietFocus() || latest.isPointerDown || comesFromHidden) return false;
  // WebKit may not count focus that a key's handler has moved as visible.
  if (latest.press?.isKey) return true;
  return (
    !event.isTrusted || native(targetOfEvent(event)).matches(':focus-visible')
  );
}
