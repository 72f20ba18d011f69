// What the user has been doing. This listens from the start, because a layer
// has to know the gesture that opened it.
import { native } from '../dom/native.ts';
import { CONTROL, isControl } from '../dom/tabbable.ts';
import { contains, pathOf, targetOfEvent } from '../dom/tree.ts';

const HISTORY_LENGTH = 100;

export const PRESSES = ['pointerdown', 'mousedown', 'keydown'] as const;

export const latest: {
  /** The controls that were pressed, typed in or focused, the last one first. */
  used: WeakRef<HTMLElement>[];
  /** The start of a gesture that has not ended in a click yet. */
  press?: { isTrusted: boolean };
} = { used: [] };

/** Where each of those controls stood, in case it is removed. */
export const paths = new WeakMap<Element, HTMLElement[]>();
/** For each click that ends a gesture, the start of that gesture. */
export const presses = new WeakMap<Event, object>();
/** Clicks that a label, or another click's handler, has caused. */
export const echoes = new WeakSet<Event>();

let lastClick: WeakRef<Event> | undefined;
let isKeySpent = false;

/** Test helpers send `mousedown` with no pointer event, and keys that never click. */
export const startsGesture = ({ type, isTrusted }: Event): boolean =>
  type === 'pointerdown' || isTrusted === (type === 'keydown');

/**
 * Call it as a layer moves the focus. If a key is down, the rest of that press
 * does not reach what has the focus now.
 */
export function spendKey(): void {
  isKeySpent = true;
}

function dropSpentKey(event: KeyboardEvent): void {
  if (!event.isTrusted) return;
  if (event.type === 'keydown' && !event.repeat) isKeySpent = false;
  if (isKeySpent && ['Enter', ' ', 'Escape'].includes(event.key)) {
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}

function isEcho({ target }: Event): boolean {
  const previous = lastClick?.deref();
  const label = pathOf(previous?.target as Node).find(
    (element) => element.localName === 'label',
  ) as HTMLLabelElement | undefined;
  return (
    !!previous?.eventPhase ||
    (previous?.target !== target && label?.control === target)
  );
}

/** Such as `<main tabindex="-1">`, which gets the focus of any click in it. */
const isRegion = (element: Element) =>
  native(element).matches('[tabindex="-1"]') &&
  native(element).querySelector(CONTROL);

function noteUse(event: Event): void {
  const path = pathOf(targetOfEvent(event));
  const used =
    path.find((each) => isControl(each) && !isRegion(each)) ?? path[0];
  const last = latest.used[0]?.deref();
  if (!used || (event.type === 'focusin' && contains(used, last))) return;
  paths.set(used, pathOf(used));
  if (used !== last)
    latest.used = [new WeakRef(used), ...latest.used.slice(0, HISTORY_LENGTH)];
}

function record(event: Event): void {
  const { type, isTrusted } = event;
  if (type === 'click' && isEcho(event)) return void echoes.add(event);
  noteUse(event);

  if (type === 'click') {
    // `element.click()` has no press, and must not be paired with an old one.
    if (latest.press?.isTrusted === isTrusted) presses.set(event, latest.press);
    latest.press = undefined;
    lastClick = new WeakRef(event);
  } else if (type !== 'focusin' && startsGesture(event)) {
    latest.press = { isTrusted };
    lastClick = undefined;
  }
}

if (typeof document !== 'undefined') {
  for (const type of ['keydown', 'keypress', 'keyup'] as const)
    addEventListener(type, dropSpentKey, true);
  for (const type of [...PRESSES, 'click', 'focusin'])
    addEventListener(type, record, { capture: true, passive: true });
}
