import { isControl } from '../../dom/controls.ts';
import { focused } from '../../dom/focus.ts';
import { native } from '../../dom/native.ts';
import { hold } from '../../dom/patch.ts';
import { firstTabbableIn, tryFocus } from '../../dom/tabbable.ts';

/** Focuses an element even if it is no control, as a heading or a list that the app has chosen. */
export function focusChosen(element?: HTMLElement): boolean {
  if (!element) return false;
  if (tryFocus(element)) return true;
  const box = native(element);
  // `tabindex="-1"` on a shadow host would take its controls out of the tab order.
  const inner = box.shadowRoot ? firstTabbableIn(element) : undefined;
  if (inner || isControl(element)) return tryFocus(inner);

  const release = hold(element, { attributes: { tabindex: '-1' } });
  const onBlur = () => {
    // It keeps the focus while another window is in front.
    if (focused(box.ownerDocument) === element) return;
    box.removeEventListener('blur', onBlur);
    release();
  };
  const tookFocus = tryFocus(element);
  box.addEventListener('blur', onBlur);
  onBlur();
  return tookFocus;
}
