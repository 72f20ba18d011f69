import { next } from '@ember/runloop';
import { shared } from '../behaviour.ts';
import { echoes, latest, PRESSES, presses, startsGesture } from '../gesture.ts';
import { owns } from '../ownership.ts';
import { reachable, stack, type Layer } from '../stack.ts';
import { targetOfEvent } from '../../dom/tree.ts';

/** The layer that a click here would dismiss. */
function layerFor(origin: Element): Layer | undefined {
  for (const layer of reachable()) {
    const { modal, onClose, clickOutsideToClose } = layer.options;
    if (origin === layer.overlay) return layer;
    if (owns(layer, origin)) return;
    if (clickOutsideToClose && onClose) {
      const isLower = stack.some(({ wrapper }) => wrapper?.contains(origin));
      const isExempt =
        layer.page?.isKept(origin) || (!isLower && layer.page?.isPopup(origin));
      return isExempt ? undefined : layer;
    }
    if (modal) return;
  }
}

function isOnScrollbar(event: MouseEvent): boolean {
  const box = targetOfEvent(event);
  const isRoot = box === document.documentElement;
  if (!isRoot && !/auto|scroll/.test(getComputedStyle(box).overflow))
    return false;
  const x = isRoot ? event.clientX : event.offsetX;
  const y = isRoot ? event.clientY : event.offsetY;
  // Where the bar is on the left, browsers differ on whether `x` counts it.
  const start = box.clientLeft;
  return x < start || x >= start + box.clientWidth || y >= box.clientHeight;
}

/**
 * Dismissal waits for `click`, so nothing falls through to the page and a swipe
 * or a right click never counts. Both ends of the gesture must agree on the
 * layer, which rules out drags, and the click that opened it.
 */
export const closeOnOutsideClick = shared((signal) => {
  /** The layer that each press, and then each click, is meant for. */
  const meant = new WeakMap<object, Layer | undefined>();
  const capture = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ) => addEventListener(type, listener, { capture: true, signal });

  for (const type of PRESSES)
    capture(type, (event) => {
      if (!startsGesture(event)) return;
      const canClick =
        'key' in event
          ? [' ', 'Enter'].includes(event.key)
          : !(event.isTrusted && isOnScrollbar(event));
      if (canClick) meant.set(latest.press!, layerFor(targetOfEvent(event)));
    });

  capture('pointerup', (event) => {
    const { press } = latest;
    if (press && meant.get(press) !== layerFor(targetOfEvent(event)))
      meant.delete(press);
  });

  // After the clicked element's own handler, which may be toggling the dialog.
  const finish = (event: Event) => {
    const layer = meant.get(event);
    meant.delete(event);
    if (layer && stack.includes(layer)) layer.options.onClose?.();
  };
  addEventListener('click', finish, { signal });

  let lastClicked: Layer | undefined;
  capture('click', (event) => {
    const origin = targetOfEvent(event);
    const layer = layerFor(origin);
    const press = presses.get(event);
    // The first half of this double click opened the dialog, or closed another.
    const isSecondHalf = event.detail === 2 && layer !== lastClicked;
    lastClicked = layer;
    if (!layer || event.button || isSecondHalf) return;
    if (press && meant.get(press) !== layer) return;

    if (origin === layer.overlay) {
      const { onClickOverlay, onClose, closeOnOverlayClick } = layer.options;
      (onClickOverlay ?? (closeOnOverlayClick ? onClose : undefined))?.();
    } else if (!echoes.has(event)) {
      meant.set(event, layer);
      // In case a handler stops it on the way.
      next(() => finish(event));
    }
  });
});
