import { abort } from '../dom/signals.ts';
import { targetOfEvent, windowOf } from '../dom/tree.ts';

const LONG_PRESS_MS = 500;
/** A pointer that moves further than this, in pixels, is dragging. */
const SLACK = 8;
/** The click of a tap follows the finger's release within this time. */
const CLICK_MS = 500;

export const isTouch = ({ pointerType }: Partial<PointerEvent>): boolean =>
  pointerType === 'touch';

export const isDrag = (press: MouseEvent, move: MouseEvent): boolean =>
  Math.hypot(move.clientX - press.clientX, move.clientY - press.clientY) >
  SLACK;

/** Call it as a finger lifts. It drops the mouse events that the browser then makes up. */
export function swallowTap(view: Window): void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const stop = () => abort(listening);
  const swallow = (event: Event) => {
    if (!event.isTrusted) return;
    if (event.cancelable) event.preventDefault();
    event.stopImmediatePropagation();
    if (event.type === 'click') stop();
  };
  for (const type of ['touchend', 'mousedown', 'mouseup', 'click'])
    view.addEventListener(type, swallow, options);
  for (const type of ['pointerdown', 'keydown'])
    view.addEventListener(type, stop, options);
  setTimeout(stop, CLICK_MS);
}

/**
 * Calls `act` if a finger stays where it came down. Unless `hasActed` then says
 * that nothing came of it, the press leads to no click and no menu of the browser's.
 */
export function onLongPress(
  press: PointerEvent,
  act: () => void,
  hasActed: () => boolean = () => true,
): void {
  const view = windowOf(targetOfEvent(press));
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let isLong = false;
  const timer = setTimeout(() => {
    isLong = true;
    act();
  }, LONG_PRESS_MS);
  const stop = () => {
    clearTimeout(timer);
    abort(listening);
  };

  const onMove = (event: PointerEvent) => {
    if (!isLong && isDrag(press, event)) stop();
  };
  const onUp = () => {
    if (isLong && hasActed()) swallowTap(view);
    stop();
  };
  const onMenu = (event: Event) => {
    if (isLong && hasActed()) event.preventDefault();
  };
  view.addEventListener('pointermove', onMove, options);
  view.addEventListener('pointerup', onUp, options);
  view.addEventListener('pointercancel', stop, options);
  view.addEventListener('contextmenu', onMenu, options);
}
