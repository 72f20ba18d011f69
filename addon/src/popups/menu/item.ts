import { registerDestructor } from '@ember/destroyable';
import Modifier from 'ember-modifier';
import { hold } from '../../dom/patch.ts';
import { toFlag } from '../../input/values.ts';

export interface ItemSignature {
  Element: HTMLElement;
  Args: {
    Named: {
      /** Leaves the menu open when the item is chosen, as for a checkbox. */
      keepOpen?: boolean;
    };
  };
}

export const ITEM = '[role^=menuitem]';
export const keepsOpen = new WeakMap<Element, boolean>();

/** Makes its element an item. The menu finds its items by their role. */
export default class Item extends Modifier<ItemSignature> {
  #release?: () => void;

  override modify(
    element: HTMLElement,
    _: [],
    { keepOpen }: ItemSignature['Args']['Named'],
  ): void {
    keepsOpen.set(element, toFlag(keepOpen));
    if (this.#release) return;
    const role = element.matches(ITEM) ? undefined : 'menuitem';
    this.#release = hold(element, { attributes: { role, tabindex: '-1' } });
    registerDestructor(this, this.#release);
  }
}
