// Notices a target at rest that moves with no event or mutation to show for it:
// a script animation, a hover style, a new CSS rule. It costs nothing while idle.
import { endOf, samePoint, X, Y, type Rect } from '../geometry/rect.ts';
import { windowOf } from '../measure/ancestry.ts';
import { viewportOf } from '../measure/viewport.ts';
import { notify } from '../scheduler.ts';

const THRESHOLDS = Array.from({ length: 21 }, (_, index) => index / 20);

/** Watches any number of targets through one observer. */
class Tripwire {
  #wires = new Map<Element, { rect: Rect; users: number }>();
  #observer: IntersectionObserver;

  constructor(options: IntersectionObserverInit) {
    this.#observer = new IntersectionObserver((entries) => {
      for (const { target, boundingClientRect } of entries) {
        const wire = this.#wires.get(target);
        if (wire && !samePoint(boundingClientRect, wire.rect, 0.5))
          notify('layout');
      }
    }, options);
  }

  add(target: Element, rect: Rect): () => void {
    const wire = this.#wires.get(target) ?? { rect, users: 0 };
    this.#wires.set(target, wire);
    wire.rect = rect;
    if (!wire.users++) this.#observer.observe(target);
    return () => {
      if (--wire.users) return;
      this.#wires.delete(target);
      this.#observer.unobserve(target);
      if (!this.#wires.size) this.#observer.disconnect();
    };
  }
}

const entrances = new WeakMap<Document, Tripwire>();

/** Asks for a pass when the target leaves `rect`, or comes into view. Returns a function that stops it. */
export function setTripwire(
  target: Element,
  rect: Rect,
  inView: boolean,
): () => void {
  const root = target.ownerDocument;
  if (!inView) {
    if (!entrances.has(root)) entrances.set(root, new Tripwire({ root }));
    return entrances.get(root)!.add(target, rect);
  }

  const { inner } = viewportOf(windowOf(target));
  const insets = [
    rect.top,
    inner.width - endOf(rect, X),
    inner.height - endOf(rect, Y),
    rect.left,
  ];
  return new Tripwire({
    root,
    rootMargin: insets.map((inset) => `${-Math.floor(inset)}px`).join(' '),
    threshold: THRESHOLDS,
  }).add(target, rect);
}
