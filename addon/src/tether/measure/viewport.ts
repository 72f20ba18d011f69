import type { Pair, Rect } from '../geometry/rect.ts';
import { rectCache } from './cache.ts';

export interface Viewport {
  scroll: Pair;
  /** With scrollbars. */
  outer: Rect;
  /** Without them. */
  inner: Rect;
  pixelRatio: number;
}

export const viewportOf = rectCache.memo((win: Window): Viewport => {
  const { clientWidth, clientHeight } =
    win.document.scrollingElement ?? win.document.documentElement;
  return {
    scroll: { top: win.scrollY, left: win.scrollX },
    outer: { top: 0, left: 0, width: win.innerWidth, height: win.innerHeight },
    inner: { top: 0, left: 0, width: clientWidth, height: clientHeight },
    pixelRatio: win.devicePixelRatio,
  };
});
