import type { ElementLike } from '../input/elements.ts';
import type { TextLike } from './text.ts';

type ClassNames = string | readonly string[];

/** The arguments that `<Modal>` and `<ModalDialog>` share. */
export interface DialogArgs {
  /** Called, with no arguments, to ask for closing. Your `{{#if}}` decides. */
  onClose?: () => unknown;
  /** Called in place of `onClose` for a click on the overlay. */
  onClickOverlay?: () => unknown;
  /** `false` stops Escape from closing the dialog. */
  closeOnEscape?: boolean;
  /** `false` stops a click on the overlay from closing the dialog. */
  closeOnOverlayClick?: boolean;
  /** Closes on a click outside the container, for a dialog without an overlay. */
  clickOutsideToClose?: boolean;

  /** Whether the dialog takes focus, makes the page inert and locks its scrolling. By default it does when it has an overlay and is not in place. One that is tethered to an element does only if the overlay is translucent. */
  modal?: boolean;
  /** What a modal dialog focuses: an element or a selector, or `false` for the dialog itself. By default `[autofocus]`, else the first tabbable element. */
  initialFocus?: ElementLike | false | null;
  /** What is focused after closing: an element or a selector, or `false` for nothing. By default the opener. */
  returnFocus?: ElementLike | false | null;

  /** `false` leaves out the overlay. */
  hasOverlay?: boolean;
  /** Gives the overlay the class `translucent`. With `styles.css`, the overlay of a `<Modal>` is dimmed unless this is `false`. */
  translucentOverlay?: boolean;
  /** Whether the overlay is the container's `parent` (the default) or its `sibling`. Tethered, it is always a sibling. */
  overlayPosition?: 'parent' | 'sibling';
  /** Renders the container where it is written, with no wrapper or overlay. */
  renderInPlace?: boolean;
  /** The id of another root for this dialog. */
  destinationElementId?: string | null;
  /** Sets `data-state` to `opening`, `open` and `closing`, for CSS to animate. With `styles.css`, a `<Modal>` does that unless this is `false`. */
  animatable?: boolean;

  /** Extra classes for the container. */
  containerClass?: string;
  /** Extra classes for the overlay. */
  overlayClass?: string;
  /** Extra classes for the wrapper. */
  wrapperClass?: string;
  /** More classes for the container, as a string or an array. */
  containerClassNames?: ClassNames;
  /** More classes for the overlay, as a string or an array. */
  overlayClassNames?: ClassNames;
  /** More classes for the wrapper, as a string or an array. */
  wrapperClassNames?: ClassNames;

  /** The container's `class`, in curly form. */
  class?: string;
  /** The container's `id`, in curly form. */
  id?: string;
  /** The container's `role`, in curly form. */
  role?: string;
  /** The container's `aria-label`, in curly form. */
  'aria-label'?: string;
  /** The container's `aria-labelledby`, in curly form. */
  'aria-labelledby'?: string;
  /** The container's `aria-describedby`, in curly form. */
  'aria-describedby'?: string;
}

/** An edge of the window. `start` and `end` follow the direction of the text. */
export type ModalSide = 'start' | 'end' | 'left' | 'right' | 'top' | 'bottom';

export interface ModalArgs extends DialogArgs {
  /** Makes it a drawer or a sheet along this edge of the window, and sets `data-side`. The look comes from `styles.css`. */
  side?: ModalSide | false | null;
  /** Adds a close button with this name, which calls `onClose`. Without `onClose` there is no button. */
  closeLabel?: TextLike | false | null;
}

export interface ModalSignature {
  /** The container. */
  Element: HTMLDivElement;
  Args: ModalArgs;
  Blocks: { default: [] };
}

/** How a dialog is positioned, as far as its markup and modality depend on it. */
export interface Positioning {
  /** The last word of its `target-attachment` classes. */
  side: string;
  tetheredTo?: 'viewport' | 'element';
  containerClasses?: string[];
}
