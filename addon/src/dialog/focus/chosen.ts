import { focused } from '../../dom/focus.ts';
import { native } from '../../dom/native.ts';
import { hold } from '../../dom/patch.ts';
import { focusFirst, isControl, tabbablesIn } from '../../dom/tabbable.ts';

/** Focuses what the app has asked for, also if that is a heading or a list. */
export function focusChosen(element?: HTMLElement): boolean {
  if (!element) return false;
  if (focusFirst([element])) return true;
  const box = native(element);
  // `tabindex="-1"` would take these out of the tab order.
  const inner = box.shadowRoot ? tabbablesIn(element) : [];
  if (inner.length || isControl(element)) return focusFirst(inner);

  const release = hold(element, { attributes: { tabindex: '-1' } });
  const onBlur = () => {
    // It keeps the focus while another window is in front.
    if (focused() === element) return;
    box.removeEventListener('blur', onBlur);
    release();
  };
  const tookFocus = focusFirst([element]);
  box.addEventListener('blur', onBlur);
  onBlur();
  return tookFocus;
}
