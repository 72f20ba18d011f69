import { next } from '@ember/runloop';
import { focused } from '../../dom/focus.ts';
import { native } from '../../dom/native.ts';
import { targetOfEvent, windowOf } from '../../dom/tree.ts';
import { shared } from '../behaviour.ts';
import {
  forwardedClicks,
  latest,
  PRESSES,
  pressesByClick,
  startsGesture,
  type Press,
} from '../gesture.ts';
import type { Layer } from '../layer.ts';
import { reachable, stack } from '../stack.ts';
import { layerAt } from '../tree.ts';
import { onFramePress } from './frame-press.ts';

/** The layers that a press here is outside of and would dismiss: popups, or else one dialog. */
export function layersOutside(origin: Element): Layer[] {
  const found: Layer[] = [];
  const around = layerAt(origin)?.lineage ?? [];
  const isInDialog = stack.some(({ wrapper }) => wrapper?.contains(origin));
  for (const layer of reachable()) {
    const { kind, overlay, foreignPopups, options } = layer;
    if (found.length && (kind === 'modal' || origin === overlay)) break;
    if (origin === overlay) return [layer];
    if (around.includes(layer)) break;
    if (options.clickOutsideToClose && options.onClose) {
      const staysUsable =
        foreignPopups?.isKept(origin) ||
        (!isInDialog && foreignPopups?.isPopup(origin));
      if (staysUsable) break;
      found.push(layer);
    }
    if (kind === 'modal') break;
  }
  return found;
}

/** Asks each layer to close, once. A trigger does its own toggling. */
export function dismiss(layers: Layer[], origin: Element, event?: Event): void {
  const closing = layers.filter(
    (layer) => layer.isOpen && !layer.options.isOnTrigger?.(origin, event),
  );
  for (const layer of closing)
    // A popup is closed by its parent.
    if (layer.isDialog || !closing.includes(layer.parent!))
      layer.close('outside', event);
}

function isOnScrollbar(event: MouseEvent): boolean {
  const target = targetOfEvent(event);
  const isRoot = target === native(target).ownerDocument.documentElement;
  if (!isRoot && !/auto|scroll/.test(getComputedStyle(target).overflow))
    return false;
  const x = isRoot ? event.clientX : event.offsetX;
  const y = isRoot ? event.clientY : event.offsetY;
  // Where the bar is on the left, browsers differ on whether `x` counts it.
  const { clientLeft: start, clientWidth, clientHeight } = native(target);
  return x < start || x >= start + clientWidth || y >= clientHeight;
}

/** Scripts start a download, or open a file picker, by clicking what nobody sees. */
const isUnseen = (element: HTMLElement): boolean =>
  element.nodeType === 1 &&
  (native(element).matches('a[download]') ||
    !native(element).getBoundingClientRect().width);

function clickOverlay(layer: Layer, event: Event): void {
  const { onClickOverlay, closeOnOverlayClick } = layer.options;
  if (onClickOverlay) onClickOverlay();
  else if (closeOnOverlayClick) layer.close('outside', event);
}

/** Layers are remembered by their `order`, so that a closed one can be collected. */
const ordersOf = (layers: Layer[]) => layers.map(({ order }) => order);

/**
 * Dismissal waits for `click`, so nothing falls through to the page and a swipe
 * or a right click never counts. Both ends of the gesture must agree on a
 * layer, which rules out drags, and the click that opened it.
 */
export const closeOnOutsideClick = shared('outside-click', (view, signal) => {
  /** The layers that each press began outside of. */
  const begunOutside = new WeakMap<Press, number[]>();
  const agreed = (press: Press | undefined, layers: Layer[]) =>
    layers.filter(
      ({ order }) => !press || begunOutside.get(press)?.includes(order),
    );
  const capture = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ) => view.addEventListener(type, listener, { capture: true, signal });

  for (const type of PRESSES)
    capture(type, (event) => {
      if (!startsGesture(event) || !latest.press) return;
      const canClick =
        'key' in event
          ? [' ', 'Enter'].includes(event.key)
          : !(event.isTrusted && isOnScrollbar(event));
      if (!canClick) return;
      const layers = layersOutside(targetOfEvent(event));
      begunOutside.set(latest.press, ordersOf(layers));
    });

  capture('pointerup', (event) => {
    const { press } = latest;
    const layers = agreed(press, layersOutside(targetOfEvent(event)));
    if (press) begunOutside.set(press, ordersOf(layers));
  });

  // Closing comes after the clicked element's own handler, which may be toggling the dialog.
  const finishers = new WeakMap<Event, () => void>();
  view.addEventListener('click', (event) => finishers.get(event)?.(), {
    signal,
  });

  let lastClickedOutside: number[] = [];
  capture('click', (event) => {
    const origin = targetOfEvent(event);
    const press = pressesByClick.get(event);
    const outside = layersOutside(origin);
    // The first half of a double click may have opened it, or closed another.
    const layers = agreed(press, outside).filter(
      ({ order }) => event.detail !== 2 || lastClickedOutside.includes(order),
    );
    lastClickedOutside = ordersOf(outside);
    if (!layers[0] || event.button) return;

    if (origin === layers[0].overlay) clickOverlay(layers[0], event);
    else if (!forwardedClicks.has(event) && (press || !isUnseen(origin))) {
      const finish = () => dismiss(layers.splice(0), origin, event);
      finishers.set(event, finish);
      // A handler may stop the click before it bubbles to the window.
      next(finish);
    }
  });

  if (view === window)
    onFramePress(signal, () => {
      const frame = focused() as HTMLIFrameElement;
      // A frame that has a layer in it has the listeners above, which see the click itself.
      const hasLayer = stack.some(
        ({ container }) => windowOf(container) === frame.contentWindow,
      );
      if (!hasLayer) dismiss(layersOutside(frame), frame);
    });
});
