// What else a press of Escape may close: other libraries' popups, and the
// browser's own. Only the layer, what floats over it and the focus are looked at.
import { native } from '../../dom/native.ts';
import { queryAll } from '../../dom/query.ts';
import {
  contains,
  descendantsOf,
  floats,
  isShown,
  pathOf,
} from '../../dom/tree.ts';
import { wormholedFrom } from '../../portal/origin.ts';
import {
  controlledBy,
  controlledPopupsOf,
  EXPANDED,
} from '../foreign/controlled.ts';
import type { Layer } from '../layer.ts';
import { layersByContainer } from '../tree.ts';

// `:is()` forgives a selector that the browser does not know.
const OPEN = `:is(:open,:popover-open,[open],${EXPANDED})`;
const POPUP_ROLE = '[role=listbox],[role=menu],[role=dialog]';

/** The browser's own popups, which it closes on Escape. */
export const NATIVE_POPUP =
  ':is(select:open,input:open,dialog:modal,:popover-open:not([popover=manual]))';

/**
 * Whether a control has a popup open. An accordion's button is merely expanded,
 * and so is a command palette's field, whose list is a part of the layer.
 */
export const hasPopupOpen = (control: Element, layer: Layer): boolean =>
  native(control).matches(EXPANDED) &&
  controlledBy(control).some(
    (popup) =>
      (native(popup).matches(POPUP_ROLE) ||
        native(control).matches('[role=combobox],[aria-haspopup]')) &&
      isShown(popup) &&
      !layersByContainer.has(popup) &&
      pathOf(popup).some(
        (box) =>
          !contains(box, control) &&
          !contains(box, layer.container) &&
          floats(box),
      ),
  );

/** Something that showed as the key went down, and might be a popup. */
export class Candidate {
  /** Whether it said that it was open, as `aria-expanded` and `open` do. */
  readonly wasOpen: boolean;
  /** A script was fading it, so it may go on changing with no further cause. */
  readonly wasFading: boolean;
  readonly #box: HTMLElement;
  readonly #look: string;
  readonly #animations: Animation[];

  constructor(
    readonly element: HTMLElement,
    /** Whether it is known to be a popup. A floating label or header is not. */
    readonly isPopup: boolean,
  ) {
    this.#box = native(element);
    this.wasOpen = this.#box.matches(OPEN);
    this.wasFading = parseFloat(this.#box.style.opacity) < 1;
    this.#look = this.#readLook();
    this.#animations = this.#box.getAnimations();
  }

  #readLook(): string {
    const classes = this.isPopup ? this.#box.getAttribute('class') : '';
    return `${classes} ${this.#box.style.opacity}`;
  }

  get hasClosed(): boolean {
    return !isShown(this.element) || (this.wasOpen && !this.#box.matches(OPEN));
  }

  /** Whether it has been restyled or set in motion, as a popup is that starts to go. */
  get isLeaving(): boolean {
    return (
      this.#readLook() !== this.#look ||
      // An entrance that had only just begun is cancelled, and not reversed.
      this.#animations.some(({ playState }) => playState === 'idle') ||
      this.#box.getAnimations().some((each) => this.#mayHideIt(each))
    );
  }

  /** A transition of its colour or its shadow says nothing about closing. */
  #mayHideIt(animation: Animation): boolean {
    const property = (animation as Partial<CSSTransition>).transitionProperty;
    return (
      !this.#animations.includes(animation) &&
      !/color|shadow|outline|border/.test(property ?? '')
    );
  }
}

/** Notes the state of all that the press may close in place of `layer`. */
export function findCandidates(layer: Layer, origin: Element): Candidate[] {
  const { container, overlay, foreignPopups, keptUsable = [] } = layer;
  const page = native(origin).ownerDocument;
  const popups = [
    ...controlledPopupsOf(container),
    ...(foreignPopups?.popups ?? []),
    ...queryAll(page, ['dialog', '[popover]', 'select'], NATIVE_POPUP),
    ...[origin].filter((field) => native(field).matches('input:is(:open)')),
  ];
  const scopes = [
    container,
    ...wormholedFrom(container),
    ...keptUsable,
    ...popups,
    // A key in a frame, such as an editor's, may be for a popup in that frame.
    ...(page === container.ownerDocument ? [] : controlledPopupsOf(page.body)),
  ].filter((scope) => scope === container || !contains(scope, container));

  const nearby = new Set(pathOf(origin).filter((box) => !floats(box)));
  for (const scope of new Set(scopes as HTMLElement[]))
    for (const element of [scope, ...descendantsOf(scope)]) nearby.add(element);

  return [...nearby]
    .filter(
      (element) =>
        (native(element).matches(`${OPEN},${POPUP_ROLE}`) || floats(element)) &&
        element !== overlay &&
        !contains(element, container) &&
        !layersByContainer.has(element) &&
        isShown(element),
    )
    .map(
      (element) =>
        new Candidate(
          element,
          popups.some((popup) => contains(popup, element)) ||
            native(element).matches(POPUP_ROLE),
        ),
    );
}
