import type { Page } from './modality/page.ts';

export interface LayerOptions {
  modal: boolean;
  inPlace: boolean;
  onClose?: () => unknown;
  onClickOverlay?: () => unknown;
  closeOnEscape: boolean;
  closeOnOverlayClick: boolean;
  clickOutsideToClose: boolean;
  initialFocus?: unknown;
  returnFocus?: unknown;
}

/** An open dialog. */
export interface Layer {
  container: HTMLElement;
  /** In the page only if the dialog has one. So is `wrapper`. */
  overlay: HTMLElement;
  wrapper: HTMLElement;
  options: LayerOptions;
  /** Higher for a dialog that opened later. */
  order: number;
  /** What may have opened it, likeliest first. */
  openers: HTMLElement[];
  /** Only for a dialog that is modal or can be closed. */
  page?: Page;
}

/** The open dialogs of every app on the page, the top one first. */
export const stack: Layer[] = [];

export const topModal = (): Layer | undefined =>
  stack.find((layer) => layer.options.modal);

/** The layers that the user can reach: the top modal, and those above it. */
export function reachable(): Layer[] {
  const floor = topModal()?.order ?? 0;
  return stack.filter((layer) => layer.order >= floor);
}
