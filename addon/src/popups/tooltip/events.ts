// Turns the pointer, the keyboard and touch into tooltips. One set of listeners serves them all.
import { CONTROL, FORM_CONTROL } from '../../dom/controls.ts';
import { focused } from '../../dom/focus.ts';
import { native } from '../../dom/native.ts';
import { abort } from '../../dom/signals.ts';
import { contains, pathOf, targetOfEvent, windowOf } from '../../dom/tree.ts';
import { trackGestures } from '../../layers/gesture.ts';
import { isKeyboardFocus } from '../keyboard-focus.ts';
import { trackPointer } from '../pointer.ts';
import { isTouch, onLongPress } from '../touch.ts';
import { Selection, type Tip, type TipMatch } from './selection.ts';
import { Targets } from './targets.ts';

/** A tap on one of these does something, so it is no request for a tooltip. */
const ACTS_ON_TAP = `:is(${FORM_CONTROL},a[href],[role=button],[role=link],[role=tab],[role=switch],[role=checkbox],[role=option],[role^=menuitem]):not(:disabled,[aria-disabled=true])`;

export const targets = new Targets<Tip>();
export const selection = new Selection();

let roots = new WeakSet<Node>();
let listening: AbortController | undefined;
let hasMoved = trackPointer();
/** What the pointer is on. A tooltip shows as it arrives, so a dismissed one stays away. */
let hovered: TipMatch | undefined;
/** The element that the pointer was last on, and its match. Most moves stay on one element. */
let lastLookup: { target: WeakRef<Element>; match?: TipMatch } | undefined;
let blurredByWindow: WeakRef<Element> | undefined;

function matchUnderPointer(target: Element): TipMatch | undefined {
  if (lastLookup?.target.deref() !== target)
    lastLookup = {
      target: new WeakRef(target),
      match: targets.matchAt(target),
    };
  return lastLookup.match;
}

/** A control, or another tooltip's target, that the tooltip lies over at this point. */
function findCovered(popup: HTMLElement, { clientX, clientY }: MouseEvent) {
  const own = selection.current!.element;
  const beneath = (popup.getRootNode() as Document)
    .elementsFromPoint(clientX, clientY)
    .find((element) => !contains(popup, element));
  if (!beneath || contains(own, beneath)) return;
  const other = targets.matchAt(beneath)?.element;
  const isWanted =
    (other && !contains(other, own)) ||
    getComputedStyle(beneath).cursor === 'pointer' ||
    pathOf(beneath).some((box) =>
      native(box).matches(
        `:is(${CONTROL},label):not([tabindex="-1"]),[role^=menuitem]`,
      ),
    );
  return isWanted ? beneath : undefined;
}

function onPointer(event: PointerEvent): void {
  if (isTouch(event)) return;
  const { current, intent } = selection;
  const details = { reason: 'hover', event } as const;
  const moved = hasMoved(event);
  const popup = current?.tip.popup;
  let target: Element = targetOfEvent(event);

  if (popup && contains(popup, target)) {
    const covered = moved && findCovered(popup, event);
    if (!covered) return intent.cancelClose();
    selection.hide(details);
    target = covered;
  }

  const match = matchUnderPointer(target);
  const shown = selection.current;
  if (shown && match?.element === shown.element) intent.stayOnTrigger(event);
  else if (shown && !popup) selection.leave(details);
  else if (shown) {
    intent.moveAway(event, shown.element, popup, () =>
      selection.leave(details),
    );
    // On the way to a cell's tooltip, the pointer crosses the row around the cell.
    const isCrossing =
      popup &&
      match &&
      contains(match.element, shown.element) &&
      intent.isHeadingFor(popup, event);
    if (isCrossing) return;
  } else if (selection.focused)
    intent.closeSoon(() => selection.leave(details));

  if (match?.element === hovered?.element) return;
  intent.cancelOpen();
  // A closing dialog that uncovers a button is no wish to see its tooltip.
  hovered = moved ? match : undefined;
  if (!hovered || event.buttons || hovered.element === shown?.element) return;
  const arrived = hovered;
  intent.openAfter(selection.isWarm ? 0 : arrived.tip.delay, () =>
    selection.show(arrived, details),
  );
}

function onLeaveWindow(event: PointerEvent): void {
  if (event.relatedTarget || isTouch(event)) return;
  hovered = undefined;
  selection.intent.cancelOpen();
  selection.intent.closeSoon(() => selection.leave({ reason: 'hover', event }));
}

function onPress(event: MouseEvent & Partial<PointerEvent>): void {
  const target = targetOfEvent(event);
  const popup = selection.current?.tip.popup;
  const isFinger = isTouch(event);
  if (
    popup &&
    contains(popup, target) &&
    !(isFinger && findCovered(popup, event))
  )
    return;
  const match = targets.matchAt(target);
  const reason = match ? 'trigger' : 'outside';
  const details = { reason, event } as const;
  const isPressOnShown =
    !!popup && match?.element === selection.current?.element;

  if (event.type !== 'pointerdown' || !isFinger || !match) {
    // A tap is judged as the finger comes down. Its mouse events follow later.
    if (!isTapUnderWay(event)) selection.dismiss(details, match);
    return;
  }
  selection.dismiss(details, match);
  const show = () => selection.show(match, details);
  onLongPress(event as PointerEvent, show, () => !!match.tip.popup);
  const doesNothing = !pathOf(target).some((box) =>
    native(box).matches(ACTS_ON_TAP),
  );
  tap = { show: doesNothing && !isPressOnShown ? show : undefined };
}

/** A finger that is down on a target, or whose click is yet to come. */
let tap: { show?: () => void } | undefined;

function isTapUnderWay({ type, isTrusted }: Event): boolean {
  if (type === 'pointerdown' || !isTrusted) tap = undefined;
  const isUnderWay = !!tap;
  if (type === 'click') tap = undefined;
  return isUnderWay;
}

/** A finger that scrolls is cancelled, and never comes up. */
function onRelease(): void {
  tap?.show?.();
  if (tap) tap = {};
}

function onFocus(event: FocusEvent): void {
  const target = targetOfEvent(event);
  const isWindowBack = target === blurredByWindow?.deref();
  blurredByWindow = undefined;
  if (isWindowBack || !isKeyboardFocus(event)) return;
  selection.focused = targets.matchAt(target);
  if (selection.focused)
    selection.show(selection.focused, { reason: 'focus', event });
}

function onBlur(event: FocusEvent): void {
  const target = targetOfEvent(event);
  if (target === focused() && !document.hasFocus())
    blurredByWindow = new WeakRef(target);
  const isOn = (match?: TipMatch) => match && contains(match.element, target);
  if (isOn(hovered)) selection.intent.cancelOpen();
  selection.focused = undefined;
  if (isOn(selection.current)) selection.hide({ reason: 'focus', event });
}

const LISTENERS = {
  pointerover: onPointer,
  pointermove: onPointer,
  pointerout: onLeaveWindow,
  pointerdown: onPress,
  mousedown: onPress,
  click: onPress,
  pointerup: onRelease,
  keydown: () => (tap = undefined),
  focusin: onFocus,
  focusout: onBlur,
};

/** The events that a shadow root and its document both hear count once. */
const heard = new WeakSet<Event>();

function onEvent(event: Event): void {
  if (heard.has(event)) return;
  heard.add(event);
  // Each name is paired with a listener for its own kind of event.
  (LISTENERS[event.type as keyof typeof LISTENERS] as EventListener)(event);
}

/** Starts serving a tooltip. Focus that moves within a shadow root is only heard there. */
export function register(tip: Tip, placeholder: Node): void {
  targets.add(tip);
  lastLookup = undefined;
  const { signal } = (listening ??= new AbortController());
  const node = targets.targetOf(tip) ?? placeholder;
  for (const root of [
    native(node).getRootNode(),
    native(node).ownerDocument!,
  ]) {
    if (roots.has(root)) continue;
    roots.add(root);
    trackGestures(windowOf(node));
    for (const type in LISTENERS)
      root.addEventListener(type, onEvent, {
        capture: true,
        passive: true,
        signal,
      });
  }
}

export function unregister(tip: Tip): void {
  targets.delete(tip);
  selection.forget(tip);
  lastLookup = undefined;
  if (hovered?.tip === tip) {
    hovered = undefined;
    selection.intent.cancelOpen();
  }
  if (targets.size) return;
  selection.dismiss({ reason: 'detached', event: undefined });
  abort(listening);
  roots = new WeakSet();
  hasMoved = trackPointer();
  listening = tap = undefined;
}
