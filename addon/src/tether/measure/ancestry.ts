import {
  getFrameElement,
  getParentNode,
  isContainingBlock,
  isTopLayer,
} from '@floating-ui/utils/dom';
import { isElement } from '../../input/values.ts';
import { IDENTITY, multiply, type Matrix } from '../geometry/matrix.ts';
import { styleCache } from './cache.ts';

/** What an element's styles mean for the things inside it. */
export interface Box {
  element: HTMLElement;
  parent?: Box;
  /** The next box along the chain of containing blocks. */
  container?: Box;
  /** What moves its content when something scrolls. */
  carrier: Carrier;
  /** Whether it or a containing block is sticky. */
  sticks: boolean;
  /** Whether it stays put when the page scrolls. */
  fixed: boolean;
  holdsFixed: boolean;
  holdsAbsolute: boolean;
  topLayer: boolean;
  clips: boolean;
  scrolls: boolean;
  /** A clip path or a mask applies even to fixed descendants. */
  masked: boolean;
  /** Its own transform and its ancestors', without zoom. */
  matrix: Matrix;
  /** The documents and shadow roots in which a change can move it. */
  roots: Node[];
}

/** A scroller, a sticky element, the page, or the window for what is fixed. */
export type Carrier = Element | Document | Window;

export const isSet = (value: string | undefined): boolean =>
  !!value && value !== 'none';

export const windowOf = (node: Node): Window =>
  node.ownerDocument?.defaultView ?? window;

export function parentBox(element: Element): Box | undefined {
  const parent = element.isConnected && getParentNode(element);
  if (parent !== element && isElement(parent)) return boxOf(parent);
}

/** The containing block for a `position`, searching from `box` upwards. */
export function containerFrom(
  box: Box | undefined,
  position: string,
): Box | undefined {
  if (position !== 'fixed' && position !== 'absolute') return box;
  while (box && !(position === 'fixed' ? box.holdsFixed : box.holdsAbsolute)) {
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
    (position === 'fixed' ? windowOf(element) : element.ownerDocument)
  );
}

/** Whether something with this position and containing block stays put when the page scrolls. */
export const staysFixed = (position: string, container?: Box): boolean =>
  container?.fixed ?? position === 'fixed';

export function rootsOf(element: Element, parent = parentBox(element)): Node[] {
  const frame = !parent && getFrameElement(windowOf(element));
  const outer = parent?.roots ?? (frame ? rootsOf(frame) : []);
  const root = element.isConnected
    ? element.getRootNode()
    : element.ownerDocument;
  return outer.includes(root) ? outer : [...outer, root];
}

function transformOf({
  rotate,
  scale,
  transform,
}: CSSStyleDeclaration): Matrix {
  return new DOMMatrix(
    // A rotation about another axis has several words, and no flat equivalent.
    (/^\S+deg$/.test(rotate) ? `rotate(${rotate})` : '') +
      (isSet(scale) ? `scale(${scale.split(' ', 2).join()})` : '') +
      (isSet(transform) ? transform : ''),
  );
}

export const boxOf: (element: HTMLElement) => Box = styleCache.memo(
  (element) => {
    const css = getComputedStyle(element);
    const { display, position, overflow } = css;
    const { body, documentElement } = element.ownerDocument;
    const parent = parentBox(element);
    const topLayer = isTopLayer(element);
    const outer = topLayer ? undefined : parent;
    const container = containerFrom(outer, position);

    const isBlock =
      display !== 'contents' &&
      (display !== 'inline' || element.localName === 'iframe');
    const isForeign = element.localName === 'foreignObject';
    const contained =
      isBlock &&
      (/paint|strict|content/.test(css.contain) ||
        css.contentVisibility === 'auto');
    const transformed = isBlock && isContainingBlock(css);
    const holdsFixed =
      transformed ||
      contained ||
      isForeign ||
      css.transformStyle === 'preserve-3d';
    // The viewport takes over the overflow of the root, or else of the body.
    const isViewport =
      element === documentElement ||
      (element === body &&
        getComputedStyle(documentElement).overflow === 'visible');
    const overflows = isBlock && !isViewport && overflow !== 'visible';
    const matrix = outer?.matrix ?? IDENTITY;

    return {
      element,
      parent,
      container,
      carrier:
        overflows && !overflow.includes('clip')
          ? element
          : carrierOf(element, position, container),
      sticks: position === 'sticky' || !!container?.sticks,
      fixed: staysFixed(position, container),
      holdsFixed,
      holdsAbsolute:
        holdsFixed || (position !== 'static' && display !== 'contents'),
      topLayer,
      clips: overflows || contained,
      scrolls: overflows && /auto|scroll/.test(overflow),
      masked: isSet(css.clipPath) || isSet(css.maskImage) || !!outer?.masked,
      matrix: isForeign
        ? // Only an SVG element has that name.
          ((element as unknown as SVGGraphicsElement).getScreenCTM() ?? matrix)
        : transformed
          ? multiply(matrix, transformOf(css))
          : matrix,
      roots: rootsOf(element, parent),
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
