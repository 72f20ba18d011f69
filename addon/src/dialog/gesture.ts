import { targetOfEvent } from '../dom/tree.ts';

/** What the user did last. Elements are held weakly, as they may be removed. */
export const latest: {
  /** Where the user last pressed, typed or put focus. */
  used?: WeakRef<HTMLElement>;
  focused?: WeakRef<HTMLElement>;
  /** The start of a gesture that has not ended in a click yet. */
  press?: { isTrusted: boolean };
} = {};

/** For each click that ends a gesture, the start of that gesture. */
export const presses = new WeakMap<Event, object>();
/** Clicks that a label, or another click's handler, has caused. */
export const echoes = new WeakSet<Event>();

let lastClick: WeakRef<Event> | undefined;

function isEcho({ target }: Event): boolean {
  const previous = lastClick?.deref();
  const before = previous?.target as Element | null | undefined;
  return (
    !!previous?.eventPhase ||
    (before !== target && before?.closest?.('label')?.control === target)
  );
}

function record(event: Event): void {
  const { type, isTrusted } = event;
  if (type === 'click' && isEcho(event)) return void echoes.add(event);
  latest.used = new WeakRef(targetOfEvent(event));

  if (type === 'focusin') latest.focused = latest.used;
  else if (type === 'click') {
    // `element.click()` has no press, and must not be paired with an old one.
    if (latest.press?.isTrusted === isTrusted) presses.set(event, latest.press);
    latest.press = undefined;
    lastClick = new WeakRef(event);
  } else if (startsGesture(event)) {
    latest.press = { isTrusted };
    lastClick = undefined;
  }
}

/** Test helpers send `mousedown` with no pointer event, and keys that never click. */
export const startsGesture = ({ type, isTrusted }: Event): boolean =>
  type === 'pointerdown' || isTrusted === (type === 'keydown');

export const PRESSES = ['pointerdown', 'mousedown', 'keydown'] as const;

// From the start, because a dialog has to know the gesture that opened it.
if (typeof document !== 'undefined')
  for (const type of [...PRESSES, 'click', 'focusin'])
    addEventListener(type, record, { capture: true, passive: true });
