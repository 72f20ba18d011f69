// A toast, here, is whatever appears after a modal has opened and is painted
// over its overlay, other than a landmark. It needs no role, and the app's own
// templates may render it.
import { native } from '../../dom/native.ts';
import { childrenOf, contains, floats, pathOf } from '../../dom/tree.ts';
import {
  hasContent,
  isUnboxed,
  shows,
  zIndexOf,
} from '../../layers/foreign/appearance.ts';
import { isCarrier, isLandmark } from '../../layers/foreign/carriers.ts';
import type {
  PageChange,
  PageWatcher,
} from '../../layers/foreign/page-watcher.ts';
import type { Layer } from '../../layers/layer.ts';
import { stack } from '../../layers/stack.ts';
import { layerAt } from '../../layers/tree.ts';
import { findOutOfFlow } from './out-of-flow.ts';

/** How far into a box its toasts may lie, as in a list in a container. */
const DEEPEST_TOAST = 2;

const isUndisplayed = (element: Element): boolean =>
  getComputedStyle(element).display === 'none';

function isStackingContext(element: Element): boolean {
  const { position, zIndex } = getComputedStyle(element);
  return (
    /fixed|sticky/.test(position) ||
    (position !== 'static' && zIndex !== 'auto')
  );
}

/** A toast that has just begun to fade or slide in cannot be seen yet. */
const isAppearing = (element: Element): boolean =>
  shows(element) ||
  (hasContent(element) &&
    native(element).getAnimations({ subtree: true }).length > 0);

export class Toasts {
  readonly #modal: Layer;
  readonly #watcher: PageWatcher;
  /** The overlay's own z-index, from before it was put in paint order. */
  readonly #overlayLevel: number;
  /** What has been absent or hidden at some time, and is in a box over the overlay. */
  readonly #late = new Set<Element>();
  /** Elements with `display: none`. Each is treated as new when it shows. */
  readonly #undisplayed = new Set<Element>();
  readonly #ancestors = new WeakSet<Element>();
  #lastToasts: Element[] = [];

  constructor(modal: Layer, watcher: PageWatcher) {
    this.#modal = modal;
    this.#watcher = watcher;
    const { wrapper, overlay, container } = modal;
    const boxes = [wrapper, overlay, container].flatMap((box) => box ?? []);
    this.#overlayLevel = boxes.map(zIndexOf).find(isFinite) ?? 0;
    // Our own overlay is high enough to cover nav bars, and so most toasts too.
    // Its stylesheet names the level from which they are raised over it.
    const named = getComputedStyle(overlay!).getPropertyValue('--_toast-level');
    modal.toastLevel = Math.min(
      this.#overlayLevel,
      parseInt(named) || Infinity,
    );

    for (const element of findOutOfFlow(document.body))
      if (isUndisplayed(element)) this.#note(element, this.#undisplayed);
      else if (this.#boxOf(element)) {
        this.#note(element);
        this.#noteHidden(element, DEEPEST_TOAST);
      }
  }

  /** The box that paints an element over the overlay, or will once it is raised. */
  #boxOf(element: Element): Element | undefined {
    const { container, toastLevel } = this.#modal;
    const path = pathOf(element).filter((box) => !contains(box, container));
    // A z-index counts only within the outermost stacking context.
    const box = path.findLast(isStackingContext);
    if (!box || !(zIndexOf(box) >= toastLevel!)) return;
    const inBox = path.slice(0, path.indexOf(box) + 1);
    const isOver =
      zIndexOf(box) >= this.#overlayLevel ||
      (floats(box) && isUnboxed(box) && isCarrier(box, element));
    const isOurs =
      stack.some(({ wrapper }) => wrapper?.contains(element)) ||
      layerAt(element);
    return isOver &&
      !isOurs &&
      inBox.some(floats) &&
      !isLandmark(box) &&
      !native(box).closest('nav,[role=navigation]')
      ? box
      : undefined;
  }

  /** Watches whatever may show or hide an element, and adds it to a set. */
  #note(element: Element, set?: Set<Element>): void {
    set?.add(element);
    this.#watcher.watchInFull(element);
    for (const ancestor of pathOf(element).slice(1)) {
      if (this.#ancestors.has(ancestor)) break;
      this.#ancestors.add(ancestor);
      this.#watcher.watchLook(ancestor);
    }
  }

  #noteHidden(element: Element, depth: number): void {
    if (!shows(element)) this.#late.add(element);
    else if (depth)
      for (const child of childrenOf(element))
        this.#noteHidden(child, depth - 1);
  }

  /** Takes in an element that is new, and returns whether it holds a toast. */
  #arrive(root: Element): boolean {
    let hasToast = false;
    for (const element of new Set([root, ...findOutOfFlow(root)]))
      if (isUndisplayed(element)) this.#note(element, this.#undisplayed);
      else if (this.#boxOf(element)) {
        this.#note(element, this.#late);
        hasToast = true;
      }
    return hasToast;
  }

  /** Returns whether a toast may have come or gone. */
  update({ added, altered, parents }: PageChange): boolean {
    const isOutside = (element: Element) =>
      !contains(this.#modal.container, element);
    const arrivals = added.filter(isOutside);
    const restyled = altered.filter(isOutside);
    for (const element of this.#undisplayed)
      if (!native(element).isConnected) this.#undisplayed.delete(element);
      else if (restyled.length && !isUndisplayed(element)) {
        this.#undisplayed.delete(element);
        arrivals.push(element);
      }
    for (const element of restyled)
      if (this.#boxOf(element)) this.#noteHidden(element, 0);

    const isInLate = (element: Element) =>
      pathOf(element).some((box) => this.#late.has(box));
    return (
      arrivals.filter((element) => this.#arrive(element)).length > 0 ||
      [...restyled, ...parents].some(isInLate) ||
      (restyled.some((it) => this.#ancestors.has(it)) && this.#hasOtherToasts())
    );
  }

  #hasOtherToasts(): boolean {
    const before = this.#lastToasts;
    const now = this.elements;
    return (
      now.length !== before.length || now.some((it, i) => it !== before[i])
    );
  }

  get elements(): Element[] {
    for (const element of this.#late)
      if (!native(element).isConnected) this.#late.delete(element);
    this.#lastToasts = [...this.#late].filter(
      (element) => isAppearing(element) && this.#boxOf(element),
    );
    return this.#lastToasts;
  }
}
