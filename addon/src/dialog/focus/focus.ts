import { DEV } from 'esm-env';
import { inPhase } from '../../phases.ts';
import type { Behaviour } from '../behaviour.ts';
import { surroundings } from '../openers.ts';
import { toElement } from '../../input/elements.ts';
import { reject } from '../../input/input-error.ts';
import { isGiven } from '../../input/values.ts';
import { latest } from '../gesture.ts';
import { owns } from '../ownership.ts';
import { topModal, type Layer } from '../stack.ts';
import { focused } from '../../dom/focus.ts';
import { canFocus, tabbablesIn } from '../../dom/tabbable.ts';
import { contains } from '../../dom/tree.ts';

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

export function takeFocus(layer: Layer, chosen?: HTMLElement): void {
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

/** Brings focus back when its element goes, or the overlay is pressed. */
function holdFocus(layer: Layer, signal: AbortSignal): void {
  const { container, overlay } = layer;
  const recover = () => {
    if (topModal() !== layer) return;
    const current = focused();
    const isLost = current
      ? current === overlay || current.matches(':disabled')
      : !canFocus(latest.focused?.deref());
    if (isLost) container.focus(QUIETLY);
  };

  const observer = new MutationObserver(recover);
  for (const root of [document, container])
    observer.observe(root, {
      subtree: true,
      childList: true,
      attributeFilter: ['disabled', 'hidden'],
    });
  overlay?.addEventListener('focus', recover, { signal });
  signal.addEventListener('abort', () => observer.disconnect());
}

/** Whether focus was last in the dialog, which may already be out of the page. */
function hadFocus(layer: Layer): boolean {
  const last = latest.focused?.deref();
  // A field that opens its dialog on focus would open it again.
  return last && last === layer.overlay
    ? !layer.openers[0]?.matches('input,textarea')
    : !!last && owns(layer, last);
}

/** The element that replaced a lost opener, or else the nearest thing to it. */
function successorOf(opener: HTMLElement): HTMLElement | undefined {
  const twin = document.getElementById(opener.id);
  if (canFocus(twin)) return twin;
  for (const ancestor of surroundings.get(opener)!.slice(1, -2)) {
    const [first] = ancestor.isConnected ? tabbablesIn(ancestor) : [];
    if (first) return first;
  }
}

/** Call it once the dialog is out of the page, and the page is usable again. */
function returnFocus(
  { openers, order, options }: Layer,
  chosen?: HTMLElement,
): void {
  const modal = topModal();
  if (modal && modal.order > order) return;
  const current = focused();
  // Focus that the app has already moved on stays there.
  if (current && current !== modal?.container && !chosen) return;
  if (options.returnFocus === false) return;

  const next = [chosen, ...openers].find(canFocus);
  if (next) return next.focus(chosen ? undefined : QUIETLY);
  if (modal) return takeFocus(modal);
  openers.map(successorOf).find(Boolean)?.focus(QUIETLY);
}

/** Takes focus as a modal opens, and keeps it there. */
export const trapFocus: Behaviour = (layer, signal) => {
  const take = () => {
    if (topModal() === layer)
      takeFocus(
        layer,
        layer.attempt(() => chosenFocus(layer)),
      );
  };
  inPhase('focus', () => {
    if (signal.aborted) return;
    holdFocus(layer, signal);
    take();
    outlastGesture(take, signal);
  });
};

/** Returns focus to the opener when the layer closes. */
export const giveFocusBack: Behaviour = (layer, signal) =>
  signal.addEventListener('abort', () => {
    const { modal, returnFocus: wanted } = layer.options;
    if (!modal && !hadFocus(layer)) return;
    inPhase('focus', () =>
      returnFocus(
        layer,
        wanted
          ? layer.attempt(() => toElement('returnFocus', wanted))
          : undefined,
      ),
    );
  });
