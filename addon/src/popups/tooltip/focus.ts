// Shows and hides tooltips as the keyboard moves the focus.
import { focused } from '../../dom/focus.ts';
import { contains, targetOfEvent } from '../../dom/tree.ts';
import { isKeyboardFocus } from '../keyboard-focus.ts';
import { selection, targets } from './page.ts';
import type { TipMatch } from './selection.ts';

/** What had the focus when another window came to the front. It gets it again on return. */
let blurredByWindow: WeakRef<Element> | undefined;

export function onFocus(event: FocusEvent): void {
  const target = targetOfEvent(event);
  const isWindowBack = target === blurredByWindow?.deref();
  blurredByWindow = undefined;
  if (isWindowBack || !isKeyboardFocus(event)) return;
  selection.focused = targets.matchAt(target);
  if (selection.focused)
    selection.show(selection.focused, { reason: 'focus', event });
}

export function onBlur(event: FocusEvent): void {
  const target = targetOfEvent(event);
  if (target === focused() && !document.hasFocus())
    blurredByWindow = new WeakRef(target);
  const { current, hovered, intent } = selection;
  const isOn = (match?: TipMatch) => match && contains(match.element, target);
  if (isOn(hovered)) intent.cancelOpen();
  selection.focused = undefined;
  // Some copy buttons focus a hidden field as they are clicked, and then say "Copied".
  const awaitsChange = isOn(hovered) && !current?.tip.popup;
  if (isOn(current) && !awaitsChange)
    selection.hide({ reason: 'focus', event });
}
