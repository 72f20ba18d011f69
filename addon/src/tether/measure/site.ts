// The coordinates that an element's `top` and `left` are counted in.
import { isTopLayer } from '@floating-ui/utils/dom';
import { IDENTITY, zoomed, type Matrix } from '../geometry/matrix.ts';
import { intersect, sameSize, type Pair, type Rect } from '../geometry/rect.ts';
import {
  carrierOf,
  containerFrom,
  parentBox,
  windowOf,
  type Box,
  type Carrier,
} from './ancestry.ts';
import { clipOf, ORIGIN, originOf } from './measure.ts';
import { viewportOf } from './viewport.ts';

export interface Site {
  win: Window;
  position: string;
  parent?: Box;
  container?: Box;
  carrier: Carrier;
  /** From the element's pixels to the viewport's. */
  matrix: Matrix;
}

export function siteOf(
  element: HTMLElement,
  position: string,
  topLayer = isTopLayer(element),
): Site {
  const parent = parentBox(element);
  const container = topLayer ? undefined : containerFrom(parent, position);
  return {
    win: windowOf(element),
    position,
    parent,
    container,
    carrier: carrierOf(element, position, container),
    matrix: zoomed(container?.matrix ?? IDENTITY, element.currentCSSZoom),
  };
}

/** The elements that were moved to the top layer to escape clipping. */
export const lifted = new WeakSet<Element>();

/** The site that the element has, or would have if it had not been lifted. */
export const homeOf = (element: HTMLElement, position: string): Site =>
  siteOf(element, position, lifted.has(element) ? false : undefined);

/** Whether an ancestor would cut off any of this rect. */
export const isClipped = ({ parent, container }: Site, rect: Rect): boolean =>
  !!parent?.masked || !sameSize(rect, intersect(rect, clipOf(container)), 1);

export function siteOrigin({ container, position, win }: Site): Pair {
  if (container) return originOf(container);
  if (position === 'fixed') return ORIGIN;
  const { top, left } = viewportOf(win).scroll;
  return { top: -top, left: -left };
}
