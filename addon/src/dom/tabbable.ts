// What looks as if it can take focus. The browser has the last word, so callers
// try their candidates in turn.
import { focused } from './focus.ts';
import { native } from './native.ts';
import { flatten, isShown, pathOf } from './tree.ts';

export const CONTROL =
  'a[href],button,input,select,textarea,summary,audio[controls],video[controls],[tabindex],[contenteditable]:not([contenteditable=false])';

export const isControl = (element: Element): boolean =>
  native(element).matches(CONTROL);

const isUsable = (element: Element): boolean =>
  isShown(element) &&
  !native(element).matches(':disabled') &&
  // A native modal escapes the `inert` of its ancestors.
  !pathOf(element).find((each) => native(each).matches('[inert],dialog:modal'))
    ?.inert;

export const canFocus = (element?: Element | null): element is HTMLElement =>
  !!element && isControl(element) && isUsable(element);

function scrolls(element: Element): boolean {
  const box = native(element);
  return (
    /auto|scroll/.test(getComputedStyle(element).overflow) &&
    (box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth)
  );
}

/** Of a group of radio buttons, Tab stops only at the one that is checked. */
function isPassedOver(element: Element): boolean {
  const { type, name, form, checked } = native(element) as HTMLInputElement;
  if (type !== 'radio' || !name || checked) return false;
  return [
    ...(element.getRootNode() as Document).querySelectorAll('input'),
  ].some(
    (other) => other.checked && other.name === name && other.form === form,
  );
}

/** Whether Tab stops at an element, or somewhere in it if it is a frame. */
export const isTabbable = (element: Element): boolean =>
  !native(element).matches('[tabindex^="-"]') &&
  (isControl(element) ||
    native(element).matches('iframe,object,embed') ||
    scrolls(element)) &&
  isUsable(element) &&
  !isPassedOver(element);

/** An element and all that is in it, in the order that Tab passes them. */
export function inTabOrder(scope: Element): HTMLElement[] {
  // Positive `tabindex`es come first. One in a shadow root counts only there.
  const ranked = [...native(scope).querySelectorAll<HTMLElement>('[tabindex]')]
    .filter((each) => native(each).tabIndex > 0)
    .sort((a, b) => native(a).tabIndex - native(b).tabIndex);
  return [...new Set(ranked.concat(flatten(scope)))];
}

export const tabbablesIn = (scope: Element): HTMLElement[] =>
  inTabOrder(scope).filter((each) => each !== scope && isTabbable(each));

/** Focuses the first candidate that takes it, and returns whether one did. */
export const focusFirst = (
  candidates: (HTMLElement | null | undefined)[],
  options?: FocusOptions,
): boolean =>
  candidates.some((element) => {
    if (!element) return;
    const page = native(element).ownerDocument;
    const before = focused(page);
    try {
      native(element).focus(options);
    } catch {
      // A custom element's own `focus()` may throw before its first render.
    }
    // It may have passed the focus on.
    return (
      focused(page) !== before ||
      page.activeElement === element ||
      before === element
    );
  });

/** WebKitGTK gives Shift+Tab no `key`, and a script's event may have no `code`. */
export const isTabKey = ({ key, code }: KeyboardEvent): boolean =>
  key === 'Tab' || code === 'Tab';
