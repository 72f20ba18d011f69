import { focused } from '../../dom/focus.ts';
import { followFocus } from '../focus/follow-focus.ts';

/**
 * Calls `listener` when the user presses in a frame, which then has the focus.
 * The page gets no pointer event for that: it only sees the focus leave.
 */
export function onFramePress(signal: AbortSignal, listener: () => void): void {
  /** A Tab that has not moved the focus yet. Into a frame of another origin, that takes a moment. */
  let tab: Event | undefined;
  const onInput = (event: Event) => {
    if (tab?.eventPhase) return;
    tab = (event as KeyboardEvent).code === 'Tab' ? event : undefined;
  };

  /** The frame that has the focus, and is a frame of the page itself. */
  const frame = () =>
    focused()?.localName === 'iframe' ? focused() : undefined;
  let timer: number;
  const check = (left?: Element | null) => {
    clearTimeout(timer);
    // Firefox updates `activeElement` only after the event.
    timer = setTimeout(() => {
      if (!signal.aborted && frame() && frame() !== left) listener();
    });
  };

  const onPress = () => check();
  const onBlur = (event: Event) => {
    const view = event.currentTarget as Window;
    // For a real press, this microtask runs while the event is still under way.
    // For a script's `focus()` it runs afterwards, when the event has no phase.
    queueMicrotask(() => {
      if (event.eventPhase && !tab) check(view.frameElement);
    });
  };

  followFocus(signal, (view) => {
    view.addEventListener('blur', onBlur, { signal });
    const listening = { capture: true, signal };
    for (const type of ['keydown', 'focusin', 'pointerdown'])
      view.addEventListener(type, onInput, listening);
    if (view !== window)
      view.addEventListener('pointerdown', onPress, listening);
  });
}
