// Finds the tooltip for an element. Tooltips are filed under their targets, so
// this follows the element's own path, however many tooltips the page has.
import { pathOf } from '../../dom/tree.ts';

export interface Registered {
  /** Whether its target is given as a selector or a wrapper, and so may come to mean another element. */
  readonly isTargetIndirect: boolean;
  /** Looks its target up as things are now. */
  findTarget(): HTMLElement | undefined;
  /** Called when it has been filed under another element. */
  onTargetChange(): void;
  /** The element on this path that it would show for. The path ends at its target. */
  matchIn(path: HTMLElement[]): HTMLElement | undefined;
}

export interface Match<Tip> {
  tip: Tip;
  element: HTMLElement;
}

export class Targets<Tip extends Registered> {
  readonly #byTarget = new WeakMap<Element, Set<Tip>>();
  readonly #targets = new Map<Tip, HTMLElement | undefined>();
  readonly #indirect = new Set<Tip>();

  get size(): number {
    return this.#targets.size;
  }

  targetOf(tip: Tip): HTMLElement | undefined {
    return this.#targets.get(tip);
  }

  /** Files a tooltip under its target, in place of any earlier one. */
  add(tip: Tip): void {
    const previous = this.targetOf(tip);
    const target = tip.findTarget();
    this.delete(tip);
    this.#targets.set(tip, target);
    if (tip.isTargetIndirect) this.#indirect.add(tip);
    if (target)
      this.#byTarget.set(
        target,
        (this.#byTarget.get(target) ?? new Set<Tip>()).add(tip),
      );
    if (target !== previous) tip.onTargetChange();
  }

  delete(tip: Tip): void {
    const target = this.targetOf(tip);
    if (target) this.#byTarget.get(target)?.delete(tip);
    this.#targets.delete(tip);
    this.#indirect.delete(tip);
  }

  /** A selector's element may have been replaced, or reused for another row. */
  #refile(path: HTMLElement[]): void {
    const isReused = path.some((box) =>
      [...(this.#byTarget.get(box) ?? [])].some(
        (tip) => tip.isTargetIndirect && tip.findTarget() !== box,
      ),
    );
    for (const tip of [...this.#indirect])
      if (isReused || !this.targetOf(tip)?.isConnected) this.add(tip);
  }

  /** The innermost element at `origin` that has a tooltip. */
  matchAt(origin: Element): Match<Tip> | undefined {
    const path = pathOf(origin);
    this.#refile(path);
    let best: Match<Tip> | undefined;
    for (const [depth, box] of path.entries())
      for (const tip of this.#byTarget.get(box) ?? []) {
        const element = tip.matchIn(path.slice(0, depth + 1));
        const isInner = (other: HTMLElement) =>
          path.indexOf(element!) < path.indexOf(other);
        if (element && (!best || isInner(best.element)))
          best = { tip, element };
      }
    return best;
  }
}
