// Other libraries' popups, and the browser's own, known by what they do.
import { native } from '../../dom/native.ts';
import { contains, flatten, floats, isShown } from '../../dom/tree.ts';
import type { Layer } from '../stack.ts';

// `:is()` forgives a selector that the browser does not know.
const OPEN = ':is(:open,:popover-open,[open],[aria-expanded=true])';
const POPUP_ROLE = '[role=listbox],[role=menu],[role=dialog]';

/** A popup that says it is open. An accordion's button is merely expanded. */
export const DECLARED = `:is(select:open,input:open,dialog:modal,:popover-open:not([popover=manual]),[aria-expanded=true]:is([role=combobox],[aria-haspopup]:not([aria-haspopup=false])))`;

export const hasPopupRole = (element: Element): boolean =>
  native(element).matches(POPUP_ROLE);

/** Something that showed as a key went down, and might be a popup. */
export interface Watched {
  element: HTMLElement;
  /** Whether it said so, as `aria-expanded` or `open` does. */
  wasOpen: boolean;
  /** A script was fading it, so it may change later with no further cause. */
  wasFading: boolean;
  hasClosed: () => boolean;
  /** It has been restyled, as a popup is that starts to fade. */
  hasChanged: () => boolean;
}

function watch(element: HTMLElement): Watched {
  const box = native(element);
  const look = () => box.getAttribute('class') + box.style.opacity;
  const wasOpen = box.matches(OPEN);
  const before = look();
  const running = box.getAnimations();
  return {
    element,
    wasOpen,
    wasFading: parseFloat(box.style.opacity) < 1,
    hasClosed: () => !isShown(element) || (wasOpen && !box.matches(OPEN)),
    hasChanged: () =>
      look() !== before ||
      box.getAnimations().some((each) => !running.includes(each)),
  };
}

/** Watches all that floats or is open in `page`, but for the layer itself. */
export const watchPopups = (
  { container, overlay }: Layer,
  page: Document,
): Watched[] =>
  flatten(page.body, (element) => !native(element).inert)
    .filter(
      (element) =>
        (native(element).matches(`${OPEN},${POPUP_ROLE}`) || floats(element)) &&
        isShown(element) &&
        element !== overlay &&
        !contains(element, container),
    )
    .map(watch);
