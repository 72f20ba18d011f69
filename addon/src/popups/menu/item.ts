import { registerDestructor } from '@ember/destroyable';
import Modifier from 'ember-modifier';
import { isTextField } from '../../dom/controls.ts';
import { native } from '../../dom/native.ts';
import { patch, unpatch } from '../../dom/patch.ts';
import { isUsable } from '../../dom/tabbable.ts';
import { pathOf, targetOfEvent } from '../../dom/tree.ts';
import { toFlag, wordsOf } from '../../input/values.ts';
import { typeFor } from '../press.ts';

export interface ItemSignature {
  Element: HTMLElement;
  Args: {
    Named: {
      /** Leaves the menu open when the item is chosen. */
      keepOpen?: boolean;
      /** Makes it a checkbox item, and says whether it is checked. */
      checked?: boolean | 'mixed' | null;
      /** With `checked`, makes it a radio item. */
      radio?: boolean;
    };
  };
}

type Named = ItemSignature['Args']['Named'];

export const ITEM = '[role^=menuitem]';

/** The items that leave their menu open. */
export const keepsOpen = new WeakSet<Element>();

/** For each item that is a submenu's trigger, what opens that for a resting pointer. */
export const submenuOpeners = new WeakMap<Element, (event: Event) => void>();

/** A submenu that is rendered in place is inside its parent's element. */
export const isOwnedBy = (menu: HTMLElement, element: Element): boolean =>
  pathOf(element).find(
    (box) => box === menu || native(box).matches('[role=menu]'),
  ) === menu;

/** The item of this menu that an event happened in. */
export function itemAt(
  menu: HTMLElement,
  event: Event,
): HTMLElement | undefined {
  const item = pathOf(targetOfEvent(event)).find((box) =>
    native(box).matches(ITEM),
  );
  return item && isOwnedBy(menu, item) ? item : undefined;
}

/** One with `aria-disabled` can be highlighted, so that it is heard and can say why it is off. */
export const canHighlight = (element: HTMLElement): boolean =>
  isUsable(element) && !element.matches('a.disabled:not([aria-disabled=true])');

/** What the arrows stop on: the items, and any search field. */
export const entriesOf = (menu: HTMLElement): HTMLElement[] =>
  [...menu.querySelectorAll<HTMLElement>(`${ITEM},input,textarea`)].filter(
    (element) =>
      (element.matches(ITEM) || isTextField(element)) &&
      isOwnedBy(menu, element) &&
      canHighlight(element),
  );

/** Whether it would submit a form that the whole menu is in. One in the menu is the app's own choice. */
function submitsOuterForm(element: HTMLElement): boolean {
  const form = element.closest('form,[role=menu]');
  return !element.hasAttribute('form') && !!form?.matches('[role=menu]');
}

/** Makes its element an item. The menu finds its items by their role. */
export default class Item extends Modifier<ItemSignature> {
  /** What the app wrote, before we set anything. */
  #own?: { hasRole: boolean; type?: string };

  override modify(element: HTMLElement, _: [], named: Named): void {
    if (!this.#own) registerDestructor(this, () => unpatch(element, this));
    this.#own ??= {
      hasRole: element.matches(ITEM),
      type: submitsOuterForm(element) ? typeFor(element) : undefined,
    };
    if (toFlag(named.keepOpen)) keepsOpen.add(element);
    else keepsOpen.delete(element);

    const isRadio = toFlag(named.radio);
    // A value that has not loaded yet is `undefined`, and its item is a checkbox all the same.
    const isCheckable = isRadio || 'checked' in named;
    const checked =
      wordsOf(named.checked).join() === 'mixed'
        ? 'mixed'
        : String(toFlag(named.checked));
    const kind = isRadio ? 'radio' : isCheckable ? 'checkbox' : '';
    patch(element, this, {
      attributes: {
        role: this.#own.hasRole ? undefined : `menuitem${kind}`,
        'aria-checked': isCheckable ? checked : undefined,
        tabindex: '-1',
        type: this.#own.type,
      },
    });
  }
}
