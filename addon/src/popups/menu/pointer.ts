import { isTextField } from '../../dom/controls.ts';
import { focused } from '../../dom/focus.ts';
import { onAbort } from '../../dom/signals.ts';
import { tryFocus } from '../../dom/tabbable.ts';
import { contains, targetOfEvent } from '../../dom/tree.ts';
import type { Behaviour } from '../../layers/behaviour.ts';
import { stack } from '../../layers/stack.ts';
import { HoverIntent } from '../hover-intent.ts';
import { trackPointer } from '../pointer.ts';
import { isTouch } from '../touch.ts';
import { canHighlight, isOwnedBy, itemAt, submenuOpeners } from './item.ts';

/** How long the pointer rests on a submenu's trigger before that opens. */
const SUBMENU_DELAY_MS = 120;

/** Highlights the item under the pointer, and opens and closes its submenu. */
export const followPointer: Behaviour = (layer, signal) => {
  const menu = layer.container;
  const page = menu.ownerDocument;
  const intent = new HoverIntent();
  const hasMoved = trackPointer();
  /** The item that the pointer is on. Leaving takes away no highlight but its own. */
  let pointed: HTMLElement | undefined;

  const findSubmenu = () =>
    layer.children.find(
      ({ trigger }) => trigger && submenuOpeners.has(trigger),
    );

  /** A field keeps the focus, and so does a dialog or a popover above the menu. */
  function isFocusBusy(): boolean {
    const current = focused(page);
    return (
      isTextField(current) ||
      stack.some(
        ({ kind, container, order }) =>
          kind !== 'menu' &&
          order > layer.order &&
          contains(container, current),
      )
    );
  }

  function settleOn(item: HTMLElement | undefined, event: Event): void {
    const submenu = findSubmenu();
    const previous = pointed;
    pointed = item && canHighlight(item) ? item : undefined;
    const ownsHighlight =
      focused(page) === previous || (submenu && submenu.trigger !== item);
    if (!isFocusBusy() && (pointed || ownsHighlight)) tryFocus(pointed ?? menu);
    if (submenu && submenu.trigger !== item) submenu.close('hover', event);
    if (pointed === previous) return;

    const open = pointed && submenuOpeners.get(pointed);
    if (open) intent.openAfter(SUBMENU_DELAY_MS, () => open(event));
    else intent.cancelOpen();
  }

  const onMove = (event: PointerEvent) => {
    if (!hasMoved(event) || isTouch(event)) return;
    const submenu = findSubmenu();
    if (!isOwnedBy(menu, targetOfEvent(event))) {
      // Outside this menu, an open submenu stays, and so does its trigger's highlight.
      intent.cancelClose();
      if (!submenu) settleOn(undefined, event);
      return;
    }

    const item = itemAt(menu, event);
    if (
      item &&
      submenuOpeners.has(item) &&
      (!submenu || submenu.trigger === item)
    )
      intent.stayOnTrigger(event);
    else if (submenu && intent.isHeadingFor(submenu.container, event))
      return intent.closeSoon(() => settleOn(item, event), true);
    intent.cancelClose();
    settleOn(item, event);
  };

  page.addEventListener('pointermove', onMove, { signal });
  // A key takes over from a pointer that was about to open or close a submenu.
  menu.addEventListener('keydown', () => intent.cancel(), {
    capture: true,
    signal,
  });
  onAbort(signal, () => intent.cancel());
};
