import { isTextField } from '../../dom/controls.ts';
import { native } from '../../dom/native.ts';
import { contains, pathOf } from '../../dom/tree.ts';
import { elementsBeneath, isOverForeignDialog } from '../foreign/beneath.ts';
import type { Layer } from '../layer.ts';
import { layerAt } from '../tree.ts';
import type { ObservedEscape } from './decide-escape.ts';
import {
  findCandidates,
  hasPopupOpen,
  NATIVE_POPUP,
  type Candidate,
} from './escape-candidates.ts';

/** Watches one press of Escape, from before any handler has it. It decides nothing. */
export class EscapePress {
  /** The menu that the key was pressed in, if any. */
  readonly menu?: HTMLElement;
  readonly #candidates: Candidate[];
  readonly #focus: ObservedEscape['focus'];
  #hasArrived = false;
  #isClaimed = false;

  constructor(
    readonly layer: Layer,
    readonly event: KeyboardEvent,
    /** The element that the key was pressed in. */
    readonly origin: Element,
    /** Elements that took the last press and stayed. They do not get this one too. */
    readonly tookLastPress: WeakSet<Element>,
  ) {
    // What the last press has closed may still be fading.
    this.#candidates = findCandidates(layer, origin).filter(
      ({ element, wasOpen }) =>
        wasOpen || !pathOf(element).some((each) => tookLastPress.has(each)),
    );
    this.#focus = this.#describeFocus();
    const around = layerAt(origin);
    if (around?.kind === 'menu') this.menu = around.container;
  }

  #describeFocus(): ObservedEscape['focus'] {
    const { layer, origin } = this;
    const { container, foreignPopups } = layer;
    const isInPopup =
      pathOf(origin).some(
        (box) =>
          !contains(box, container) &&
          !elementsBeneath(layer).includes(box) &&
          (native(box).matches(NATIVE_POPUP) || hasPopupOpen(box, layer)),
      ) ||
      (!contains(container, origin) &&
        foreignPopups?.isPopup(origin) &&
        !foreignPopups.isKept(origin));
    if (isInPopup) return 'popup';
    if (!native(origin).matches('[aria-expanded=false]')) return 'other';
    return isTextField(origin) ? 'collapsed-field' : 'collapsed-button';
  }

  /** Whether the key has done all that it can, so that there is nothing to wait for. */
  get isOver(): boolean {
    return this.#hasArrived && !this.#candidates.length;
  }

  /** Whether a picker is showing. Some close only as the key comes up. */
  get mayCloseOnKeyUp(): boolean {
    return this.#candidates.some(({ isPopup, wasOpen }) => isPopup && !wasOpen);
  }

  /**
   * Call it as the key bubbles to the menu, the root element and the
   * window. A menu keeps its key from the page's shortcuts. And under any layer,
   * neither the browser nor a listener on `document` may close another dialog.
   */
  bubbleTo(target: EventTarget): void {
    const { layer, event } = this;
    const wantsKey = target === this.menu || isOverForeignDialog(layer);
    if (wantsKey && !event.defaultPrevented && !this.#hasOpenPopup()) {
      event.preventDefault();
      event.stopPropagation();
      this.#isClaimed = true;
    }
    this.#hasArrived = this.#isClaimed || 'document' in target;
  }

  #hasOpenPopup(): boolean {
    const beneath = elementsBeneath(this.layer);
    return this.#candidates.some(
      ({ element }) =>
        !beneath.includes(element) &&
        (native(element).matches(`${NATIVE_POPUP},[open]:not(details)`) ||
          hasPopupOpen(element, this.layer)),
    );
  }

  /** The candidates that have closed or started to, and all that is in them. */
  get #leaving(): Element[] {
    const closed = this.#candidates.filter(({ hasClosed }) => hasClosed);
    return this.#candidates
      .filter(
        ({ element, isLeaving }) =>
          closed.some((popup) => contains(popup.element, element)) ||
          // A key press may start the transition of the focused element's ring.
          (element !== this.origin && isLeaving),
      )
      .map(({ element }) => element);
  }

  observe(): ObservedEscape {
    const { tookLastPress } = this;
    return {
      popupClosed: this.#candidates.some(({ hasClosed }) => hasClosed),
      popupIsLeaving: this.#leaving.some((each) => !tookLastPress.has(each)),
      defaultPrevented: this.event.defaultPrevented && !this.#isClaimed,
      propagationStopped: !this.#hasArrived,
      focus: this.#focus,
      focusTookLastPress: tookLastPress.has(this.origin),
    };
  }

  /** The elements that this press may have been for. */
  get takers(): Element[] {
    const fading = this.#candidates.filter(({ wasFading }) => wasFading);
    const mayBeForOrigin = this.#focus === 'popup' || !this.#hasArrived;
    return [
      ...this.#leaving,
      ...fading.map(({ element }) => element),
      ...(mayBeForOrigin ? [this.origin] : []),
    ];
  }
}
