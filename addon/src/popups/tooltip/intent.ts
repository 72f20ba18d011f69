// Decides which tooltip shows, and when. One set of listeners serves them all.
import { isFocusGivenBack } from '../../dialog/focus/given-back.ts';
import { focused } from '../../dom/focus.ts';
import { contains, pathOf, targetOfEvent } from '../../dom/tree.ts';
import { trackPointer } from '../pointer.ts';

export interface Tip {
  readonly delay: number;
  /** Its own element, while it shows. */
  readonly popup?: HTMLElement;
  /** The element on this path that it would show for. */
  matchIn(path: HTMLElement[]): HTMLElement | undefined;
  showFor(element: HTMLElement | undefined): void;
}

interface Match {
  tip: Tip;
  element: HTMLElement;
  hasFocus?: boolean;
}

/** How long a tooltip outlasts a pointer that is not coming towards it. */
const LINGER_MS = 120;
/** For this long after one tooltip, the next shows at once. */
const WARM_MS = 300;
const LONG_PRESS_MS = 500;

const tips = new Set<Tip>();
const roots = new Set<Node>();
let hasMoved: (event: PointerEvent) => boolean;
let listening: AbortController | undefined;

let shown: Match | undefined;
/** What the pointer is on. A tooltip shows as it arrives, so a dismissed one stays away. */
let hovered: Match | undefined;
let lastTarget: Element | undefined;
let lastDistance = Infinity;
let warmUntil = 0;
/** The last press, which says whether focus that arrives now is the keyboard's doing. */
let input: 'key' | 'pointer' | undefined;
let blurredByWindow: Element | undefined;
let showTimer: number | undefined;
let hideTimer: number | undefined;

/** The innermost element here that has a tooltip, and no open popup of its own. */
function matchAt(origin: Element): Match | undefined {
  const path = pathOf(origin);
  let best: Match | undefined;
  for (const tip of tips) {
    const element = tip.matchIn(path);
    if (element && (!best || contains(best.element, element)))
      best = { tip, element };
  }
  return best;
}

const isInPopup = (node: Node) =>
  !!shown?.tip.popup && contains(shown.tip.popup, node);

function keep(): void {
  clearTimeout(hideTimer);
  hideTimer = undefined;
  lastDistance = Infinity;
}

export function hide(): void {
  keep();
  if (shown?.tip.popup) warmUntil = performance.now() + WARM_MS;
  shown?.tip.showFor(undefined);
  shown = undefined;
}

/** Hides it because the user has moved on. The next one waits its full delay. */
export function dismiss(): void {
  clearTimeout(showTimer);
  hide();
  warmUntil = 0;
}

function show(match: Match): void {
  const { tip, element } = match;
  if (element.matches('[aria-haspopup][aria-expanded=true]')) return;
  clearTimeout(showTimer);
  hide();
  shown = match;
  if (element.isConnected) tip.showFor(element);
}

type Edges = Pick<DOMRect, 'top' | 'right' | 'bottom' | 'left'>;

const between = (a: Edges, b: Edges) =>
  Math.hypot(
    Math.max(0, a.left - b.right, b.left - a.right),
    Math.max(0, a.top - b.bottom, b.top - a.bottom),
  );

/** Returns whether the pointer is on the tooltip or crossing the gap. If not, the tooltip goes soon. */
function followPointer({ clientX, clientY }: PointerEvent): boolean {
  const box = shown?.tip.popup?.getBoundingClientRect();
  const distance = box ? between(box, new DOMRect(clientX, clientY)) : Infinity;
  if (box && distance <= between(box, shown!.element.getBoundingClientRect())) {
    keep();
    return true;
  }
  if (shown && !shown.hasFocus && (!hideTimer || distance < lastDistance)) {
    clearTimeout(hideTimer);
    hideTimer = setTimeout(hide, LINGER_MS);
    lastDistance = distance;
  }
  return false;
}

function onPointer(event: PointerEvent): void {
  if (event.pointerType === 'touch') return;
  const target = targetOfEvent(event);
  const moved = hasMoved(event);
  if (isInPopup(target)) return keep();

  const match = target === lastTarget ? hovered : matchAt(target);
  if (shown && match?.element === shown.element) keep();
  else if (followPointer(event)) return;

  if (match?.element === hovered?.element) return void (lastTarget = target);
  clearTimeout(showTimer);
  // A closing dialog that uncovers a button is no wish to see its tooltip.
  lastTarget = moved ? target : undefined;
  hovered = moved ? match : undefined;
  if (!match || !moved || event.buttons || match.element === shown?.element)
    return;
  const { delay } = match.tip;
  if (!delay || shown?.tip.popup || performance.now() < warmUntil) show(match);
  else showTimer = setTimeout(show, delay, match);
}

/** The pointer has left the window, or a finger has lifted or begun to scroll. */
function onPointerOut({ relatedTarget, pointerType }: PointerEvent): void {
  if (relatedTarget) return;
  clearTimeout(showTimer);
  hovered = lastTarget = undefined;
  if (pointerType !== 'touch' && shown && !shown.hasFocus)
    hideTimer ??= setTimeout(hide, LINGER_MS);
}

function onPress(event: MouseEvent & Partial<PointerEvent>): void {
  const target = targetOfEvent(event);
  if (event.type !== 'click') input = 'pointer';
  else if (input === 'pointer') input = undefined;
  if (isInPopup(target)) return;
  dismiss();
  const match =
    input === 'pointer' && event.pointerType === 'touch' && matchAt(target);
  if (match) showTimer = setTimeout(show, LONG_PRESS_MS, match);
}

function onFocus(event: FocusEvent): void {
  const target = targetOfEvent(event);
  const from = event.relatedTarget as Element | null;
  const isUnasked =
    input === 'pointer' ||
    target === blurredByWindow ||
    isFocusGivenBack() ||
    // Someone else's dialog has closed.
    (from?.isConnected && !from.getClientRects().length) ||
    // WebKit may not count focus that a key's handler has moved as visible.
    (!input && event.isTrusted && !target.matches(':focus-visible'));
  blurredByWindow = undefined;
  const match = !isUnasked && matchAt(target);
  if (match) show({ ...match, hasFocus: true });
}

function onBlur(event: FocusEvent): void {
  const target = targetOfEvent(event);
  if (target === focused() && !document.hasFocus()) blurredByWindow = target;
  if (hovered && contains(hovered.element, target)) clearTimeout(showTimer);
  if (shown && contains(shown.element, target)) hide();
}

const LISTENERS = {
  pointerover: onPointer,
  pointermove: onPointer,
  pointerout: onPointerOut,
  pointerdown: onPress,
  mousedown: onPress,
  click: onPress,
  keydown: () => (input = 'key'),
  focusin: onFocus,
  focusout: onBlur,
};

/** Starts serving a tooltip. Focus that moves within a shadow root is only heard there. */
export function register(tip: Tip, near: Node[]): void {
  if (!tips.size) hasMoved = trackPointer();
  tips.add(tip);
  lastTarget = undefined;
  const { signal } = (listening ??= new AbortController());
  for (const node of near)
    for (const root of [node.getRootNode(), node.ownerDocument!]) {
      if (roots.has(root)) continue;
      roots.add(root);
      for (const [type, listener] of Object.entries(LISTENERS))
        // Each name is paired with a listener for its own kind of event.
        root.addEventListener(type, listener as EventListener, {
          capture: true,
          passive: true,
          signal,
        });
    }
}

export function unregister(tip: Tip): void {
  if (shown?.tip === tip) hide();
  if (hovered?.tip === tip) hovered = lastTarget = undefined;
  if (!tips.delete(tip) || tips.size) return;
  dismiss();
  listening?.abort();
  roots.clear();
  listening = blurredByWindow = lastTarget = input = undefined;
}
