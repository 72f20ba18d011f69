import { focused } from '../../dom/focus.ts';
import { native } from '../../dom/native.ts';
import {
  focusFirst,
  isControl,
  isTabbable,
  tabbablesIn,
} from '../../dom/tabbable.ts';
import { contains, flatten, isShown, pathOf } from '../../dom/tree.ts';
import { toElement } from '../../input/elements.ts';
import { inPhase } from '../../phases.ts';
import type { Behaviour } from '../behaviour.ts';
import { followFocus } from '../follow-focus.ts';
import { paths, spendKey } from '../gesture.ts';
import { carets } from '../openers.ts';
import { owns } from '../ownership.ts';
import { topModal, type Layer } from '../stack.ts';
import { focusChosen } from './chosen.ts';
import { focusInside } from './first-focus.ts';
import { givingBack } from './given-back.ts';

const QUIETLY = { preventScroll: true };

/** Focuses an opener, or the element that has replaced it. */
function focusOpener(opener: HTMLElement): boolean {
  const { id, ownerDocument } = native(opener);
  if (!focusFirst([opener, document.getElementById(id)], QUIETLY)) return false;
  // Focus alone puts an editor's caret at its start.
  const caret = carets.get(opener);
  if (caret && contains(opener, caret.startContainer)) {
    ownerDocument.getSelection()?.removeAllRanges();
    ownerDocument.getSelection()?.addRange(caret);
  }
  return true;
}

/**
 * Each opener that is hidden or gone narrows the search to where it stood. So
 * an item gives way to its menu's button, and a deleted row to its list.
 */
function focusNearest(openers: HTMLElement[]): void {
  let scope: HTMLElement | undefined;
  for (const opener of openers) {
    const path = (paths.get(opener) ?? pathOf(opener)).filter(
      (each) => each !== document.body && each !== document.documentElement,
    );
    if (scope && !path.includes(scope)) continue;
    if (focusOpener(opener)) return;
    // A plain element was clicked, and there was no focus to take.
    if (opener === openers[0] && isShown(opener) && !isControl(opener))
      return void focusFirst(path, QUIETLY);
    scope = path.find((each) => flatten(each).some(isTabbable));
  }
  if (scope) focusFirst([...tabbablesIn(scope), scope], QUIETLY);
}

/** Call it once the layer is out of the page, and the page is usable again. */
function returnFocus({ openers, order, options, attempt }: Layer): void {
  const wanted = options.returnFocus;
  const chosen = wanted
    ? attempt(() => toElement('returnFocus', wanted, openers[0]))
    : undefined;
  const modal = topModal();
  if (wanted === false || (modal && modal.order > order)) return;
  if (focusChosen(chosen)) return;
  const isFree = () => [undefined, modal?.container].includes(focused());
  // Focus that the app has already moved on stays there.
  if (isFree()) focusNearest(openers);
  if (modal && isFree()) focusInside(modal);
}

/** Returns focus to the opener when the layer closes. */
export const giveFocusBack: Behaviour = (layer, signal) => {
  let last: HTMLElement | undefined;
  followFocus(signal, () => (last = focused() ?? last));

  signal.addEventListener('abort', () => {
    // A field that opens its popup on focus would open it again.
    const hadFocus =
      last === layer.overlay
        ? !['input', 'textarea'].includes(layer.openers[0]?.localName ?? '')
        : last && owns(layer, last);
    if (!layer.options.modal && !(last && hadFocus)) return;
    spendKey();
    inPhase('focus', () => givingBack(() => returnFocus(layer)));
  });
};
