// Stops that stand just outside a part of the route, for the length of one Tab.
import { focused } from '../../dom/focus.ts';
import { native } from '../../dom/native.ts';
import { hold } from '../../dom/patch.ts';
import { owns } from '../ownership.ts';
import { findRoute, moveOn, popovers, type Route } from './route.ts';

const pending: (() => void)[] = [];
let isHopping = false;

/** Undoes whatever was arranged for the last Tab. */
export function settle(): void {
  if (!isHopping) for (const undo of pending.splice(0)) undo();
}

function addGuard(part: HTMLElement, isStart: boolean): HTMLElement {
  const guard = document.createElement('span');
  guard.tabIndex = 0;
  guard.style.position = 'fixed';
  guard.onfocus = () => {
    if (isHopping) return;
    settle();
    const route = findRoute(part);
    const last = route.order.findLast((each) => route.parts.get(each) === part);
    moveOn(route, isStart ? part : last, isStart);
  };
  native(part)[isStart ? 'before' : 'after'](guard);
  pending.push(() => guard.remove());
  return guard;
}

/** Catches focus as it leaves a part, and sends it on along the route. */
export const addGuards = (part?: HTMLElement): HTMLElement[] =>
  part && part !== document.body
    ? [addGuard(part, true), addGuard(part, false)]
    : [];

/** Keeps the browser's next move within a part. Returns the guards at its ends. */
export function fence({ parts }: Route, part?: HTMLElement): HTMLElement[] {
  settle();
  // A popover is entered from its target, and not again where it is rendered.
  for (const layer of popovers()) {
    const { container } = layer;
    if (parts.get(container) === container && !(part && owns(layer, part)))
      pending.push(hold(container, { attributes: { inert: '' } }));
  }
  return addGuards(part);
}

/** Puts focus just outside a part, for the browser to take it in from there. */
export function hop(route: Route, part: HTMLElement, back: boolean): boolean {
  const guard = fence(route, part)[+back];
  isHopping = true;
  guard?.focus({ preventScroll: true });
  isHopping = false;
  if (guard && focused() === guard) return true;
  settle();
  return false;
}
