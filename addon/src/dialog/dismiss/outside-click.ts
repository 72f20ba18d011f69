import { next } from '@ember/runloop';
import { focused } from '../../dom/focus.ts';
import { native } from '../../dom/native.ts';
import { contains, targetOfEvent } from '../../dom/tree.ts';
import { shared } from '../behaviour.ts';
import { echoes, latest, PRESSES, presses, startsGesture } from '../gesture.ts';
import { owns } from '../ownership.ts';
import { reachable, stack, type Layer } from '../stack.ts';
import { onFramePress } from './frame-press.ts';

/** The layers that a click here would dismiss: popups, or else one dialog. */
function layersFor(origin: Element): Layer[] {
  const found: Layer[] = [];
  const isInLayer = stack.some(({ wrapper }) => wrapper?.contains(origin));
  for (const layer of reachable()) {
    const { modal, onClose, clickOutsideToClose } = layer.options;
    if (found.length && (modal || origin === layer.overlay)) break;
    if (origin === layer.overlay) return [layer];
    if (owns(layer, origin)) break;
    if (clickOutsideToClose && onClose) {
      const { page } = layer;
      if (page?.isKept(origin) || (!isInLayer && page?.isPopup(origin))) break;
      found.push(layer);
    }
    if (modal) break;
  }
  return found;
}

/** Asks those that are still open to close. A trigger does its own toggling. */
function dismiss(layers: Layer[], origin: Element): void {
  for (const layer of layers.splice(0)) {
    const { trigger, onClose } = layer.options;
    if (stack.includes(layer) && !(trigger && contains(trigger, origin)))
      onClose?.();
  }
}

function isOnScrollbar(event: MouseEvent): boolean {
  const target = targetOfEvent(event);
  const isRoot = target === document.documentElement;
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

/**
 * Dismissal waits for `click`, so nothing falls through to the page and a swipe
 * or a right click never counts. Both ends of the gesture must agree on a
 * layer, which rules out drags, and the click that opened it.
 */
export const closeOnOutsideClick = shared((signal) => {
  /** The layers that each press is meant for. */
  const meant = new WeakMap<object, Layer[]>();
  const agreed = (press: object | undefined, event: Event) =>
    layersFor(targetOfEvent(event)).filter(
      (layer) => !press || meant.get(press)?.includes(layer),
    );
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
      if (canClick) meant.set(latest.press!, layersFor(targetOfEvent(event)));
    });

  capture('pointerup', (event) => {
    if (latest.press) meant.set(latest.press, agreed(latest.press, event));
  });

  // After the clicked element's own handler, which may be toggling the dialog.
  const finishers = new WeakMap<Event, () => void>();
  addEventListener('click', (event) => finishers.get(event)?.(), { signal });

  let lastClicked: Layer[] = [];
  capture('click', (event) => {
    const origin = targetOfEvent(event);
    const press = presses.get(event);
    // The first half of a double click may have opened it, or closed another.
    const layers = agreed(press, event).filter(
      (layer) => event.detail !== 2 || lastClicked.includes(layer),
    );
    lastClicked = layersFor(origin);
    if (!layers[0] || event.button) return;

    if (origin === layers[0].overlay) {
      const { onClickOverlay, onClose, closeOnOverlayClick } =
        layers[0].options;
      (onClickOverlay ?? (closeOnOverlayClick ? onClose : undefined))?.();
    } else if (!echoes.has(event) && (press || !isUnseen(origin))) {
      const finish = () => dismiss(layers, origin);
      finishers.set(event, finish);
      // In case a handler stops it on the way.
      next(finish);
    }
  });

  onFramePress(signal, () => dismiss(layersFor(focused()!), focused()!));
});
