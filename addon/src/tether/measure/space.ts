// The coordinates that an element's `top` and `left` are counted in.
import { native } from '../../dom/native.ts';
import { isInTopLayer } from '../../dom/top-layer.ts';
import { isElement, isNode } from '../../input/values.ts';
import { IDENTITY, zoomed, type Matrix } from '../geometry/matrix.ts';
import {
  add,
  intersect,
  sameSize,
  type Pair,
  type Rect,
} from '../geometry/rect.ts';
import {
  boxOf,
  carrierOf,
  containerFrom,
  parentBox,
  windowOf,
  type Box,
  type Carrier,
} from './ancestry.ts';
import { rectCache } from './cache.ts';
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
  topLayer = isInTopLayer(element),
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

/** The elements that the engine has put in the top layer. The app's own dialogs and popovers are not among them. */
export const enteredTopLayer = new WeakSet<Element>();

/** The space that the element has, or would have if the engine had not put it in the top layer. */
export const homeOf = (element: HTMLElement, position: string): Space =>
  spaceOf(element, position, enteredTopLayer.has(element) ? false : undefined);

/** Whether an ancestor would cut off any of this rect. */
export const isClipped = ({ parent, container }: Space, rect: Rect): boolean =>
  !!parent?.masked || !sameSize(rect, intersect(rect, clipOf(container)), 1);

/** A point in the viewport that moves as far as the carrier's content does in a scroll. */
export const carrierOrigin = rectCache.memo((carrier: Carrier): Pair => {
  if (isElement(carrier)) return originOf(boxOf(carrier));
  const win = isNode(carrier) && (carrier as Document).defaultView;
  return win ? add(ORIGIN, viewportOf(win).scroll, -1) : ORIGIN;
});

export const spaceOrigin = ({ container, carrier }: Space): Pair =>
  container ? originOf(container) : carrierOrigin(carrier);
