// The coordinates that an element's `top` and `left` are counted in.
import { native } from '../../dom/native.ts';
import { IDENTITY, zoomed, type Matrix } from '../geometry/matrix.ts';
import { intersect, sameSize, type Pair, type Rect } from '../geometry/rect.ts';
import {
  carrierOf,
  containerFrom,
  isTopLayer,
  parentBox,
  windowOf,
  type Box,
  type Carrier,
} from './ancestry.ts';
import { clipOf, ORIGIN, originOf } from './measure.ts';
import { viewportOf } from './viewport.ts';

export interface Space {
  win: Window;
  position: string;
  parent?: Box;
  container?: Box;
  carrier: Carrier;
  /** From the element's pixels to the viewport's. */
  matrix: Matrix;
}

export function spaceOf(
  element: HTMLElement,
  position: string,
  topLayer = isTopLayer(element),
): Space {
  const parent = parentBox(element);
  const container = topLayer ? undefined : containerFrom(parent, position);
  return {
    win: windowOf(element),
    position,
    parent,
    container,
    carrier: carrierOf(element, position, container),
    matrix: zoomed(
      container?.matrix ?? IDENTITY,
      native(element).currentCSSZoom,
    ),
  };
}

/** The elements that were moved to the top layer to escape clipping. */
export const lifted = new WeakSet<Element>();

/** The space that the element has, or would have if it had not been lifted. */
export const homeOf = (element: HTMLElement, position: string): Space =>
  spaceOf(element, position, lifted.has(element) ? false : undefined);

/** Whether an ancestor would cut off any of this rect. */
export const isClipped = ({ parent, container }: Space, rect: Rect): boolean =>
  !!parent?.masked || !sameSize(rect, intersect(rect, clipOf(container)), 1);

export function spaceOrigin({ container, position, win }: Space): Pair {
  if (container) return originOf(container);
  if (position === 'fixed') return ORIGIN;
  const { top, left } = viewportOf(win).scroll;
  return { top: -top, left: -left };
}
