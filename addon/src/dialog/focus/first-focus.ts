import { DEV } from 'esm-env';
import { focused } from '../../dom/focus.ts';
import { native } from '../../dom/native.ts';
import {
  canFocus,
  focusFirst,
  inTabOrder,
  isControl,
  isTabbable,
  tabbablesIn,
} from '../../dom/tabbable.ts';
import { contains, flatten } from '../../dom/tree.ts';
import { toElement } from '../../input/elements.ts';
import { reject } from '../../input/input-error.ts';
import { isGiven } from '../../input/values.ts';
import { inPhase } from '../../phases.ts';
import type { Behaviour } from '../behaviour.ts';
import { spendKey } from '../gesture.ts';
import { owns } from '../ownership.ts';
import { reachable, type Layer } from '../stack.ts';
import { focusChosen } from './chosen.ts';

/** `initialFocus`, where a selector is looked up in the layer first. */
function readInitialFocus(layer: Layer): HTMLElement | undefined {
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
    : reject('initialFocus', value, DEV && 'Pass something in the dialog.');
}

/** Focuses what has `autofocus`, else the first control, else the layer itself. */
export function focusInside({ container }: Layer): void {
  const wanted = flatten(container)
    // A custom element may have only the property.
    .filter(
      (each) => native(each).autofocus || native(each).matches('[autofocus]'),
    )
    .flatMap((each) => [each, ...tabbablesIn(each)]);
  if (focusFirst(wanted)) return;
  // Unasked, a long dialog should show its start and not its first button.
  const controls = inTabOrder(container).filter(isControl).filter(isTabbable);
  focusFirst([...controls.filter((each) => each !== container), container], {
    preventScroll: true,
  });
}

/** Moves focus into a layer as it opens. */
export const takeFocus: Behaviour = (layer, signal) =>
  inPhase('focus', () => {
    const isActive = () => !signal.aborted && reachable().includes(layer);
    if (!isActive()) return;
    const chosen = layer.attempt(() => readInitialFocus(layer));
    const take = () => focusChosen(chosen) || focusInside(layer);
    const current = focused();
    // The content's own modifiers may have focused something.
    const isTaken =
      !chosen && current && current !== layer.container && owns(layer, current);

    if (!isTaken) take();
    spendKey();
    const ours = isTaken ? undefined : focused();
    // Custom elements render a moment later. And after the `mousedown` that
    // opened a modal, the browser tries to focus the opener, which is now inert.
    setTimeout(() => {
      if (isActive() && [ours, undefined].includes(focused())) take();
    });
  });
