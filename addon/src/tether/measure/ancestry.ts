import { native } from '../../dom/native.ts';
import { isInTopLayer } from '../../dom/top-layer.ts';
import { parentOf } from '../../dom/tree.ts';
import { isElement } from '../../input/values.ts';
import { IDENTITY, multiply, type Matrix } from '../geometry/matrix.ts';
import { X, Y, type Axis } from '../geometry/rect.ts';
import { styleCache } from './cache.ts';

/** What an element's styles mean for the things inside it. */
export interface Box {
  element: HTMLElement;
  /** The element's own members, which a form's fields may hide. */
  members: HTMLElement;
  parent?: Box;
  /** The next box along the chain of containing blocks. */
  container?: Box;
  /** What moves its content when something scrolls. */
  carrier: Carrier;
  /** Whether it or a containing block is sticky. */
  sticks: boolean;
  /** Whether it stays put when the page scrolls. */
  fixed: boolean;
  /** Whether it is the containing block of `fixed` descendants. */
  containsFixed: boolean;
  /** Whether it is the containing block of `absolute` descendants. */
  containsAbsolute: boolean;
  topLayer: boolean;
  clips: boolean;
  /** With `overflow: clip` on one axis, the other may stay open. */
  openAxis?: Axis;
  scrolls: boolean;
  /** A clip path or a mask applies even to fixed descendants. */
  masked: boolean;
  /** Its own transform and its ancestors', without zoom. */
  matrix: Matrix;
}

/** What a box moves with in a scroll: a scroller, a sticky element, the page, or the window if it is fixed. */
export type Carrier = Element | Document | Window;

const OPEN_AXES: Record<string, Axis> = {
  'clip visible': Y,
  'visible clip': X,
};

const isSet = (value: string | undefined): boolean =>
  !!value && value !== 'none';

export const windowOf = (node: Node): Window =>
  native(node).ownerDocument?.defaultView ?? window;

export function parentBox(element: Element): Box | undefined {
  if (!native(element).isConnected) return;
  let parent = parentOf(element);
  // A shadow root has no box.
  if (parent && !isElement(parent)) parent = parentOf(parent);
  if (isElement(parent)) return boxOf(parent);
}

/** The containing block for a `position`, searching from `box` upwards. */
export function containerFrom(
  box: Box | undefined,
  position: string,
): Box | undefined {
  if (position !== 'fixed' && position !== 'absolute') return box;
  while (
    box &&
    !(position === 'fixed' ? box.containsFixed : box.containsAbsolute)
  ) {
    box = box.topLayer ? undefined : box.parent;
  }
  return box;
}

export function carrierOf(
  element: Element,
  position: string,
  container?: Box,
): Carrier {
  if (position === 'sticky') return element;
  return (
    container?.carrier ??
    (position === 'fixed' ? windowOf(element) : native(element).ownerDocument)
  );
}

/** Whether something with this position and containing block stays put when the page scrolls. */
export const staysFixed = (position: string, container?: Box): boolean =>
  container?.fixed ?? position === 'fixed';

/** An element's own `rotate`, `scale` and `transform`. */
export function transformOf({
  rotate,
  scale,
  transform,
}: CSSStyleDeclaration): DOMMatrix {
  return new DOMMatrix(
    // A rotation about another axis has several words, and no flat equivalent.
    (/^\S+deg$/.test(rotate) ? `rotate(${rotate})` : '') +
      (isSet(scale) ? `scale(${scale.split(' ', 2).join()})` : '') +
      (isSet(transform) ? transform : ''),
  );
}

const TRANSFORMS = ['transform', 'translate', 'rotate', 'scale', 'perspective'];
const FILTERS = ['filter', 'backdrop-filter'];

/** Whether any of these properties is set, or announced by `will-change`. */
function usesAny(css: CSSStyleDeclaration, names: string[]): boolean {
  const { willChange } = css;
  return names.some(
    (name) => isSet(css.getPropertyValue(name)) || willChange.includes(name),
  );
}

export const boxOf: (element: HTMLElement) => Box = styleCache.memo(
  (element) => {
    const css = getComputedStyle(element);
    const { display, position, overflow } = css;
    const members = native(element);
    const { body, documentElement } = members.ownerDocument;
    const parent = parentBox(element);
    const topLayer = isInTopLayer(element);
    const outer = topLayer ? undefined : parent;
    const container = containerFrom(outer, position);

    const isBlock =
      display !== 'contents' &&
      (display !== 'inline' || members.localName === 'iframe');
    const isForeign = members.localName === 'foreignObject';
    const contained =
      isBlock &&
      (/paint|strict|content/.test(css.contain) ||
        css.contentVisibility === 'auto');
    const transformed = isBlock && usesAny(css, TRANSFORMS);
    const containsFixed =
      transformed ||
      contained ||
      isForeign ||
      css.transformStyle === 'preserve-3d' ||
      (isBlock && css.contain.includes('layout')) ||
      // A filter on the root, as dark-mode extensions set it, makes no containing block.
      (isBlock && element !== documentElement && usesAny(css, FILTERS));
    // The viewport takes over the overflow of the root, or else of the body.
    const isViewport =
      element === documentElement ||
      (element === body &&
        getComputedStyle(documentElement).overflow === 'visible');
    const overflows = isBlock && !isViewport && overflow !== 'visible';
    const matrix = outer?.matrix ?? IDENTITY;

    return {
      element,
      members,
      parent,
      container,
      carrier:
        overflows && !overflow.includes('clip')
          ? element
          : carrierOf(element, position, container),
      sticks: position === 'sticky' || !!container?.sticks,
      fixed: staysFixed(position, container),
      containsFixed,
      containsAbsolute:
        containsFixed || (position !== 'static' && display !== 'contents'),
      topLayer,
      clips: overflows || contained,
      openAxis: contained ? undefined : OPEN_AXES[overflow],
      scrolls: overflows && /auto|scroll/.test(overflow),
      masked: isSet(css.clipPath) || isSet(css.maskImage) || !!outer?.masked,
      matrix: isForeign
        ? // A `foreignObject` is always an SVG element.
          ((element as unknown as SVGGraphicsElement).getScreenCTM() ?? matrix)
        : transformed
          ? multiply(matrix, transformOf(css))
          : matrix,
    };
  },
);

export function findBox(
  box: Box | undefined,
  next: 'parent' | 'container',
  test: (box: Box) => unknown,
): Box | undefined {
  while (box && !test(box)) box = box[next];
  return box;
}
