// Notices an element that moves with no event or mutation to show for it: after a
// sibling grows, a script animation, a hover style. It costs nothing while idle.
import { endOf, sameRect, X, Y, type Rect } from '../geometry/rect.ts';
import { parentBox, windowOf } from '../measure/ancestry.ts';
import { isInView } from '../measure/target.ts';
import { viewportOf } from '../measure/viewport.ts';

type Listener = (rect: Rect) => void;

/** An ancestor may already clip the element, so a move has to be noticed from any intersection ratio. */
const THRESHOLDS = Array.from({ length: 21 }, (_, index) => index / 20);

const listeners = new WeakMap<Element, Set<Listener>>();
let offscreen: IntersectionObserver | undefined;

function onEntries(entries: IntersectionObserverEntry[]): void {
  for (const { target, boundingClientRect } of entries)
    for (const listener of listeners.get(target) ?? [])
      listener(boundingClientRect);
}

/** An observer whose root is shrunk to `rect`, so that any move takes the element out of it. */
function observerAround(rect: Rect, win: Window): IntersectionObserver {
  const { inner } = viewportOf(win);
  const insets = [
    rect.top,
    inner.width - endOf(rect, X),
    inner.height - endOf(rect, Y),
    rect.left,
  ];
  return new IntersectionObserver(onEntries, {
    root: win.document,
    rootMargin: insets.map((inset) => `${-Math.floor(inset)}px`).join(' '),
    threshold: THRESHOLDS,
  });
}

/** Calls `onShift` when the element leaves `rect`, or comes into view. Returns a disposer. */
export function watchLayoutShift(
  element: Element,
  rect: Rect,
  onShift: () => void,
): () => void {
  const win = windowOf(element);
  const listener: Listener = (seen) => sameRect(seen, rect, 0.5) || onShift();
  const own = isInView(rect, win, parentBox(element))
    ? observerAround(rect, win)
    : undefined;
  // All that are out of view share one observer.
  const observer = own ?? (offscreen ??= new IntersectionObserver(onEntries));
  const all = listeners.get(element) ?? new Set();
  listeners.set(element, all.add(listener));
  observer.observe(element);

  return () => {
    all.delete(listener);
    own?.disconnect();
    if (!all.size) offscreen?.unobserve(element);
  };
}
