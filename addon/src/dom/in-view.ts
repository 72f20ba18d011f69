// Whether the user can see an element where it is, and scrolling so that they can.
import { native } from './native.ts';
import { contains, pathOf } from './tree.ts';

export type Edges = Pick<DOMRect, 'top' | 'right' | 'bottom' | 'left'>;

/** The ancestors that clip an element, the innermost first. */
export function clippersOf(element: Element): HTMLElement[] {
  const { body, documentElement } = native(element).ownerDocument;
  const clippers = [];
  let { position } = getComputedStyle(element);
  for (const box of pathOf(element).slice(1)) {
    if (position === 'fixed' || box === body || box === documentElement) break;
    const style = getComputedStyle(box);
    // What is absolute escapes every ancestor up to a positioned one.
    if (position === 'absolute' && style.position === 'static') continue;
    if (style.overflow !== 'visible') clippers.push(box);
    ({ position } = style);
  }
  return clippers;
}

/** The part of the window in which an element can show. */
function viewOf(element: Element): Edges {
  const { innerWidth, innerHeight } =
    native(element).ownerDocument.defaultView!;
  const boxes = clippersOf(element).map((box) =>
    native(box).getBoundingClientRect(),
  );
  return {
    top: Math.max(0, ...boxes.map(({ top }) => top)),
    left: Math.max(0, ...boxes.map(({ left }) => left)),
    right: Math.min(innerWidth, ...boxes.map(({ right }) => right)),
    bottom: Math.min(innerHeight, ...boxes.map(({ bottom }) => bottom)),
  };
}

/** Whether a sticky or fixed bar lies over the element at this point. */
function isUnderBar(element: Element, x: number, y: number): boolean {
  const top = native(element).ownerDocument.elementFromPoint(x, y);
  return pathOf(top).some(
    (box) =>
      !contains(box, element) &&
      !contains(element, box) &&
      // A popup or a dialog lies over the page on purpose, and scrolling does not help.
      !native(box).matches('[data-side],[role$=dialog]') &&
      /sticky|fixed/.test(getComputedStyle(box).position),
  );
}

/** The part of a rectangle that the window and an element's ancestors leave unclipped. */
function unclipped(element: Element, rect: Edges): Edges | undefined {
  const view = viewOf(element);
  const top = Math.max(rect.top, view.top);
  const left = Math.max(rect.left, view.left);
  const right = Math.min(rect.right, view.right);
  const bottom = Math.min(rect.bottom, view.bottom);
  if (top <= bottom && left <= right) return { top, right, bottom, left };
}

/** Whether any of an element is scrolled into view, whatever may lie over it. */
export const isWithinView = (element: Element): boolean =>
  !!unclipped(element, native(element).getBoundingClientRect());

/** Whether any of a rectangle that scrolls with an element can be seen. */
export function canBeSeen(element: Element, rect: Edges): boolean {
  const part = unclipped(element, rect);
  return (
    !!part &&
    !(
      isUnderBar(element, part.left + 1, part.top + 1) &&
      isUnderBar(element, part.right - 1, part.bottom - 1)
    )
  );
}

function isCutOff(element: Element): boolean {
  const rect = native(element).getBoundingClientRect();
  const view = viewOf(element);
  // One that is larger than its view is cut off wherever it is.
  const fits = rect.height <= view.bottom - view.top;
  return (
    !unclipped(element, rect) ||
    (fits && (rect.top < view.top - 1 || rect.bottom > view.bottom + 1))
  );
}

/** Whether it is in a bar or a dialog, with nothing that scrolls in between. */
function isPinned(element: Element): boolean {
  for (const box of pathOf(element)) {
    const { overflowY, position } = getComputedStyle(box);
    const { scrollHeight, clientHeight } = native(box);
    if (overflowY !== 'visible' && scrollHeight > clientHeight) return false;
    if (/sticky|fixed/.test(position)) return true;
  }
  return false;
}

/** Scrolls no further than it takes to show an element, clear of any sticky bar. */
export function reveal(element?: Element): void {
  if (!element) return;
  const box = native(element);
  const scrollTo = (block: ScrollLogicalPosition) =>
    box.scrollIntoView({ block, inline: 'nearest', behavior: 'instant' });
  if (isCutOff(element)) scrollTo('nearest');
  // Scrolling would not help it, and a hit test on a large page is slow.
  if (isPinned(element)) return;
  const { x, y, width, height } = box.getBoundingClientRect();
  if (isUnderBar(element, x + width / 2, y + height / 2)) scrollTo('center');
}
