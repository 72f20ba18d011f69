// What the user has been doing. This listens from the start, because a layer
// has to know the gesture that opened it.
import { pathOf } from '../dom/tree.ts';
import { trackHeldKeys } from './held-key.ts';

export const PRESSES = ['pointerdown', 'mousedown', 'keydown'] as const;

/** The start of a gesture. It holds no event, which would keep its target alive. */
export interface Press {
  isTrusted: boolean;
  isKey: boolean;
}

export const latest: {
  /** The start of a gesture that has not ended yet. */
  press?: Press;
  /** Whether a pointer has just been pressed, so that a move of the focus is its doing. */
  isPointerDown?: boolean;
} = {};

/** For each click that ends a gesture, the start of that gesture. */
export const pressesByClick = new WeakMap<Event, Press>();
/** Clicks that a label, or another click's handler, has caused. */
export const forwardedClicks = new WeakSet<Event>();

let lastClick: WeakRef<Event> | undefined;

/**
 * A real gesture starts with `pointerdown` or `keydown`. Ember's test helpers
 * send `mousedown` with no pointer event, and keys that never lead to a click.
 */
export const startsGesture = ({ type, isTrusted }: Event): boolean =>
  type === 'pointerdown' || isTrusted === (type === 'keydown');

function isForwarded({ target }: Event): boolean {
  const previous = lastClick?.deref();
  const label = pathOf(previous?.target as Node).find(
    (element) => element.localName === 'label',
  ) as HTMLLabelElement | undefined;
  // An event has a phase only while it is being dispatched.
  const isWithinPrevious = !!previous?.eventPhase;
  return (
    isWithinPrevious ||
    (previous?.target !== target && label?.control === target)
  );
}

function record(event: Event): void {
  const { type, isTrusted } = event;
  if (type === 'click' && isForwarded(event))
    return void forwardedClicks.add(event);

  if (type === 'click') {
    // `element.click()` has no press, and must not be paired with an old one.
    if (latest.press?.isTrusted === isTrusted)
      pressesByClick.set(event, latest.press);
    latest.press = undefined;
    lastClick = new WeakRef(event);
  } else if (startsGesture(event)) {
    latest.press = { isTrusted, isKey: type === 'keydown' };
    lastClick = undefined;
  }
}

/** A tap moves the focus after the finger has lifted, with a `mousedown` of its own. */
const POINTER_STATES: Record<string, boolean> = {
  pointerdown: true,
  mousedown: true,
  pointerup: false,
  pointercancel: false,
  mouseup: false,
  keydown: false,
};

function notePointer({ type }: Event): void {
  latest.isPointerDown = POINTER_STATES[type];
  // A press moves the focus at once, and the page may never see its release.
  if (latest.isPointerDown) setTimeout(() => (latest.isPointerDown = false));
}

/** A frame keeps its events to itself, so one that holds a layer is tracked too. */
export function trackGestures(view: Window): void {
  const options = { capture: true, passive: true };
  trackHeldKeys(view);
  for (const type of [...PRESSES, 'click'])
    view.addEventListener(type, record, options);
  for (const type in POINTER_STATES)
    view.addEventListener(type, notePointer, options);
}

if (typeof document !== 'undefined') trackGestures(window);
