import { cancel, later } from '@ember/runloop';
import { focused } from '../../dom/focus.ts';
import { native } from '../../dom/native.ts';
import { contains, pathOf, targetOfEvent } from '../../dom/tree.ts';
import { isElement } from '../../input/values.ts';
import { inPhase } from '../../phases.ts';
import { shared } from '../behaviour.ts';
import { isOverForeignLayer, surroundingsOf } from '../beneath.ts';
import { followFocus } from '../follow-focus.ts';
import { controlledBy, EXPANDED, owns } from '../ownership.ts';
import { reachable, stack, type Layer } from '../stack.ts';
import { DECLARED, hasPopupRole, watchPopups } from './open-popups.ts';

/** How long to wait for the key to come up, which is when some pickers close. */
const KEY_UP_MS = 150;

function layerFor(origin: Element): Layer | undefined {
  const layer = reachable().find((each) => {
    const { modal, inPlace, onClose, closeOnEscape } = each.options;
    if (modal) return true;
    // One that cannot be closed lets the key through to the dialog below.
    return onClose && ((closeOnEscape && !inPlace) || owns(each, origin));
  });
  const isOver = (element: HTMLElement) =>
    native(element).matches('dialog:modal') &&
    !surroundingsOf(layer!).includes(element);
  return layer && !pathOf(origin).some(isOver) ? layer : undefined;
}

/** Whether focus is in someone else's popup, or on the control that opened one. */
const isInPopup = (layer: Layer, origin: Element): boolean =>
  contains(layer.container, origin)
    ? pathOf(origin).some(
        (control) =>
          !contains(control, layer.container) &&
          (native(control).matches(DECLARED) ||
            (native(control).matches(EXPANDED) &&
              controlledBy(control).some(hasPopupRole))),
      )
    : !!layer.page?.isPopup(origin) && !layer.page.isKept(origin);

/**
 * Escape closes the top layer, unless it closed something else. That is known
 * only after every handler has had the key, and the browser too.
 */
export const closeOnEscape = shared((signal) => {
  /** What has had a press without being seen to close. It gets no second one. */
  const spared = new Set<Element>();
  let finish: (() => void) | undefined;
  /** Called as the key that is under way bubbles to the root, and to the window. */
  let onBubble: ((isAtWindow: boolean) => void) | undefined;

  function onKeyDown(event: KeyboardEvent): void {
    finish?.();
    onBubble = undefined;
    if (event.key !== 'Escape') return spared.clear();
    // Safari ends a composition first, and leaves only this key code.
    if (event.repeat || event.isComposing || event.keyCode === 229) return;
    const view = event.currentTarget as Window;
    const target = targetOfEvent(event);
    const origin = (view !== window && focused()) || target;
    const layer = layerFor(origin);
    if (!layer) return;

    const popups = [...new Set([document, view.document])]
      .flatMap((page) => watchPopups(layer, page))
      // What the last press has closed may still be fading.
      .filter(
        ({ element, wasOpen }) =>
          wasOpen || !pathOf(element).some((each) => spared.has(each)),
      );
    const isSuspect = isInPopup(layer, origin);
    // Shoelace's selects stop every Escape, and Bootstrap's menu buttons
    // prevent it, also when they are shut. A field may use it to clear itself.
    const is = (selector: string) =>
      isElement(target) && native(target).matches(selector);
    const isShut = is('[aria-expanded=false]');
    const mayClaim = !isShut || is(':read-write');
    let isStopped = !isShut;
    let isOurs = false;

    const decide = () => {
      if (finish !== decide) return;
      finish = undefined;
      cancel(timer);
      const closed = popups.filter((popup) => popup.hasClosed());
      const suspects = popups
        .filter(
          ({ element, hasChanged }) =>
            closed.some((popup) => contains(popup.element, element)) ||
            // A key press may start the transition of a focus ring.
            (element !== origin && hasChanged()),
        )
        .map(({ element }): Element => element)
        .concat(isSuspect || isStopped ? [origin] : []);
      const isTaken =
        closed.length ||
        (event.defaultPrevented && !isOurs && mayClaim) ||
        suspects.some((each) => !spared.has(each));
      if (isTaken) {
        for (const { element, wasFading } of popups)
          if (wasFading) spared.add(element);
        return suspects.forEach((each) => spared.add(each));
      }

      spared.clear();
      if (stack.includes(layer) && layer.options.closeOnEscape)
        layer.options.onClose?.();
    };

    onBubble = (isAtWindow) => {
      const below = surroundingsOf(layer);
      isOurs =
        !event.defaultPrevented &&
        isOverForeignLayer(layer) &&
        !popups.some(
          ({ element }) =>
            native(element).matches(`${DECLARED},[open]:not(details)`) &&
            !below.includes(element),
        );
      // Neither the browser nor a listener on `document` may close what is below.
      if (isOurs) {
        event.preventDefault();
        event.stopPropagation();
      } else if (!isAtWindow) return;
      isStopped = false;
      if (!popups.length) decide();
    };

    finish = decide;
    const hasPicker = layer.page?.popups.some((picker) =>
      popups.some(({ element }) => contains(picker, element)),
    );
    // The browser does nothing for a script's key, so only the render is awaited.
    const timer = event.isTrusted
      ? later(decide, hasPicker ? KEY_UP_MS : 0)
      : void inPhase('notify', decide);
  }

  const onRoot = () => onBubble?.(false);
  const onWindow = () => onBubble?.(true);
  const onKeyUp = () => finish?.();
  followFocus(signal, (view) => {
    view.addEventListener('keydown', onKeyDown, { capture: true, signal });
    view.document.documentElement?.addEventListener('keydown', onRoot, {
      signal,
    });
    view.addEventListener('keydown', onWindow, { signal });
    view.addEventListener('keyup', onKeyUp, { signal });
  });
  for (const type of ['click', 'focusin'])
    addEventListener(type, () => spared.clear(), { capture: true, signal });
});
