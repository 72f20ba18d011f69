import { shared } from '../behaviour.ts';
import { controlledBy, EXPANDED, owns, popupsOf } from '../ownership.ts';
import { reachable, stack, type Layer } from '../stack.ts';
import { focused } from '../../dom/focus.ts';
import { contains, floats, pathOf, targetOfEvent } from '../../dom/tree.ts';

const OPENS_POPUP =
  '[role=combobox],[aria-haspopup]:not([aria-haspopup=false])';
const POPUP = '[role=listbox],[role=menu],[role=dialog]';

/** An accordion's button is expanded too, but what it controls is in the flow. */
function isPopupOpenAt({ container }: Layer, origin: Element): boolean {
  const path = pathOf(origin);
  const isPopup = (element: Element) =>
    element.matches(POPUP) ||
    !contains(container, element) ||
    pathOf(element).some(
      (box) => box !== container && contains(container, box) && floats(box),
    );

  return [...path, ...container.querySelectorAll(EXPANDED)].some((control) => {
    if (!control.matches(EXPANDED) || contains(control, container))
      return false;
    const controlled = controlledBy(control);
    if (controlled.some((element) => contains(element, container)))
      return false;
    const involved = [control, ...controlled].some((element) =>
      path.includes(element as HTMLElement),
    );
    return (
      involved && (control.matches(OPENS_POPUP) || controlled.some(isPopup))
    );
  });
}

/** The browser closes its own popovers and modals on Escape. */
function isNativePopupOpen({ container }: Layer): boolean {
  const selector = ':is(dialog:modal,:popover-open:not([popover=manual]))';
  return [...document.querySelectorAll(selector)].some(
    (popup) => !contains(popup, container),
  );
}

function layerFor(origin: Element): Layer | undefined {
  const layer = reachable().find((each) => {
    const { modal, inPlace, onClose, closeOnEscape } = each.options;
    if (modal) return true;
    // A tooltip lets the key through to the dialog below.
    return onClose && ((closeOnEscape && !inPlace) || owns(each, origin));
  });
  if (!layer || isNativePopupOpen(layer)) return;

  const isMeantForPopup = owns(layer, origin)
    ? isPopupOpenAt(layer, origin) ||
      popupsOf(layer.container).some((popup) => contains(popup, origin))
    : layer.page?.isPopup(origin) && !layer.page.isKept(origin);
  return isMeantForPopup ? undefined : layer;
}

export const closeOnEscape = shared((signal) => {
  const meant = new WeakMap<Event, Layer | undefined>();

  // Decided on the way down, while a popup that takes this key is still open.
  const decide = (event: KeyboardEvent) => {
    // Safari ends a composition first, and leaves only this key code.
    const composing = event.isComposing || event.keyCode === 229;
    if (event.key !== 'Escape' || event.repeat || composing) return;
    const inFrame = event.currentTarget !== window;
    meant.set(event, layerFor((inFrame && focused()) || targetOfEvent(event)));
  };

  // Acted on last, so that any other handler can claim the key.
  const act = (event: KeyboardEvent) => {
    const layer = meant.get(event);
    if (!layer || event.defaultPrevented || !stack.includes(layer)) return;
    const { onClose, closeOnEscape } = layer.options;
    if (!onClose || !closeOnEscape) return;
    event.preventDefault();
    onClose();
  };

  const listen = (view?: Window | null) => {
    view?.addEventListener('keydown', decide, { capture: true, signal });
    view?.addEventListener('keydown', act, { signal });
  };
  // A frame keeps its keys to itself. One from another origin has no document.
  const listenInFrame = () =>
    listen(
      (focused() as HTMLIFrameElement | undefined)?.contentDocument
        ?.defaultView,
    );

  listen(window);
  addEventListener(
    'blur',
    () => {
      listenInFrame();
      // Firefox updates `activeElement` only after this event.
      setTimeout(listenInFrame);
    },
    { signal },
  );
});
