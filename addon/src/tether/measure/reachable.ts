// Measures how far beyond the window a popup can be, and still be scrolled to.
import { native } from '../../dom/native.ts';
import { scaleOf } from '../geometry/matrix.ts';
import {
  AXES,
  intersect,
  perAxis,
  union,
  Y,
  type Pair,
  type Rect,
} from '../geometry/rect.ts';
import type { Plan } from '../geometry/types.ts';
import { findBox, staysFixed } from './ancestry.ts';
import { rectCache } from './cache.ts';
import type { Space } from './space.ts';
import type { TargetSurvey } from './target.ts';
import { viewportOf, visibleRectOf } from './viewport.ts';

/** How far a person can still scroll on one axis. */
interface Travel {
  /** Back to where the content starts. */
  back: number;
  forward: number;
  /** Whether the content starts at the right or the bottom. */
  reversed: boolean;
}

const ENDLESS = 1e6;

const scrollsWithPage = ({ node, fixed, sticks }: TargetSurvey): boolean =>
  !!node && !fixed && !sticks;

const travelOf = rectCache.memo((element: Element): Pair<Travel | false> => {
  const { body, documentElement, scrollingElement } =
    native(element).ownerDocument;
  const isPage = element === documentElement;
  const scroller = native((isPage && scrollingElement) || element);
  // The page takes its direction from `body`, and its overflow too unless `html` has one.
  const css = getComputedStyle(isPage ? body : element);
  const own = getComputedStyle(element);
  const { overflowX, overflowY } = own.overflow === 'visible' ? css : own;

  return perAxis((axis) => {
    if (/hidden|clip/.test(axis === Y ? overflowY : overflowX)) return false;
    const back = Math.abs(
      axis === Y ? scroller.scrollTop : scroller.scrollLeft,
    );
    return axis === Y
      ? {
          back,
          forward: scroller.scrollHeight - scroller.clientHeight - back,
          reversed: !isPage && css.flexDirection === 'column-reverse',
        }
      : {
          back,
          forward: scroller.scrollWidth - scroller.clientWidth - back,
          reversed: css.direction === 'rtl',
        };
  });
});

/** The window, extended by every scroll that moves the target and so the popup. */
export function reachableRect(
  target: TargetSurvey,
  { win, position, container }: Space,
): Rect {
  const rect = union(viewportOf(win).inner, visibleRectOf(win));
  const page = win.document.documentElement;
  // The scroller around the popup grows to take in the popup's overflow.
  const ownScroller =
    findBox(container, 'container', (box) => box.scrolls)?.element ??
    (!staysFixed(position, container) && page);

  const extend = (scroller: Element, scale?: Pair): void => {
    for (const { start, size } of AXES) {
      const travel = travelOf(scroller)[start];
      if (!travel) continue;
      const factor = scale?.[start] ?? 1;
      const back = travel.back * factor;
      const forward =
        scroller === ownScroller ? ENDLESS : travel.forward * factor;
      rect[start] -= travel.reversed ? forward : back;
      rect[size] += back + forward;
    }
  };

  for (let box = target.container; box; box = box.container)
    if (box.scrolls) extend(box.element, scaleOf(box.matrix));
  if (scrollsWithPage(target)) extend(page);
  return rect;
}

/**
 * Whether a placed popup is too tall to be reached on any side of a target that is in
 * view, where a longer page would help. A fixed popup cannot lengthen it; an absolute one can.
 */
export const needsLongerPage = (
  { scene, rect }: Plan,
  target: TargetSurvey,
): boolean =>
  intersect(rect, scene.reachable).height < rect.height - 1 &&
  intersect(scene.target, scene.view).height >= 0 &&
  scrollsWithPage(target) &&
  !!travelOf(target.win.document.documentElement).top;
