// The order that Tab should follow, where that is not the order of the DOM.
//
// A part is a stretch that the browser can cross alone: the page, a modal, or
// something that a modal renders elsewhere. A detour is a part that comes right
// after some element, as a popover does after its trigger.
import { native } from '../../dom/native.ts';
import { canFocus, rankedIn } from '../../dom/tabbable.ts';
import { targetOf } from '../../dom/tethered.ts';
import { contains, layoutChildrenOf, pathOf } from '../../dom/tree.ts';
import { wormholedFrom } from '../../portal/origin.ts';
import { MARKED } from '../foreign/messages.ts';
import type { Layer } from '../layer.ts';
import { reachable, topModal } from '../stack.ts';
import { layersByContainer } from '../tree.ts';

/** The layers that Tab enters from their trigger, the oldest first. */
export const detourLayers = (): Layer[] =>
  reachable()
    .filter(
      ({ kind, options }) =>
        (kind === 'popover' || kind === 'dialog') &&
        !options.isInFlow &&
        options.onClose,
    )
    .reverse();

function entranceOf({ container, trigger, openers }: Layer) {
  return trigger && !contains(trigger, container)
    ? trigger
    : openers.map(({ element }) => element).find(canFocus);
}

/** A modal, what it renders elsewhere, and what the app keeps usable. */
function partsOf({ container, keptUsable = [] }: Layer): HTMLElement[] {
  const elsewhere = [
    ...wormholedFrom(container),
    ...keptUsable.filter((it) => targetOf(it) ?? native(it).matches(MARKED)),
  ].filter(
    (part) => !layersByContainer.has(part) && !contains(part, container),
  ) as HTMLElement[];
  const parts = [...new Set([container, ...elsewhere])];
  return parts.filter(
    (part) => !parts.some((outer) => outer !== part && contains(outer, part)),
  );
}

/** An element with a positive `tabindex` comes before its part, as a part of its own. */
const withRanked = (part: HTMLElement) => [...rankedIn(part), part];

/** The route as it is at one press of Tab. It reads only as far as it is followed. */
export class TabRoute {
  /** The parts that are no detour, in order. Under a modal, the last leads to the first. */
  readonly #main: HTMLElement[];
  /** For each entrance, the detours that follow it. */
  readonly detours = new Map<HTMLElement, HTMLElement[]>();
  readonly #entrances = new Map<HTMLElement, HTMLElement>();
  /** The root element, if the page itself is the one main part. */
  readonly page?: HTMLElement;

  constructor(page: Document, current?: HTMLElement) {
    const modal = topModal();
    const isUnderModal = modal?.container.ownerDocument === page;
    if (!isUnderModal) this.page = page.documentElement;
    this.#main = isUnderModal
      ? partsOf(modal).flatMap(withRanked)
      : [page.documentElement];

    for (const layer of detourLayers())
      if (layer.container.ownerDocument === page) this.#addDetour(layer);

    // A picker or a toast is not on the way, but Tab leads out of it.
    if (current && !this.partOf(current)) {
      const parts = [...this.#main, ...this.#entrances.keys()];
      const visited = pathOf(current).findLast(
        (box) => !parts.some((part) => contains(box, part)),
      );
      if (visited) this.#main.push(visited);
    }
  }

  #addDetour(layer: Layer): void {
    const entrance = entranceOf(layer);
    const parts = withRanked(layer.container);
    if (entrance?.isConnected && this.partOf(entrance)) {
      const before = this.detours.get(entrance) ?? [];
      this.detours.set(entrance, [...before, ...parts]);
      for (const part of parts) this.#entrances.set(part, entrance);
    } else if (!this.page) this.#main.push(...parts);
  }

  #isPart(element: HTMLElement): boolean {
    return this.#entrances.has(element) || this.#main.includes(element);
  }

  partOf(element?: HTMLElement): HTMLElement | undefined {
    return pathOf(element).find((box) => this.#isPart(box));
  }

  #parentOf(element: HTMLElement): HTMLElement | undefined {
    const entrance = this.#entrances.get(element);
    if (entrance) return this.#parentOf(entrance);
    return this.#main.includes(element) ? undefined : pathOf(element)[1];
  }

  /** An element's children as Tab meets them. With no element, those of the whole route. */
  #childrenOf(element: HTMLElement | undefined, back: boolean): HTMLElement[] {
    const withDetours = (child: HTMLElement): HTMLElement[] => [
      child,
      ...(this.detours.get(child) ?? []).flatMap(withDetours),
    ];
    const children = (
      element
        ? layoutChildrenOf(element).filter((child) => !this.#isPart(child))
        : this.#main
    ).flatMap(withDetours);
    return back ? children.reverse() : children;
  }

  /** An element and all that is in it. Going back, its content comes first. */
  *#through(element: HTMLElement, back: boolean): Generator<HTMLElement> {
    if (!back) yield element;
    for (const child of this.#childrenOf(element, back))
      yield* this.#through(child, back);
    if (back) yield element;
  }

  /** Every element from one end of the route to the other, whether or not it is a stop. */
  *fromEnd(back: boolean): Generator<HTMLElement> {
    for (const part of this.#childrenOf(undefined, back))
      yield* this.#through(part, back);
  }

  /** Every element beyond this one and its content, as far as the end of the route. */
  *beyond(element: HTMLElement, back: boolean): Generator<HTMLElement> {
    const parent = this.#parentOf(element);
    const siblings = this.#childrenOf(parent, back);
    for (const sibling of siblings.slice(siblings.indexOf(element) + 1))
      yield* this.#through(sibling, back);
    if (parent && back) yield parent;
    if (parent) yield* this.beyond(parent, back);
  }

  /** As `beyond`, but it starts with the element and its content. */
  *from(element: HTMLElement, back: boolean): Generator<HTMLElement> {
    yield* this.#through(element, back);
    yield* this.beyond(element, back);
  }

  /** As `beyond`, but going forward it starts with the element's own content. */
  *ahead(element: HTMLElement, back: boolean): Generator<HTMLElement> {
    if (!back)
      for (const child of this.#childrenOf(element, back))
        yield* this.#through(child, back);
    yield* this.beyond(element, back);
  }
}
