import { wormholedFrom } from '../../portal/origin.ts';
import { shared } from '../behaviour.ts';
import { isElement } from '../../input/values.ts';
import { targetOf } from '../../dom/tethered.ts';
import { reachable, stack, topModal, type Layer } from '../stack.ts';
import { focused } from '../../dom/focus.ts';
import { canFocus, tabbablesIn } from '../../dom/tabbable.ts';
import { contains, pathOf, precedes } from '../../dom/tree.ts';

/** Undoes whatever was arranged for the Tab that is under way. */
const pending: (() => void)[] = [];

function settle(): void {
  for (const undo of pending.splice(0)) undo();
}

/**
 * Puts a stop on each side of `scope`, for the length of one Tab. The browser
 * alone knows the stops inside a date field, a frame or a closed shadow root,
 * so it makes the move, and a guard catches it at the edge.
 */
function guard(scope: Element, onLeave: (back: boolean) => void): void {
  for (const back of [true, false]) {
    const stop = document.createElement('span');
    stop.tabIndex = 0;
    stop.style.position = 'fixed';
    stop.addEventListener('focus', () => {
      settle();
      onLeave(back);
    });
    scope[back ? 'before' : 'after'](stop);
    pending.push(() => stop.remove());
  }
}

function enter(element: HTMLElement | undefined): void {
  element?.focus();
  // As the browser does on Tab.
  if (element instanceof HTMLInputElement) element.select();
}

/** The non-modal dialogs that come after their target in the tab order. */
const popovers = () =>
  reachable().filter(
    ({ options: { modal, inPlace, onClose }, container }) =>
      !modal && !inPlace && onClose && tabbablesIn(container).length,
  );

/** The stops on each side of where a non-modal dialog logically is. */
function neighbours(layer: Layer): (HTMLElement | undefined)[] {
  const { container, openers } = layer;
  const target: unknown = targetOf(container);
  const anchor =
    isElement(target) && !contains(target, container)
      ? target
      : openers.find(canFocus);
  if (!anchor) return [];

  const home = stack.find((other) => contains(other.container, anchor));
  const others = popovers().filter((other) => other !== home);
  const stops = tabbablesIn(home?.container ?? document.body).filter(
    (stop) => !others.some((other) => contains(other.container, stop)),
  );
  const inside = stops.findLastIndex((stop) => contains(anchor, stop));
  const index =
    inside < 0 ? stops.findLastIndex((stop) => precedes(stop, anchor)) : inside;
  const isPopover = home && !home.options.modal;
  return [
    inside < 0 && canFocus(anchor) ? anchor : stops[index],
    stops[index + 1] ?? (isPopover ? neighbours(home)[1] : undefined),
    stops[0],
  ];
}

function leavePopover(layer: Layer, back: boolean): void {
  const [before, after, first] = neighbours(layer);
  enter((back ? before : after) ?? first);
}

/** A modal dialog's stops, then those of the content it wormholes elsewhere. */
function leaveModal({ container }: Layer, from: Element, back: boolean): void {
  const ring = [container, ...wormholedFrom(container)].filter(
    (part) => !stack.some((it) => it.container === part && part !== container),
  );
  const index = ring.findIndex((part) => contains(part, from));
  const onward = [...ring.slice(index + 1), ...ring.slice(0, index + 1)];
  if (back && index >= 0) onward.unshift(onward.pop()!);
  const stops = onward.flatMap((part) => [
    ...(part !== container && part.tabIndex >= 0 && canFocus(part)
      ? [part]
      : []),
    ...tabbablesIn(part),
  ]);
  enter(stops.at(back ? -1 : 0) ?? container);
}

/** Keeps the next Tab from `current` within the dialog that it is in. */
function fence(current: HTMLElement): void {
  const popover = popovers().find((it) => contains(it.container, current));
  const modal = topModal();
  if (popover && neighbours(popover).some(Boolean))
    guard(popover.container, (back) => leavePopover(popover, back));
  else if (modal) {
    // Outside the dialog, focus is in a picker, a toast or wormholed content.
    const scope = contains(modal.container, current)
      ? modal.container
      : (wormholedFrom(modal.container).find((it) => contains(it, current)) ??
        pathOf(current).findLast((it) => !contains(it, modal.container)));
    if (scope) guard(scope, (back) => leaveModal(modal, scope, back));
  }
}

/** Where Tab has to go, if the browser's own choice would be wrong. */
function redirect(current: HTMLElement | undefined, back: boolean) {
  for (const layer of popovers()) {
    const stops = tabbablesIn(layer.container);
    if (current && current === neighbours(layer)[+back])
      return stops.at(back ? -1 : 0);
  }

  const container = topModal()?.container;
  if (!container) return;
  const stops = tabbablesIn(container);
  if (!current || (current !== container && contains(current, container)))
    return stops.at(back ? -1 : 0) ?? container;
  // A positive tabindex is ordered across the whole page, past any guard.
  if (contains(container, current) && stops.some((stop) => stop.tabIndex > 0)) {
    const index = stops.indexOf(current);
    return stops.at(back ? Math.max(index, 0) - 1 : (index + 1) % stops.length);
  }
}

function prepare(): void {
  settle();
  const current = focused();
  if (current) fence(current);
  // A popover is entered from its target, and not again where it is rendered.
  for (const layer of popovers()) {
    const { container } = layer;
    if (contains(container, current)) continue;
    if (!neighbours(layer).some(Boolean)) continue;
    container.inert = true;
    pending.push(() => (container.inert = false));
  }
}

export const manageTab = shared((signal) => {
  const isTab = (event: KeyboardEvent) =>
    event.key === 'Tab' && !event.ctrlKey && !event.metaKey;
  const inFrame = () => focused()?.localName === 'iframe';
  const finish = () => {
    settle();
    // Keys pressed in a frame are not seen here, so its guards have to stay.
    if (inFrame() && !signal.aborted) fence(focused()!);
  };

  // On the way down too, in case the event is stopped before it comes back.
  addEventListener(
    'keydown',
    (event) => {
      if (!isTab(event)) return;
      prepare();
      setTimeout(finish);
    },
    { capture: true, signal },
  );
  addEventListener(
    'keydown',
    (event) => {
      if (!isTab(event)) return;
      settle();
      if (event.defaultPrevented) return;
      const next = redirect(focused(), event.shiftKey);
      if (!next) return prepare();
      event.preventDefault();
      enter(next);
    },
    { signal },
  );
  addEventListener('focusin', finish, { signal });
  addEventListener('blur', () => setTimeout(finish), { signal });
  signal.addEventListener('abort', settle);
});
