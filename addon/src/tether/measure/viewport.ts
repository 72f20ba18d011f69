import { intersect, type Pair, type Rect } from '../geometry/rect.ts';
import { rectCache } from './cache.ts';

export interface Viewport {
  scroll: Pair;
  /** With scrollbars. */
  outer: Rect;
  /** Without them. */
  inner: Rect;
  pixelRatio: number;
  /** The `iframe` that shows it, unless that belongs to another origin. */
  frame?: HTMLElement;
}

let webKit: boolean | undefined;

/** Only WebKit still supports this prefixed property. */
export const isWebKit = (): boolean =>
  (webKit ??= CSS.supports('-webkit-backdrop-filter', 'none'));

/** If more pixels than this are free beside the root element, the page is narrow, and they are not scrollbar gutters. */
const MAX_GUTTERS = 50;

export const viewportOf = rectCache.memo((win: Window): Viewport => {
  const { clientWidth, clientHeight } =
    win.document.scrollingElement ?? win.document.documentElement;
  return {
    scroll: { top: win.scrollY, left: win.scrollX },
    outer: { top: 0, left: 0, width: win.innerWidth, height: win.innerHeight },
    inner: { top: 0, left: 0, width: clientWidth, height: clientHeight },
    pixelRatio: win.devicePixelRatio,
    frame:
      win.parent && Object.getPrototypeOf(win.parent)
        ? ((win.frameElement as HTMLElement | null) ?? undefined)
        : undefined,
  };
});

/** What the person sees, given pinch zoom, the on-screen keyboard and scrollbar gutters. */
export const visibleRectOf = rectCache.memo((win: Window): Rect => {
  const { inner, scroll } = viewportOf(win);
  const visual = win.visualViewport;
  // WebKit already counts client rects from the visual viewport's corner.
  const offset = +!isWebKit();
  const view = visual
    ? {
        top: visual.offsetTop * offset,
        left: visual.offsetLeft * offset,
        width: visual.width,
        height: visual.height,
      }
    : inner;

  // Browsers disagree on whether a width counts a gutter, but the root element is inside it.
  const html = win.document.documentElement;
  const css = getComputedStyle(html);
  if (!css.scrollbarGutter?.includes('stable')) return view;
  const { left, width } = html.getBoundingClientRect();
  const margin = parseFloat(css.marginLeft);
  const room = width + margin + parseFloat(css.marginRight);
  if (room > inner.width + 1 || room < inner.width - MAX_GUTTERS) return view;
  const page = { ...view, left: left + scroll.left - margin, width: room };
  return view.width < room - 1 ? intersect(page, view) : page;
});
