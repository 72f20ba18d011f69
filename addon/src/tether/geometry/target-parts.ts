// The parts of a target that `targetModifier` selects.
import { endOf, X, Y, type Axis, type Rect } from './rect.ts';

// Tether's figures, which positions in existing apps depend on.
const VISIBLE_INSET = 2;
const SCROLLBAR = 15;
const MIN_HANDLE = 24;
const HANDLE_SHARE = 0.975;

export function visiblePart(target: Rect, view: Rect): Rect {
  const length = (axis: Axis): number =>
    Math.min(
      target[axis.size],
      view[axis.size],
      endOf(target, axis),
      view[axis.size] - target[axis.start],
    ) - VISIBLE_INSET;
  return {
    top: Math.max(target.top, 0),
    left: Math.max(target.left, 0),
    width: length(X),
    height: length(Y),
  };
}

/** An estimate of the vertical scrollbar's handle, which no browser reports. */
export function scrollHandle(
  box: Rect,
  scrollTop: number,
  scrollHeight: number,
  hasBottomBar: boolean,
): Rect {
  const track = box.height - (hasBottomBar ? SCROLLBAR : 0);
  const height = Math.max(
    MIN_HANDLE,
    (HANDLE_SHARE * track * track) / scrollHeight,
  );
  const progress = scrollTop / (scrollHeight - track) || 0;
  return {
    top: box.top + progress * (track - height),
    left: endOf(box, X) - SCROLLBAR,
    width: SCROLLBAR,
    height,
  };
}
