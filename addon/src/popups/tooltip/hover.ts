// Shows and hides tooltips as a mouse or a pen moves.
import { contains, targetOfEvent } from '../../dom/tree.ts';
import { trackPointer } from '../pointer.ts';
import { isTouch } from '../touch.ts';
import { findCovered } from './covered.ts';
import { selection, targets } from './page.ts';
import type { TipMatch } from './selection.ts';

let hasMoved = trackPointer();

/** Call it as listening starts. The pointer may have been anywhere since it was last seen. */
export function forgetPointer(): void {
  hasMoved = trackPointer();
}

/** The element that the pointer was last on, and its match. Most moves stay on one element. */
let lastLookup: { target: WeakRef<Element>; match?: TipMatch } | undefined;

/** Call it when a tooltip has come, gone or changed. */
export function forgetLookup(): void {
  lastLookup = undefined;
}

function matchAt(target: Element): TipMatch | undefined {
  if (lastLookup?.target.deref() !== target)
    lastLookup = {
      target: new WeakRef(target),
      match: targets.matchAt(target),
    };
  return lastLookup.match;
}

/** Keeps the current tooltip or lets it go. Returns whether the pointer is only passing `match` on its way there. */
function followCurrent(event: PointerEvent, match?: TipMatch): boolean {
  const { current, focused, intent } = selection;
  const popup = current?.tip.popup;
  const leave = () => selection.leave({ reason: 'hover', event });

  if (!current) {
    if (focused) intent.closeSoon(leave);
  } else if (match?.element === current.element) intent.stayOnTrigger(event);
  else if (!popup) leave();
  else {
    intent.moveAway(event, current.element, popup, leave);
    // To reach a cell's tooltip, the pointer has to cross the row around the cell.
    const isAround = !!match && contains(match.element, current.element);
    return isAround && intent.isHeadingFor(popup, event);
  }
  return false;
}

export function onPointerMove(event: PointerEvent): void {
  if (isTouch(event)) return;
  const { current, intent } = selection;
  const details = { reason: 'hover', event } as const;
  const moved = hasMoved(event);
  const popup = current?.tip.popup;
  let target: Element = targetOfEvent(event);

  if (popup && contains(popup, target)) {
    const covered = moved && findCovered(popup, current.element, event);
    if (!covered) return intent.cancelClose();
    selection.hide(details);
    target = covered;
  }

  const match = matchAt(target);
  if (followCurrent(event, match)) return;
  if (match?.element === selection.hovered?.element) return;
  intent.cancelOpen();
  // A closing dialog that uncovers a button is no wish to see its tooltip.
  selection.hovered = moved ? match : undefined;
  if (!match || !moved || event.buttons) return;
  if (match.element === selection.current?.element) return;
  intent.openAfter(selection.isWarm ? 0 : match.tip.delay, () =>
    selection.show(match, details),
  );
}

export function onPointerLeaveWindow(event: PointerEvent): void {
  if (event.relatedTarget || isTouch(event)) return;
  selection.hovered = undefined;
  selection.intent.cancelOpen();
  selection.intent.closeSoon(() => selection.leave({ reason: 'hover', event }));
}
