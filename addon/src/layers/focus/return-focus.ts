import { isControl, isTextField } from '../../dom/controls.ts';
import { focused, focusedInFrames, lastFocused } from '../../dom/focus.ts';
import { isWithinView, reveal } from '../../dom/in-view.ts';
import { native } from '../../dom/native.ts';
import { onAbort } from '../../dom/signals.ts';
import { firstTabbableIn, focusFirst, isUsable } from '../../dom/tabbable.ts';
import { isShown, windowOf } from '../../dom/tree.ts';
import { toElement } from '../../input/elements.ts';
import { inPhase } from '../../phases.ts';
import type { Behaviour } from '../behaviour.ts';
import { ignoreKeyUntilNextPress } from '../held-key.ts';
import type { Layer } from '../layer.ts';
import { topModal } from '../stack.ts';
import { isInside } from '../tree.ts';
import { watchAftermath } from './aftermath.ts';
import { focusChosen } from './chosen.ts';
import { focusInside } from './first-focus.ts';
import { trackUse } from './history.ts';
import { focusExactly, focusInNextRow, focusNearest } from './nearest.ts';
import { Place } from './place.ts';
import { focusQuietly } from './quiet-focus.ts';

/**
 * A button that shows only while its row is hovered is hidden by now. Its cell
 * takes the focus, which brings the button back if the row says `:focus-within`.
 */
function focusAroundHidden(opener: Place): boolean {
  const { element, path } = opener;
  if (!element || !native(element).isConnected || isShown(element))
    return false;
  const around = path.find(isShown);
  if (!around || firstTabbableIn(around) || !focusChosen(around)) return false;
  focusExactly(opener);
  return true;
}

/**
 * Focuses the first opener that is left. Each that is hidden or gone narrows the
 * search to where it stood, so an item of another library's menu gives way to
 * that menu's button, and not to whatever else was used earlier.
 */
function focusOpener(openers: Place[]): void {
  let lost: Place | undefined;
  let scope: HTMLElement | undefined;
  for (const opener of openers) {
    const { element, path } = opener;
    if (scope && !path.includes(scope)) continue;
    if (focusExactly(opener) || focusInNextRow(opener)) return;
    // A plain element was clicked, and there was no focus to take.
    if (!lost && element && isShown(element) && !isControl(element))
      return void focusFirst(path);
    lost = opener;
    scope = path.find((box) => native(box).isConnected && firstTabbableIn(box));
  }
  if (lost && !focusAroundHidden(lost)) focusNearest(lost);
}

/** Call it once the layer is out of the page, and the page is usable again. */
function returnFocus(layer: Layer, mayScroll: boolean): void {
  const { openers, order, options, attempt, parent } = layer;
  const wanted = options.returnFocus;
  const chosen = wanted
    ? attempt(() => toElement('returnFocus', wanted, openers[0]?.element))
    : undefined;
  const modal = topModal();
  const wentWithParent = !layer.isDialog && parent && !parent.isOpen;
  if (wanted === false || wentWithParent || (modal && modal.order > order))
    return;

  // Focus that the app has already moved on stays there.
  const isFree = () => {
    const current = focused(layer.container.ownerDocument);
    return !current || current === modal?.container || !isUsable(current);
  };
  if (!chosen && !isFree()) return;
  if (!focusChosen(chosen) && isFree()) focusOpener(openers);
  if (modal && isFree()) focusInside(modal);

  const current = focusedInFrames();
  if (!current) return;
  const isOpener = openers.some(({ element }) => element === current);
  if (mayScroll || !isOpener) reveal(current);
  watchAftermath(new Place(current), layer.owner);
}

/** Returns the focus to the opener when the layer closes, if the layer had it. */
export const giveFocusBack: Behaviour = (layer, signal) => {
  trackUse(windowOf(layer.container));
  // A shortcut may open a dialog long after the user has scrolled away from the focus.
  let wasOpenerInView = true;
  if (layer.isDialog)
    inPhase('nest', () => {
      const opener = layer.openers[0]?.element;
      wasOpenerInView = !opener?.isConnected || isWithinView(opener);
    });

  onAbort(signal, () => {
    const last = focused(layer.container.ownerDocument) ?? lastFocused();
    const hadFocus =
      last && last === layer.overlay
        ? // A field that opens its dialog on focus would open it again.
          !isTextField(layer.openers[0]?.element)
        : isInside(layer, last);
    if (layer.kind !== 'modal' && !hadFocus) return;
    // The user who scrolls or clicks elsewhere has chosen what to look at.
    const hasLookedAway =
      !layer.isDialog &&
      /outside|detached|navigation|hover/.test(layer.closeReason ?? '');
    ignoreKeyUntilNextPress();
    inPhase('focus', () =>
      focusQuietly(() => returnFocus(layer, wasOpenerInView && !hasLookedAway)),
    );
  });
};
