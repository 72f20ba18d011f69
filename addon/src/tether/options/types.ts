import type { ElementLike } from '../../input/elements.ts';
import type { Pair, Rect, Side } from '../geometry/rect.ts';

/** Anything with a box, such as a pointer position or a text range. */
export interface VirtualTarget {
  getBoundingClientRect(): Rect;
  /** Its lines, for `inline`. */
  getClientRects?(): Iterable<Rect>;
  /** An element that it scrolls and is clipped with. */
  contextElement?: Element;
}

export type Target = ElementLike | VirtualTarget;

export type Placement = Side | `${Side}-${'start' | 'end'}`;
export type HorizontalPosition =
  'auto' | 'auto-left' | 'auto-right' | 'left' | 'right' | 'center';
export type VerticalPosition = 'auto' | 'above' | 'below';

export interface Constraint {
  /** The bounds: `'window'`, `'scrollParent'`, an element, or page coordinates `[x1, y1, x2, y2]`. */
  to: ElementLike | Document | Window | readonly number[];
  /** What may flip: `none`, `together`, `element`, `target` or `both`. One word, or `'vertical horizontal'`. */
  attachment?: string;
  /** The sides at which the element stops: `true` for all, an array, or a comma list. */
  pin?: boolean | string | readonly string[];
  /** Replaces the `out-of-bounds` class for this constraint. */
  outOfBoundsClass?: string;
  /** Replaces the `pinned` class for this constraint. */
  pinnedClass?: string;
}

export interface CalculatePositionOptions {
  horizontalPosition: HorizontalPosition;
  verticalPosition: VerticalPosition;
  previousHorizontalPosition?: HorizontalPosition;
  previousVerticalPosition?: VerticalPosition;
  matchTriggerWidth: boolean;
  renderInPlace: boolean;
}

export interface CalculatedPosition {
  horizontalPosition?: HorizontalPosition;
  verticalPosition?: VerticalPosition;
  /** Styles for the absolutely positioned content. Numbers are pixels. */
  style: {
    top?: number;
    left?: number;
    right?: number;
    width?: number;
    height?: number;
  } & Record<string, number | string | undefined>;
}

export type CalculatePosition = (
  trigger: Element,
  content: HTMLElement,
  destination: HTMLElement,
  options: CalculatePositionOptions,
) => CalculatedPosition;

/** The options that the class, the modifier and the components share. */
export interface PositionOptions {
  /** The element's point that is attached: `'vertical horizontal'`, from `top middle bottom` and `left center right`. */
  attachment?: string;
  /** The target's point that it is attached to. `auto`, the default on each axis, mirrors `attachment`. */
  targetAttachment?: string;
  /** Moves the element's point: `'vertical horizontal'` in px or %. `'14px 0'` moves the element up. */
  offset?: string | number;
  /** Moves the target's point: `'vertical horizontal'` in px or %. */
  targetOffset?: string | number;
  /** Attaches to the target's `visible` part, or to its `scroll-handle`. */
  targetModifier?: 'visible' | 'scroll-handle';
  /** Bounds to flip and pin at, applied in order. With `placement`, their `to` narrows the room. */
  constraints?: readonly Constraint[];
  /** Moves the result down and right. A function gets the page position and returns the new one. */
  shift?: string | number | Partial<Pair> | ((position: Pair) => Pair);
  /** A side of the target, optionally with `-start` or `-end`. It flips and slides to stay in view. `auto` takes the side with the most room. */
  placement?: Placement | 'auto';
  /** Where a `placement` goes when it does not fit: `true` for the opposite side, `false` to stay, or placements to try in order. */
  flip?: boolean | string | readonly Placement[];
  /** `false` stops a `placement` from sliding along the target's side to stay in view. */
  slide?: boolean;
  /** What a `placement` stays inside: the `window`, or also every `clipping` ancestor of the target. */
  boundary?: 'window' | 'clipping';
  /** Pixels kept clear of the boundary when flipping, sliding and fitting. */
  padding?: number | string;
  /** For a target that wraps: attaches to its first line when above, and its last when below. */
  inline?: boolean;
  /** Keeps `--tether-arrow-x` and `--tether-arrow-y` this many pixels from the element's corners. */
  arrowPadding?: number | string;
  /** `frame` measures the target on every frame, for one that moves unannounced, such as a point on a map. */
  follow?: 'auto' | 'frame';
  /** Pixels between the element and the target, on whichever side the element is. */
  gap?: number | string;
  /** Makes the element as wide as the target. */
  matchTriggerWidth?: boolean;
  /** Caps the element's height to the room available, and lets it scroll. */
  fitHeight?: boolean;
  /** Caps the element's width to the room available, and lets it wrap or scroll. */
  fitWidth?: boolean;
  /** Hides the element while the target is clipped out of view, hidden or removed. */
  hideWhenDetached?: boolean;
  /** The element's CSS `position`. */
  strategy?: 'absolute' | 'fixed';
  /** Lines a dropdown up with its trigger. `auto` prefers the left edges, `auto-right` the right. */
  horizontalPosition?: HorizontalPosition;
  /** Puts a dropdown `above` or `below` its trigger. `auto` prefers below. */
  verticalPosition?: VerticalPosition;
  /** Your own positioning, with ember-basic-dropdown's signature. */
  calculatePosition?: CalculatePosition;
  /** Switches for how the position is written. */
  optimizations?: {
    /** `true` writes the position as a `transform`, in place of your own, rather than as `top` and `left`. */
    gpu?: boolean;
    /** `false` never uses `position: fixed` unless `strategy` asks for it. */
    allowPositionFixed?: boolean;
    /** `false` stops the browser from carrying the element with a CSS anchor. */
    moveElement?: boolean;
  };
}

/** What a tooltip, a popover or a menu asks for where the app does not. */
export interface PopupDefaults extends PositionOptions {
  /**
   * When no side has room, a placement slides over its target, and scrolls only if it is
   * taller than the window. `fitHeight`, and `false` for `flip` or `slide`, turn this off.
   */
  overlap?: boolean;
}

/** The options for the classes that a tether sets. */
export interface ClassOptions {
  /** What each class starts with. */
  classPrefix?: string;
  /** Renames a class, or drops it with `false`: `{ enabled: 'is-on', abutted: false }`. */
  classes?: Record<string, string | false>;
  /** `false` keeps the classes off the target. */
  addTargetClasses?: boolean;
  /** Replaces the `pinned` class for every constraint. */
  pinnedClass?: string;
  /** Replaces the `out-of-bounds` class for every constraint. */
  outOfBoundsClass?: string;
}

export interface TetherOptions extends PositionOptions, ClassOptions {
  /** The element to position. */
  element: ElementLike;
  /** What to attach it to. It may also be `'viewport'` or `'scroll-handle'`. */
  target: Target;
  /** `false` waits for `enable()`. */
  enabled?: boolean;
  /** Where the element is appended, `document.body` by default. `false` leaves it where it is. */
  bodyElement?: ElementLike | false;
}
