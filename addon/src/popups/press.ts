// Pressing a trigger or an item: by key as by pointer, and with no effect on what is around it.
import { DISABLED, FORM_CONTROL } from '../dom/controls.ts';
import { native } from '../dom/native.ts';
import type { Values } from '../dom/patch.ts';
import { contains, pathOf, targetOfEvent } from '../dom/tree.ts';
import type { Trigger, TriggerType } from './trigger.ts';

/** The browser acts on the nearest of these when something in it is clicked. */
const ACTIVATED_BY_CLICK =
  'a[href],label,summary,input:is([type=checkbox],[type=radio],[type=file],[type=color],[type=submit],[type=reset]),button:not([type=button])';
const LINK = 'a[href],[role=link]';

export const isPressKey = ({ key }: KeyboardEvent): boolean =>
  key === 'Enter' || key === ' ';

/** AltGr, which types letters, may arrive as Ctrl and Alt together. */
export const isShortcut = (event: KeyboardEvent): boolean =>
  event.metaKey ||
  ((event.ctrlKey || event.altKey) && !event.getModifierState?.('AltGraph'));

/** Says that a key has been used, so that neither the browser nor the page's shortcuts act on it. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** Clicks an element for Enter or Space, once however long the key is held. */
export function clickOnKey(element: HTMLElement, event: KeyboardEvent): void {
  if (!isPressKey(event)) return;
  event.preventDefault();
  // An SVG element has no `click()`.
  if (!event.repeat)
    element.dispatchEvent(
      new MouseEvent('click', {
        bubbles: true,
        cancelable: true,
        composed: true,
      }),
    );
}

/** Keeps a click in `element` from activating a link, a label or a summary around it. */
export function confineClick(element: HTMLElement, event: Event): void {
  const activated = pathOf(targetOfEvent(event)).find((box) =>
    native(box).matches(ACTIVATED_BY_CLICK),
  );
  if (activated && !contains(element, activated)) event.preventDefault();
  // `<LinkTo>` navigates whether or not the click was prevented.
  if (
    pathOf(element).some((box) => box !== element && native(box).matches(LINK))
  )
    event.stopPropagation();
}

/** Whether Tab has to be told to stop at it. */
export const tabindexFor = (element: HTMLElement): string | undefined =>
  element.matches(`${FORM_CONTROL},a[href],[tabindex],:read-write`)
    ? undefined
    : '0';

/** A `<button>` with no type is a form's submit button, and gets the Enter from its fields. */
export const typeFor = (element: HTMLElement): string | undefined =>
  element.matches('button:not([type])') ? 'button' : undefined;

/** What it takes for any element to act as a button. */
const asButton = (element: HTMLElement): Values => ({
  type: typeFor(element),
  tabindex: tabindexFor(element),
  role: element.matches(`${FORM_CONTROL},[role],:read-write`)
    ? undefined
    : 'button',
});

interface ButtonHandlers {
  onClick(trigger: Trigger, event: MouseEvent): void;
  onKey(trigger: Trigger, event: KeyboardEvent): void;
}

/** A trigger that is pressed. `role` is that of what it opens. */
export const buttonTrigger = (
  role: string,
  handlers: ButtonHandlers,
): TriggerType => ({
  kind: 'button',
  start(trigger, signal) {
    const { element } = trigger;
    const isOn = () => !element.matches(DISABLED);
    const stopIfAsked = (event: Event) => {
      if (trigger.stopsPropagation) event.stopPropagation();
    };

    const onClick = (event: MouseEvent) => {
      // It neither submits a form nor follows a link.
      if (element.matches('a,button')) event.preventDefault();
      confineClick(element, event);
      stopIfAsked(event);
      if (isOn()) handlers.onClick(trigger, event);
    };
    const onKey = (event: KeyboardEvent) => {
      if (event.target !== element || isShortcut(event)) return;
      if (isPressKey(event)) stopIfAsked(event);
      if (isOn() && !event.defaultPrevented) handlers.onKey(trigger, event);
    };
    element.addEventListener('click', onClick, { signal });
    element.addEventListener('dblclick', stopIfAsked, { signal });
    element.addEventListener('keydown', onKey, { signal });

    return {
      attributes: {
        ...asButton(element),
        'aria-haspopup': role,
        'aria-expanded': 'false',
      },
    };
  },
});
