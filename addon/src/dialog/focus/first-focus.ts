import { DEV } from 'esm-env';
import { focused } from '../../dom/focus.ts';
import { canFocus, tabbablesIn } from '../../dom/tabbable.ts';
import { contains } from '../../dom/tree.ts';
import { toElement } from '../../input/elements.ts';
import { reject } from '../../input/input-error.ts';
import { isGiven } from '../../input/values.ts';
import { inPhase } from '../../phases.ts';
import type { Behaviour } from '../behaviour.ts';
import { owns } from '../ownership.ts';
import { reachable, type Layer } from '../stack.ts';

const QUIETLY = { preventScroll: true };

/** `initialFocus`, where a selector is looked up in the dialog first. */
function chosenFocus({
  container,
  options: { initialFocus },
}: Layer): HTMLElement | undefined {
  if (initialFocus === false) return container;
  if (!isGiven(initialFocus)) return;
  const found = toElement('initialFocus', initialFocus, container);
  const element =
    (typeof initialFocus === 'string' &&
      container.querySelector<HTMLElement>(initialFocus)) ||
    found;
  // A heading or a paragraph is a fine place to start reading.
  if (element.tabIndex < 0 && contains(container, element))
    element.tabIndex = -1;
  return contains(container, element) || canFocus(element)
    ? element
    : reject(
        'initialFocus',
        initialFocus,
        DEV && 'Pass something in the dialog.',
      );
}

export function focusInside(layer: Layer, chosen?: HTMLElement): void {
  const { container } = layer;
  const current = focused();
  // The content's own modifiers may have focused something.
  if (!chosen && current && current !== container && owns(layer, current))
    return;
  const wanted = [chosen, ...container.querySelectorAll('[autofocus]')].find(
    canFocus,
  );
  // Unasked, a long dialog should show its start and not its first button.
  if (wanted) wanted.focus();
  else (tabbablesIn(container)[0] ?? container).focus(QUIETLY);
}

/** Keeps the gesture that opened a modal from acting on its focus. */
function outlastGesture(retake: () => void, signal: AbortSignal): void {
  // After `mousedown`, the browser moves focus to the now inert opener.
  setTimeout(() => signal.aborted || focused() || retake());

  // After `keydown`, the same Enter would press the button that got focus.
  let isSamePress = true;
  const listening = { capture: true, signal };
  addEventListener(
    'keydown',
    ({ repeat }) => (isSamePress &&= repeat),
    listening,
  );
  addEventListener(
    'keypress',
    (event) => {
      if (isSamePress && event.isTrusted && event.key === 'Enter')
        event.preventDefault();
    },
    listening,
  );
}

/** Moves focus into a layer as it opens. */
export const takeFocus: Behaviour = (layer, signal) => {
  const take = () => {
    if (reachable().includes(layer))
      focusInside(
        layer,
        layer.attempt(() => chosenFocus(layer)),
      );
  };
  inPhase('focus', () => {
    if (signal.aborted) return;
    take();
    outlastGesture(take, signal);
  });
};
