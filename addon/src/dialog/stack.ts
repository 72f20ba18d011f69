import type { Page } from './modality/page.ts';

export interface LayerOptions {
  modal: boolean;
  inPlace: boolean;
  onClose?: () => unknown;
  onClickOverlay?: () => unknown;
  closeOnEscape: boolean;
  closeOnOverlayClick: boolean;
  clickOutsideToClose: boolean;
  /** What toggles it. A click on that is not an outside click. */
  trigger?: Element;
  initialFocus?: unknown;
  returnFocus?: unknown;
}

/** What a component knows of its layer before there is an element. */
export interface Opening {
  /** Higher for one that opened later. */
  order: number;
  /** What may have opened it, likeliest first. */
  openers: HTMLElement[];
  /** Only a dialog has these, and they are in the page only if it shows them. */
  wrapper?: HTMLElement;
  overlay?: HTMLElement;
  /** Runs something that may reject an argument, and reports that. */
  attempt: <Value>(read: () => Value) => Value | undefined;
  /** The owner of the component, which says what app it is in. */
  owner?: object;
  /** What tells the page around it from other libraries' popups. */
  page?: Page;
}

/** An open dialog or popup. */
export interface Layer extends Opening {
  container: HTMLElement;
  options: LayerOptions;
  /** For the top modal, what stays usable outside it. These may nest, or be hidden. */
  guests?: Element[];
  /** The native modals and fullscreen elements that it opened over, and inert ancestors. */
  beneath?: Element[];
}

/** The open layers of every app on the page, the top one first. */
export const stack: Layer[] = [];

export const topModal = (): Layer | undefined =>
  stack.find((layer) => layer.options.modal);

/** The layers that the user can reach: the top modal, and those above it. */
export function reachable(): Layer[] {
  const floor = topModal()?.order ?? 0;
  return stack.filter((layer) => layer.order >= floor);
}
