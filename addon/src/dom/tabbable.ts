// What looks as if it can take focus. The browser has the last word, so callers
// try their candidates in turn.
import { isControl } from './controls.ts';
import { isCovered } from './covered.ts';
import { focused } from './focus.ts';
import { native } from './native.ts';
import { descendantsOf, isShown, pathOf } from './tree.ts';

/** Whether it is shown, and neither disabled nor inert. */
export const isUsable = (element: Element): boolean =>
  isShown(element) &&
  !native(element).matches(':disabled') &&
  // A native modal escapes the `inert` of its ancestors.
  !pathOf(element).find((each) => native(each).matches('[inert],dialog:modal'))
    ?.inert &&
  (!isCovered(element) || !!native(element).closest('dialog:modal'));

export const canFocus = (element?: Element | null): element is HTMLElement =>
  !!element && isControl(element) && isUsable(element);

/** Whether it has more content than room, and the user can scroll that. */
export function scrolls(element: Element): boolean {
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
  const root = element.getRootNode() as Document;
  return [...root.querySelectorAll<HTMLInputElement>('input:checked')].some(
    (other) => other.name === name && other.form === form,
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

/** The elements with a positive `tabindex`, which Tab visits before all others. */
export const rankedIn = (scope: Element): HTMLElement[] =>
  [...native(scope).querySelectorAll<HTMLElement>('[tabindex]')]
    .filter((each) => native(each).tabIndex > 0)
    .sort((a, b) => native(a).tabIndex - native(b).tabIndex);

/** The controls that Tab visits in an element. Each is found only when it is asked for. */
export function* tabbablesIn(scope: Element): Generator<HTMLElement> {
  for (const elements of [rankedIn(scope), descendantsOf(scope)])
    for (const element of elements)
      if (isControl(element) && isTabbable(element)) yield element;
}

export function firstTabbableIn(scope: Element): HTMLElement | undefined {
  const [first] = tabbablesIn(scope);
  return first;
}

/** Focuses an element without scrolling to it, and returns whether that worked. */
export function tryFocus(element?: Element | null): boolean {
  if (!element) return false;
  const page = native(element).ownerDocument;
  const before = focused(page);
  try {
    native(element as HTMLElement).focus({ preventScroll: true });
  } catch {
    // A custom element's own `focus()` may throw before its first render.
  }
  // It may have passed the focus on.
  if (focused(page) !== before) return true;
  // A browser is slow to take the focus off an element that is hidden or disabled.
  return (
    (page.activeElement === element || before === element) && isUsable(element)
  );
}

/** Focuses the first candidate that takes it, and returns whether one did. */
export function focusFirst(
  candidates: Iterable<Element | null | undefined>,
): boolean {
  for (const element of candidates) if (tryFocus(element)) return true;
  return false;
}

/** WebKitGTK gives Shift+Tab no `key`, and a script's event may have no `code`. */
export const isTabKey = ({ key, code }: KeyboardEvent): boolean =>
  key === 'Tab' || code === 'Tab';
