import { isTextField } from '../../dom/controls.ts';
import { focusFirst, isTabKey } from '../../dom/tabbable.ts';
import { targetOfEvent } from '../../dom/tree.ts';
import type { Behaviour } from '../../layers/behaviour.ts';
import { focusQuietly } from '../../layers/focus/quiet-focus.ts';
import type { Layer } from '../../layers/layer.ts';
import type { ListNavigation } from '../list-navigation.ts';
import { clickOnKey, consume, isPressKey, isShortcut } from '../press.ts';
import { isOwnedBy, itemAt } from './item.ts';

/** The arrow that leads into a submenu, and the one that leads back out. */
export const arrowsAt = (
  element: Element,
): [inward: string, outward: string] =>
  getComputedStyle(element).direction === 'rtl'
    ? ['ArrowLeft', 'ArrowRight']
    : ['ArrowRight', 'ArrowLeft'];

/** What a menu's behaviours need to know of it while it is open. */
export interface OpenMenu {
  readonly navigation: ListNavigation;
  /** The layer of the outermost menu, which is its own unless it is a submenu. */
  readonly rootLayer: Layer;
}

/** Closes every level. With the focus on the trigger, the browser moves on from there. */
function tabOut(root: Layer, event: KeyboardEvent): void {
  focusQuietly(() => focusFirst(root.openers.map(({ element }) => element)));
  root.close('tab', event);
}

export const handleKeys =
  (menu: OpenMenu): Behaviour =>
  (layer, signal) => {
    const { container } = layer;
    let usedKey: string | undefined;

    /** Returns whether the menu has a use for the key. */
    function use(event: KeyboardEvent): boolean {
      const item = itemAt(container, event);
      const target = targetOfEvent(event);
      if (menu.navigation.handleKey(event)) return true;
      if (isTextField(target)) return false;

      if (isPressKey(event)) {
        if (item) clickOnKey(item, event);
        return !!item || target === container;
      }
      const arrows = arrowsAt(container);
      if (event.key === arrows[1]) {
        // A submenu that the pointer has opened closes before the one with the focus.
        const open = layer.children.find(({ kind }) => kind === 'menu');
        const level = open ?? (layer === menu.rootLayer ? undefined : layer);
        level?.close('focus', event);
      }
      return arrows.includes(event.key);
    }

    const onKeyDown = (event: KeyboardEvent) => {
      usedKey = undefined;
      if (event.defaultPrevented || event.isComposing || isShortcut(event))
        return;
      if (!isOwnedBy(container, targetOfEvent(event))) return;
      if (isTabKey(event)) return tabOut(menu.rootLayer, event);
      if (!use(event)) return;
      usedKey = event.key;
      consume(event);
    };
    const onKeyUp = (event: KeyboardEvent) => {
      if (event.key === usedKey) consume(event);
    };
    container.addEventListener('keydown', onKeyDown, { signal });
    container.addEventListener('keyup', onKeyUp, { signal });
  };
