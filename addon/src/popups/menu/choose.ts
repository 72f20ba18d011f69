import { next } from '@ember/runloop';
import { DISABLED } from '../../dom/controls.ts';
import { abort } from '../../dom/signals.ts';
import { targetOfEvent } from '../../dom/tree.ts';
import type { Behaviour } from '../../layers/behaviour.ts';
import { consume } from '../press.ts';
import { itemAt, keepsOpen, submenuOpeners } from './item.ts';
import type { OpenMenu } from './keys.ts';

/** The browser asks the user in a window of its own, and tells the input later. */
const PICKER = 'input:is([type=file],[type=color])';

interface ChoosingMenu extends OpenMenu {
  /** Keeps the content rendered, even once the menu has closed, until `signal` is aborted. */
  keepContentUntil(signal: AbortSignal): void;
  /** The picker that was opened last, until it answers. */
  picking?: AbortController;
}

/** Closes every level when an item is chosen, without cutting short what it starts. */
export const closeOnChoice =
  (menu: ChoosingMenu): Behaviour =>
  ({ container }, signal) => {
    function waitForPicker(input: HTMLElement): void {
      abort(menu.picking);
      const picking = (menu.picking = new AbortController());
      const finish = () => next(() => abort(picking));
      for (const type of ['change', 'cancel'])
        input.addEventListener(type, finish, { signal: picking.signal });
      menu.keepContentUntil(picking.signal);
    }

    const onClick = (event: MouseEvent) => {
      const root = menu.rootLayer;
      const item = itemAt(container, event);
      const target = targetOfEvent(event);
      const isSecondClick = root.isAboutToClose && event.detail > 1;
      if (item?.matches(DISABLED) || isSecondClick) return consume(event);
      if (target.localName === 'input' && target.matches(PICKER))
        waitForPicker(target);
      if (!item || keepsOpen.has(item) || submenuOpeners.has(item)) return;

      // A handler may close the menu itself, in the render that opens a dialog in it.
      const handling = new AbortController();
      menu.keepContentUntil(handling.signal);
      next(() => abort(handling));
      root.closeAfter('item', event);
    };

    // A browser that never reports a cancelled picker would keep the content for good.
    abort(menu.picking);
    container.addEventListener('click', onClick, { capture: true, signal });
    // A key that opens a context menu may send this as it comes up, in the menu.
    container.addEventListener(
      'contextmenu',
      (event) => {
        if (!targetOfEvent(event).closest('a[href],:read-write'))
          consume(event);
      },
      { signal },
    );
  };
