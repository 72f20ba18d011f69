// A press hides a tooltip. A finger, which cannot hover, may also ask for one.
import { FORM_CONTROL } from '../../dom/controls.ts';
import { native } from '../../dom/native.ts';
import { contains, pathOf, targetOfEvent } from '../../dom/tree.ts';
import { isTouch, onLongPress } from '../touch.ts';
import { findCovered } from './covered.ts';
import { selection, targets } from './page.ts';

const ROLES = 'button link tab switch checkbox option'
  .split(' ')
  .map((role) => `[role=${role}]`);

/** A tap on one of these does something, so it is no request for a tooltip. */
const ACTS_ON_TAP = `:is(${FORM_CONTROL},a[href],[role^=menuitem],${ROLES.join()}):not(:disabled,[aria-disabled=true])`;

/** Whether the last press was a finger's. The mouse events that follow a tap are then no new press. */
let isTapping = false;
/** Shows the tooltip of what a finger is down on, if a tap there does nothing else. */
let showOnRelease: (() => void) | undefined;

/** Hides the tooltip, unless the press is on it. Returns what was pressed, if that has one. */
function dismissFor(event: MouseEvent) {
  const target = targetOfEvent(event);
  const { current } = selection;
  const popup = current?.tip.popup;
  const isOnTooltip = popup && contains(popup, target);
  if (isOnTooltip && !findCovered(popup, current.element, event)) return;
  const match = targets.matchAt(target);
  selection.dismiss({ reason: match ? 'trigger' : 'outside', event }, match);
  return match;
}

export function onPointerDown(event: PointerEvent): void {
  const shown = selection.current?.tip.popup && selection.current.element;
  const match = dismissFor(event);
  isTapping = isTouch(event);
  showOnRelease = undefined;
  if (!isTapping || !match) return;

  const show = () => selection.show(match, { reason: 'trigger', event });
  onLongPress(event, show, () => !!match.tip.popup);
  const acts = pathOf(targetOfEvent(event)).some((box) =>
    native(box).matches(ACTS_ON_TAP),
  );
  // A second tap hides it again.
  if (!acts && match.element !== shown) showOnRelease = show;
}

/** A finger that scrolls is cancelled, and does not come up. */
export function onPointerEnd({ type }: PointerEvent): void {
  if (type === 'pointerup') showOnRelease?.();
  showOnRelease = undefined;
}

/** Keys and test helpers press with no pointer event. */
export function onMousePress(event: MouseEvent): void {
  const isByKey = event.type === 'click' && !event.detail;
  if (!isTapping || isByKey || !event.isTrusted) dismissFor(event);
}
