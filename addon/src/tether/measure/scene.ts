// Measures what the geometry needs: the target, the viewport and the bounds.
import { isElement } from '../../input/values.ts';
import { boundsOf, scaleOf } from '../geometry/matrix.ts';
import { moveRect, type Rect, type Size } from '../geometry/rect.ts';
import { scrollHandle, visiblePart } from '../geometry/target-parts.ts';
import type { Scene } from '../geometry/types.ts';
import type { Bounds } from '../options/constraints.ts';
import type { Settings } from '../options/settings.ts';
import { windowOf } from './ancestry.ts';
import { between, paddingRectOf } from './measure.ts';
import type { Site } from './site.ts';
import type { TargetSurvey } from './target.ts';
import { viewportOf } from './viewport.ts';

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
      const { scrollTop, scrollHeight, scrollWidth, clientWidth } =
        (isPage && scrollingElement) || target;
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

export const boundsFor = (
  { constraints }: Settings,
  survey: TargetSurvey,
  win: Window,
): Rect[] => constraints.map(({ to }) => boundsRect(to, survey, win));

export function sceneOf(
  settings: Settings,
  survey: TargetSurvey,
  targetRect: Rect,
  { win, matrix }: Site,
  size: Size,
): Scene {
  return {
    target: targetPart(settings, survey, targetRect, win),
    size: boundsOf(matrix, size),
    view: viewportOf(win).inner,
    bounds: boundsFor(settings, survey, win),
    scale: scaleOf(matrix),
    rtl: survey.rtl,
  };
}
