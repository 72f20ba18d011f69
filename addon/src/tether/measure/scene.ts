// Measures what the geometry needs: the target, the viewport and the bounds.
import { native } from '../../dom/native.ts';
import { isElement } from '../../input/values.ts';
import { boundsOf, scaleOf } from '../geometry/matrix.ts';
import { intersect, moveRect, union, type Rect } from '../geometry/rect.ts';
import { scrollHandle, visiblePart } from '../geometry/target-parts.ts';
import type { Scene, Sizes } from '../geometry/types.ts';
import type { Bounds } from '../options/constraints.ts';
import type { Settings } from '../options/settings.ts';
import type { VirtualTarget } from '../options/types.ts';
import { windowOf } from './ancestry.ts';
import { between, clipOf, paddingRectOf } from './measure.ts';
import { reachableRect } from './reachable.ts';
import type { Space } from './space.ts';
import type { TargetSurvey } from './target.ts';
import { viewportOf, visibleRectOf } from './viewport.ts';

/** Applies `targetModifier`, and converts the result to the viewport of `win`. */
export function targetPart(
  { target, targetModifier }: Settings,
  survey: TargetSurvey,
  rect: Rect,
  win: Window,
): Rect {
  if (targetModifier) {
    const { outer } = viewportOf(survey.win);
    const { body, scrollingElement } = survey.win.document;
    const isPage = target === body;
    if (targetModifier === 'visible') {
      rect = isPage ? outer : visiblePart(rect, outer);
    } else if (isElement(target)) {
      const { scrollTop, scrollHeight, scrollWidth, clientWidth } = native(
        (isPage && scrollingElement) || target,
      );
      rect = scrollHandle(
        isPage ? outer : paddingRectOf(target),
        scrollTop,
        scrollHeight,
        !isPage || scrollWidth > clientWidth,
      );
    }
  }
  return between(rect, survey.win, win);
}

function boundsRect(to: Bounds, { scroller }: TargetSurvey, win: Window): Rect {
  const bounds = to === 'scrollparent' ? (scroller ?? 'window') : to;
  if (bounds === 'window') return viewportOf(win).outer;
  if (isElement(bounds))
    return between(paddingRectOf(bounds), windowOf(bounds), win);
  // Only page coordinates are left.
  return moveRect(bounds as Rect, viewportOf(win).scroll, -1);
}

export function boundsFor(
  { constraints, clipping }: Settings,
  survey: TargetSurvey,
  win: Window,
): Rect[] {
  const bounds = constraints.map(({ to }) => boundsRect(to, survey, win));
  if (clipping) {
    // A target in a frame is clipped by the frame as well.
    const clip = intersect(
      clipOf(survey.container),
      viewportOf(survey.win).inner,
    );
    bounds.push(between(clip, survey.win, win));
  }
  return bounds;
}

/** The first and last lines of a target. Nested elements split a line into several rects. */
function linesOf(target: VirtualTarget): Rect[] | undefined {
  const rects = [...(native(target).getClientRects?.() ?? [])].filter(
    ({ width }) => width,
  );
  const lineAround = ({ top, height }: Rect): Rect =>
    rects
      .filter(
        (rect) =>
          Math.abs(rect.top + rect.height / 2 - top - height / 2) <= height / 2,
      )
      .reduce(union);
  if (rects.length > 1) return [rects[0]!, rects.at(-1)!].map(lineAround);
}

export function sceneOf(
  settings: Settings,
  survey: TargetSurvey,
  targetRect: Rect,
  home: Space,
  { size, min }: Sizes,
): Scene {
  const { win, matrix } = home;
  const view = visibleRectOf(win);
  return {
    target: targetPart(settings, survey, targetRect, win),
    lines: settings.inline
      ? linesOf(settings.target)?.map((line) => between(line, survey.win, win))
      : undefined,
    size: boundsOf(matrix, size),
    min: boundsOf(matrix, min),
    view,
    reachable: settings.auto ? reachableRect(survey, home) : view,
    bounds: boundsFor(settings, survey, win),
    scale: scaleOf(matrix),
    rtl: survey.rtl,
  };
}
