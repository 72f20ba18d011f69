import { native } from '../../dom/native.ts';
import { isElement } from '../../input/values.ts';
import {
  apply,
  boundsOf,
  IDENTITY,
  invert,
  multiply,
  scaleOf,
  transformRect,
  zoomed,
  type Matrix,
} from '../geometry/matrix.ts';
import {
  add,
  intersect,
  moveRect,
  sameSize,
  type Pair,
  type Rect,
  type Size,
} from '../geometry/rect.ts';
import type { VirtualTarget } from '../options/types.ts';
import { boxOf, transformOf, windowOf, type Box } from './ancestry.ts';
import { rectCache } from './cache.ts';
import { viewportOf } from './viewport.ts';

export const ORIGIN: Pair = { top: 0, left: 0 };

export const pixels = (value: string): number => parseFloat(value) || 0;

export function rectOf(target: VirtualTarget): Rect {
  const {
    top,
    left,
    width = 0,
    height = 0,
  } = native(target).getBoundingClientRect();
  if (
    width ||
    height ||
    !isElement(target) ||
    getComputedStyle(target).display !== 'contents'
  )
    return { top, left, width, height };
  // It has no box of its own, so its content is measured.
  const range = new Range();
  range.selectNodeContents(target);
  return rectOf(range);
}

const matrixOf = (box: Box): Matrix =>
  zoomed(box.matrix, box.members.currentCSSZoom);

/** Maps a rect in the box's own pixels to the viewport. */
function project(box: Box, inner: Rect): Rect {
  const element = box.members;
  const matrix = matrixOf(box);
  const rect = rectOf(box.element);
  const corner = boundsOf(matrix, {
    width: element.offsetWidth ?? element.clientWidth,
    height: element.offsetHeight ?? element.clientHeight,
  });
  return moveRect(moveRect(transformRect(matrix, inner), rect), corner, -1);
}

/** The box inside its borders and scrollbars. */
const clientRectOf = rectCache.memo((box: Box): Rect => {
  const { clientTop, clientLeft, clientWidth, clientHeight } = box.members;
  return project(box, {
    top: clientTop,
    left: clientLeft,
    width: clientWidth,
    height: clientHeight,
  });
});

/** Where `top: 0; left: 0` is for a containing block. */
export const originOf = rectCache.memo((box: Box): Pair => {
  const { clientTop, clientLeft, scrollTop, scrollLeft } = box.members;
  const scrolled = +box.clips;
  return project(box, {
    top: clientTop - scrollTop * scrolled,
    left: clientLeft - scrollLeft * scrolled,
    width: 0,
    height: 0,
  });
});

/** The element inside its borders, with its scrollbars. */
export const paddingRectOf = rectCache.memo((element: Element): Rect => {
  const css = getComputedStyle(element);
  // Nothing that is read here is special to HTML elements.
  const scale = scaleOf(matrixOf(boxOf(element as HTMLElement)));
  const top = pixels(css.borderTopWidth) * scale.top;
  const left = pixels(css.borderLeftWidth) * scale.left;
  const rect = moveRect(rectOf(element), { top, left });
  rect.height -= top + pixels(css.borderBottomWidth) * scale.top;
  rect.width -= left + pixels(css.borderRightWidth) * scale.left;
  return rect;
});

const EVERYWHERE: Rect = { top: -1e9, left: -1e9, width: 2e9, height: 2e9 };

/** The area in which the content of a containing block can be seen. */
export const clipOf = (box: Box | undefined): Rect =>
  box ? clipInside(box) : EVERYWHERE;

const clipInside = rectCache.memo((box: Box): Rect => {
  const outer = clipOf(box.container);
  if (!box.clips) return outer;
  const own = { ...clientRectOf(box) };
  if (box.openAxis)
    for (const key of [box.openAxis.start, box.openAxis.size])
      own[key] = EVERYWHERE[key];
  return intersect(outer, own);
});

/** The size as laid out, which the element's own transform or animation does not change. */
export function layoutSize(
  element: HTMLElement,
  rect: Rect,
  matrix: Matrix,
): Size {
  const scale = scaleOf(matrix);
  const exact = {
    width: rect.width / scale.left,
    height: rect.height / scale.top,
  };
  const { offsetWidth: width, offsetHeight: height } = native(element);
  const rounded = { width, height };
  return sameSize(exact, rounded, 1) ? exact : rounded;
}

/**
 * Where an element's top left corner would be without its own transforms. It is
 * worked out from the centre of `rect`, which is where they put the centre of its box. Under perspective it is NaN.
 */
export function layoutCorner(
  css: CSSStyleDeclaration,
  rect: Rect,
  { width, height }: Size,
  matrix: Matrix,
): Pair {
  const [left = 0, top = 0] = css.transformOrigin.split(' ').map(pixels);
  // Each is a length, a percentage, or a `calc()` of one of each.
  const [x, y] = css.translate?.match(/calc.*?\)|\S+/g) ?? [];
  const length = (value = '', whole: number): number =>
    (value.replace('- ', '-').match(/-?[\d.][\de.-]*%?/g) ?? []).reduce(
      (sum, term) =>
        sum + pixels(term) * (term.endsWith('%') ? whole / 100 : 1),
      0,
    );
  const centre = transformOf(css).transformPoint({
    x: width / 2 - left,
    y: height / 2 - top,
  });
  const fromCorner = apply(matrix, {
    top: centre.w === 1 ? centre.y + top + length(y, height) : NaN,
    left: centre.x + left + length(x, width),
  });
  const half = { top: rect.height / 2, left: rect.width / 2 };
  return add(add(rect, half), fromCorner, -1);
}

interface ViewportPlace {
  origin: Pair;
  matrix: Matrix;
}

/** Where a window's viewport is in that of the outermost window that can be reached. */
const placeOf: (win: Window) => ViewportPlace = rectCache.memo((win) => {
  const element = viewportOf(win).frame;
  if (!element) return { origin: ORIGIN, matrix: IDENTITY };
  const box = boxOf(element);
  const css = getComputedStyle(element);
  const outer = placeOf(windowOf(element));
  const content = {
    top: element.clientTop + pixels(css.paddingTop),
    left: element.clientLeft + pixels(css.paddingLeft),
    width: 0,
    height: 0,
  };
  return {
    origin: outOf(outer, project(box, content)),
    matrix: multiply(outer.matrix, matrixOf(box)),
  };
});

const outOf = ({ origin, matrix }: ViewportPlace, rect: Rect): Rect =>
  moveRect(transformRect(matrix, rect), origin);

/** Converts a rect from one window's viewport to another's. */
export function between(rect: Rect, from: Window, to: Window): Rect {
  if (from === to) return rect;
  const { origin, matrix } = placeOf(to);
  return transformRect(
    invert(matrix),
    moveRect(outOf(placeOf(from), rect), origin, -1),
  );
}
