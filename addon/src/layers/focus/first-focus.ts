import { DEV } from 'esm-env';
import { focused } from '../../dom/focus.ts';
import { clippersOf, reveal } from '../../dom/in-view.ts';
import { native } from '../../dom/native.ts';
import {
  canFocus,
  focusFirst,
  scrolls,
  tabbablesIn,
} from '../../dom/tabbable.ts';
import { contains, descendantsOf, windowOf } from '../../dom/tree.ts';
import { toElement } from '../../input/elements.ts';
import { reject } from '../../input/input-error.ts';
import { isGiven } from '../../input/values.ts';
import { inPhase } from '../../phases.ts';
import type { Behaviour } from '../behaviour.ts';
import { ignoreKeyUntilNextPress } from '../held-key.ts';
import type { Layer } from '../layer.ts';
import { reachable } from '../stack.ts';
import { isInside } from '../tree.ts';
import { focusChosen } from './chosen.ts';

/** `initialFocus`, where a selector is looked up in the layer first. */
export function readInitialFocus(layer: Layer): HTMLElement | undefined {
  const { container } = layer;
  const value = layer.options.initialFocus;
  if (value === false) return container;
  if (!isGiven(value)) return;
  let element = toElement('initialFocus', value, container);
  if (typeof value === 'string') {
    const { id } = native(element);
    const selector = value.trim() === `#${id}` ? `#${CSS.escape(id)}` : value;
    element = container.querySelector(selector) ?? element;
  }
  return contains(container, element) || canFocus(element)
    ? element
    : reject('initialFocus', value, DEV && 'Pass something inside it.');
}

/** Focuses what has `autofocus` in these elements, and returns whether there was any. */
export function focusAutofocused(scopes: Element[]): boolean {
  const wanted = scopes
    .flatMap((scope) => [scope as HTMLElement, ...descendantsOf(scope)])
    // A custom element may have only the property.
    .filter(
      (each) => native(each).autofocus || native(each).matches('[autofocus]'),
    );
  return wanted.some(
    (each) => focusFirst([each]) || focusFirst(tabbablesIn(each)),
  );
}

/** The box in a layer that would have to scroll to show a control, if it is out of view. */
function scrollerHiding(
  control: HTMLElement,
  { container }: Layer,
): HTMLElement | undefined {
  const bottomOf = (box: Element) => native(box).getBoundingClientRect().bottom;
  const { top, height } = native(control).getBoundingClientRect();
  // Of a tall control, such as a text area, the first line is enough.
  const bottom = top + Math.min(height, 20);
  // Scroll padding is where a sticky footer lies. A button in that footer can be
  // seen, but the content that comes before it has not been.
  const endOf = (box: Element) =>
    bottomOf(box) -
    (parseFloat(getComputedStyle(box).scrollPaddingBottom) || 0);
  const inner = clippersOf(control).find(
    (box) => contains(container, box) && scrolls(box) && bottom > endOf(box),
  );
  // A layer that is sliding in may still be outside the window.
  const start = container.getAnimations().length
    ? container.getBoundingClientRect().top
    : 0;
  const isBelowWindow = bottom - start > windowOf(container).innerHeight;
  return inner ?? (isBelowWindow ? container : undefined);
}

/** The controls that may take the first focus. On a close button, a stray Enter would undo the opening. */
function* startingPointsIn(container: Element): Generator<HTMLElement> {
  for (const control of tabbablesIn(container))
    if (!native(control).matches('.aloft-modal-close')) yield control;
}

/**
 * Focuses what has `autofocus`, else the first control, else the layer itself.
 * A first control that is out of view is passed over for the start of the
 * content, so that keys scroll that, and do not press a button nobody has seen.
 */
export function focusInside(layer: Layer): void {
  const { container } = layer;
  if (focusAutofocused([container])) return;
  const [first] = startingPointsIn(container);
  const isPlaced =
    (first && focusChosen(scrollerHiding(first, layer))) ||
    focusFirst(startingPointsIn(container));
  if (!isPlaced) focusChosen(container);
  layer.defaultFocus = focused(container.ownerDocument);
}

/** Scrolls to the focus. A layer's own element has it so that reading starts at the top. */
export function revealFocus({ container }: Layer): void {
  const current = focused(container.ownerDocument);
  if (current !== container) reveal(current);
}

/** Moves focus into a layer as it opens. */
export const takeFocus: Behaviour = (layer, signal) =>
  inPhase('focus', () => {
    const isActive = () => !signal.aborted && reachable().includes(layer);
    if (!isActive()) return;
    const page = layer.container.ownerDocument;
    const chosen = layer.attempt(() => readInitialFocus(layer));
    const take = () => {
      if (!focusChosen(chosen)) focusInside(layer);
      revealFocus(layer);
    };
    const current = focused(page);
    // The content's own modifiers may have focused something.
    const isTaken =
      !chosen && current !== layer.container && isInside(layer, current);

    if (!isTaken) take();
    ignoreKeyUntilNextPress();
    const ours = isTaken ? undefined : focused(page);
    // Custom elements render a moment later. And after the `mousedown` that
    // opened a modal, the browser tries to focus the opener, which is now inert.
    setTimeout(() => {
      const isUnmoved = [ours, layer.container, undefined].includes(
        focused(page),
      );
      if (isActive() && isUnmoved) take();
    });
  });
