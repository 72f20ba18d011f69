// What counts as a control. Each selector builds on the one before it.
import { native } from './native.ts';

/** The browser itself gives Enter and Space a meaning on these. */
export const FORM_CONTROL = 'button,input,select,textarea,summary';

/** Whatever the user can operate, and so can take the focus. */
export const CONTROL = `${FORM_CONTROL},a[href],audio[controls],video[controls],[tabindex],[contenteditable]:not([contenteditable=false])`;

/** A control that is turned off. `a.disabled` is how `<LinkTo>` says so. */
export const DISABLED = ':disabled,[aria-disabled=true],a.disabled';

export const isControl = (element: Element): boolean =>
  native(element).matches(CONTROL);

/** Whether typing goes into it. */
export const isTextField = (element?: Element): boolean =>
  !!element && native(element).matches(':read-write');

/** Such as `<main tabindex="-1">`, which takes the focus only on behalf of its content. */
export const isRegion = (element: Element): boolean =>
  native(element).matches('[tabindex="-1"]') &&
  !!native(element).querySelector(CONTROL);
