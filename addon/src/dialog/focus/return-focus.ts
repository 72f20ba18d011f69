import { focused } from '../../dom/focus.ts';
import { canFocus, tabbablesIn } from '../../dom/tabbable.ts';
import { toElement } from '../../input/elements.ts';
import { inPhase } from '../../phases.ts';
import type { Behaviour } from '../behaviour.ts';
import { latest } from '../gesture.ts';
import { surroundings } from '../openers.ts';
import { owns } from '../ownership.ts';
import { topModal, type Layer } from '../stack.ts';
import { focusInside } from './first-focus.ts';
import { givingBack } from './given-back.ts';

const QUIETLY = { preventScroll: true };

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
  for (const ancestor of surroundings.get(opener)?.slice(1, -2) ?? []) {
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
  if (modal) return focusInside(modal);
  openers.map(successorOf).find(Boolean)?.focus(QUIETLY);
}

/** Returns focus to the opener when the layer closes. */
export const giveFocusBack: Behaviour = (layer, signal) =>
  signal.addEventListener('abort', () => {
    const { modal, returnFocus: wanted } = layer.options;
    if (!modal && !hadFocus(layer)) return;
    inPhase('focus', () =>
      givingBack(() =>
        returnFocus(
          layer,
          wanted
            ? layer.attempt(() => toElement('returnFocus', wanted))
            : undefined,
        ),
      ),
    );
  });
