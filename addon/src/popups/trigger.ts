import { registerDestructor } from '@ember/destroyable';
import Modifier from 'ember-modifier';
import { patch, unpatch, type Values } from '../dom/patch.ts';
import type { Disclosure } from './disclosure.ts';

/** Enter and Space already do something on these. */
export const NATIVE_CONTROL = 'button,input,select,textarea,summary';
export const DISABLED = ':disabled,[aria-disabled=true],a.disabled';

/** Clicks an element for Enter or Space, once however long the key is held. */
export function clickOnKey(element: HTMLElement, event: KeyboardEvent): void {
  if (event.key !== 'Enter' && event.key !== ' ') return;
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

/** What it takes for any other element to act as a button. */
const asButton = (element: HTMLElement): Values =>
  element.matches(NATIVE_CONTROL)
    ? {}
    : {
        role: element.matches('[role]') ? undefined : 'button',
        tabindex: element.matches('[tabindex]') ? undefined : '0',
      };

/** Makes its element open and close a popover or a menu. */
export default class Trigger extends Modifier<{
  Element: HTMLElement;
  Args: { Named: { state: Disclosure } };
}> {
  #fixed?: Values;

  override modify(
    element: HTMLElement,
    _: [],
    { state }: { state: Disclosure },
  ): void {
    this.#fixed ??= this.#install(element, state);
    const isOpen = state.isOpen && state.trigger === element;
    patch(element, this, {
      attributes: { ...this.#fixed, 'aria-expanded': String(isOpen) },
    });
  }

  #install(element: HTMLElement, state: Disclosure): Values {
    const listening = new AbortController();
    const { signal } = listening;
    element.addEventListener(
      'click',
      (event) => {
        // It neither submits a form nor follows a link.
        if (element.matches('a,button')) event.preventDefault();
        if (!element.matches(DISABLED)) state.onTriggerClick(element, event);
      },
      { signal },
    );
    element.addEventListener(
      'keydown',
      (event) => {
        if (
          event.target === element &&
          !event.defaultPrevented &&
          !element.matches(DISABLED)
        )
          state.onTriggerKey(element, event);
      },
      { signal },
    );

    const remove = state.addTrigger(element);
    registerDestructor(this, () => {
      listening.abort();
      remove();
      unpatch(element, this);
    });
    return { ...asButton(element), 'aria-haspopup': state.role };
  }
}
