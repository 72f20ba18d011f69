// A guard is an unseen tab stop that stands for the length of one press. It
// catches the focus where the browser's order and ours part ways.
import { focused } from '../../dom/focus.ts';
import { native } from '../../dom/native.ts';
import { hold } from '../../dom/patch.ts';
import { tryFocus } from '../../dom/tabbable.ts';
import { contains } from '../../dom/tree.ts';
import { topModal } from '../stack.ts';
import type { TabRoute } from './tab-route.ts';
import { enterStop, isBeyondScript } from './tab-stops.ts';

type Side = 'before' | 'after';

const undoers: (() => void)[] = [];
const guards = new WeakSet<Element>();

export const isGuard = (element?: Element): boolean => guards.has(element!);

/** Undoes whatever was arranged for the last press. */
export function removeGuards(): void {
  for (const undo of undoers.splice(0)) undo();
}

function addGuard(beside: HTMLElement, side: Side): HTMLElement {
  const guard = document.createElement('span');
  guard.tabIndex = 0;
  guard.style.cssText = 'position: fixed; outline: none';
  guard.slot = native(beside).slot;
  native(beside)[side](guard);
  guards.add(guard);
  undoers.push(() => guard.remove());
  return guard;
}

/** Puts the focus just short of an element, for the browser to take it in from there. */
export function standBefore(element: HTMLElement, back: boolean): boolean {
  const guard = addGuard(element, back ? 'after' : 'before');
  tryFocus(guard);
  return focused(guard.ownerDocument) === guard;
}

/** Moves the focus by script to the first stop among `elements`, or else round the route. */
export function moveOn(
  route: TabRoute,
  elements: Iterable<HTMLElement>,
  back: boolean,
): boolean {
  removeGuards();
  for (const stretch of [elements, route.fromEnd(back)])
    for (const element of stretch) {
      if (enterStop(element, back)) return true;
      // It takes one more press, which is better than passing it by.
      if (isBeyondScript(element) && standBefore(element, back)) return true;
    }
  return tryFocus(topModal()?.container);
}

/** Guards the places where the browser would leave a part, or pass a detour by. */
export function guardPart(
  route: TabRoute,
  part: HTMLElement,
  back: boolean,
): void {
  const guard = (beside: HTMLElement, side: Side, onFocus: () => unknown) =>
    addGuard(beside, side).addEventListener('focus', onFocus);

  if (part !== route.page) {
    guard(part, 'before', () => moveOn(route, route.beyond(part, true), true));
    guard(part, 'after', () => moveOn(route, route.beyond(part, false), false));
  }
  for (const [entrance, detours] of route.detours) {
    if (route.partOf(entrance) !== part) continue;
    const first = detours.at(back ? -1 : 0)!;
    guard(entrance, 'after', () =>
      moveOn(route, route.from(first, back), back),
    );
  }
}

/** A detour is entered from its trigger, and not again where it is rendered. */
export function closeOffDetours(route: TabRoute, part: HTMLElement): void {
  for (const detour of [...route.detours.values()].flat())
    if (!contains(detour, part) && route.partOf(detour.parentElement!) === part)
      undoers.push(hold(detour, { attributes: { inert: '' } }));
}
