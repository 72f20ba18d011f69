// The order that Tab should follow, where that is not the order of the DOM.
import { native } from '../../dom/native.ts';
import {
  canFocus,
  focusFirst,
  inTabOrder,
  isControl,
  isTabbable,
  tabbablesIn,
} from '../../dom/tabbable.ts';
import { targetOf } from '../../dom/tethered.ts';
import { contains, flatten, pathOf } from '../../dom/tree.ts';
import { wormholedFrom } from '../../portal/origin.ts';
import { MARKED } from '../modality/page.ts';
import { reachable, stack, topModal, type Layer } from '../stack.ts';

export interface Route {
  /** Every element on the way, whether or not it is a stop. */
  order: HTMLElement[];
  /** For each, the part that it is in: a stretch that the browser can cross alone. */
  parts: Map<HTMLElement | undefined, HTMLElement>;
}

/** The non-modal layers that are entered from their target, oldest first. */
export const popovers = (): Layer[] =>
  reachable()
    .filter(
      ({ options }) => !options.modal && !options.inPlace && options.onClose,
    )
    .reverse();

function anchorOf({ container, openers }: Layer): Element | undefined {
  const target = targetOf(container);
  return target && !contains(target, container)
    ? target
    : openers.find(canFocus);
}

/** A modal, what it renders elsewhere, and what the app keeps usable. */
function partsOf({ container, guests = [] }: Layer, current?: Element) {
  const elsewhere = [
    ...wormholedFrom(container),
    ...guests.filter((it) => targetOf(it) ?? native(it).matches(MARKED)),
  ].filter(
    (part) =>
      !stack.some((it) => it.container === part || contains(part, container)),
  ) as HTMLElement[];
  const parts = [...new Set([container, ...elsewhere])];
  // A picker or a toast is not on the way, but Tab leads out of it.
  const known = [...parts, ...popovers().map((it) => it.container)];
  const visited = pathOf(current).findLast(
    (each) => !known.some((it) => contains(each, it) || contains(it, each)),
  );
  return parts
    .filter((part) => !parts.some((it) => it !== part && contains(it, part)))
    .concat(visited ?? []);
}

export function findRoute(current?: Element): Route {
  const modal = topModal();
  const parts: Route['parts'] = new Map();
  const take = (part: HTMLElement) =>
    inTabOrder(part).filter((element) => parts.set(element, part));

  let order = (modal ? partsOf(modal, current) : [document.body]).flatMap(take);
  for (const layer of popovers()) {
    const anchor = anchorOf(layer);
    const inside = new Set(flatten(layer.container));
    const inAnchor = new Set(anchor && flatten(anchor));
    const others = order.filter((each) => !inside.has(each));
    // With no anchor, it comes after a modal, or stays where the page has it.
    const index =
      others.findLastIndex((each) => inAnchor.has(each)) + 1 ||
      (modal && others.length);
    if (index)
      order = others
        .slice(0, index)
        .concat(take(layer.container), others.slice(index));
  }
  return { order, parts };
}

/** What follows an element on the route, all the way round to itself. */
export function ahead(
  route: Route,
  from: HTMLElement | undefined,
  back: boolean,
): HTMLElement[] {
  const order = back ? [...route.order].reverse() : route.order;
  const index = order.indexOf(from!) + 1;
  return [...order.slice(index), ...order.slice(0, index)];
}

/** Focuses the first of these that is a stop, as the browser would. */
const enter = (elements: HTMLElement[], back: boolean): boolean =>
  elements.some((element) => {
    // A scroller is a stop only if it holds no other.
    if (
      !isTabbable(element) ||
      (!isControl(element) && tabbablesIn(element)[0])
    )
      return;
    const body = (native(element) as HTMLIFrameElement).contentDocument?.body;
    const inner = body ? inTabOrder(body) : [];
    if (enter(back ? inner.reverse() : inner, back)) return true;
    if (!focusFirst([element])) return;
    if (element instanceof HTMLInputElement) element.select();
    return true;
  });

/** Moves focus to the next stop by script. Returns whether there was one. */
export const moveOn = (
  route: Route,
  from: HTMLElement | undefined,
  back: boolean,
): boolean =>
  enter(ahead(route, from, back), back) || focusFirst([topModal()?.container]);
