import { endOf, samePoint, X, Y, type Rect } from '../geometry/rect.ts';
import { windowOf } from './ancestry.ts';
import { viewportOf } from './measure.ts';

const THRESHOLDS = Array.from({ length: 21 }, (_, index) => index / 20);

/**
 * Calls back when a target at rest moves with no event or mutation to show for it:
 * a script animation, a hover style, a new CSS rule. It observes how much of the
 * target is inside the place where it was, and costs nothing while idle.
 */
export function setTripwire(
  target: Element,
  rect: Rect,
  inView: boolean,
  onMove: () => void,
): () => void {
  const { inner } = viewportOf(windowOf(target));
  const insets = [
    rect.top,
    inner.width - endOf(rect, X),
    inner.height - endOf(rect, Y),
    rect.left,
  ];
  const observer = new IntersectionObserver(
    (entries) =>
      samePoint(entries.at(-1)!.boundingClientRect, rect, 0.5) || onMove(),
    {
      root: target.ownerDocument,
      // A target that is out of view matters once it comes into view.
      ...(inView && {
        rootMargin: insets.map((inset) => `${-Math.floor(inset)}px`).join(' '),
        threshold: THRESHOLDS,
      }),
    },
  );
  observer.observe(target);
  return () => observer.disconnect();
}
