import { native } from '../../dom/native.ts';
import { isInTopLayer } from '../../dom/top-layer.ts';
import { isElement } from '../../input/values.ts';
import { intersect, type Rect } from '../geometry/rect.ts';
import type { Settings } from '../options/settings.ts';
import type { VirtualTarget } from '../options/types.ts';
import {
  boxOf,
  carrierOf,
  containerFrom,
  findBox,
  parentBox,
  staysFixed,
  windowOf,
  type Box,
  type Carrier,
} from './ancestry.ts';
import { between, clipOf } from './measure.ts';
import { viewportOf } from './viewport.ts';

/** What is known about a target until styles change. */
export interface TargetSurvey {
  /** The target, or the element that a virtual target belongs to. */
  node?: Element;
  win: Window;
  parent?: Box;
  container?: Box;
  scroller?: Element;
  /** The fullscreen element, modal dialog or popover that it is in. */
  topLayerElement?: Element;
  carrier: Carrier;
  sticks?: boolean;
  /** Whether it stays put when the page scrolls. */
  fixed?: boolean;
  rtl: boolean;
}

function nodeOf(target: VirtualTarget): Element | undefined {
  if (isElement(target)) return target;
  const node =
    target.contextElement ?? (target as Partial<Range>).commonAncestorContainer;
  return isElement(node) ? node : (node?.parentElement ?? undefined);
}

export function surveyTarget({
  target,
  element,
  targetModifier,
}: Settings): TargetSurvey {
  const node = nodeOf(target);
  const css = getComputedStyle(node ?? element);
  const win = windowOf(node ?? element);
  const rtl = css.direction === 'rtl';
  if (!node) return { win, rtl, carrier: win };

  const { position } = css;
  const parent = node === target ? parentBox(node) : boxOf(node as HTMLElement);
  const outOfFlow =
    node === target && (position === 'fixed' || position === 'absolute');
  const escapesAncestors = outOfFlow && isInTopLayer(node);
  const container = !outOfFlow
    ? parent
    : escapesAncestors
      ? undefined
      : containerFrom(parent, position);
  const isViewport = targetModifier && node === win.document.body;
  return {
    node,
    win,
    rtl,
    parent,
    container,
    scroller: findBox(container, 'container', (box) => box.scrolls)?.element,
    topLayerElement: escapesAncestors
      ? node
      : findBox(parent, 'parent', (box) => box.topLayer)?.element,
    sticks: position === 'sticky' || container?.sticks,
    fixed: !!isViewport || staysFixed(position, container),
    carrier: isViewport ? win : carrierOf(node, position, container),
  };
}

/** A target may be a point, so an empty rect alone does not mean that it is hidden. */
export function isRendered(
  { target, targetModifier }: Settings,
  { win }: TargetSurvey,
  { top, left, width, height }: Rect,
): boolean {
  if (targetModifier && target === win.document.body) return true;
  if (!isFinite(top + left + width + height)) return false;
  return (
    !!(width || height) ||
    native(target as Partial<Element>).getClientRects?.().length !== 0
  );
}

/** Whether any of the rect shows through its scrollers, its window and the frames around it. */
export function isInView(rect: Rect, win: Window, container?: Box): boolean {
  const shown = intersect(
    intersect(rect, clipOf(container)),
    viewportOf(win).inner,
  );
  if (rect.width ? shown.width <= 0 : shown.width < 0) return false;
  if (rect.height ? shown.height <= 0 : shown.height < 0) return false;
  const { frame } = viewportOf(win);
  return (
    !frame ||
    isInView(
      between(shown, win, windowOf(frame)),
      windowOf(frame),
      parentBox(frame),
    )
  );
}

/** A detached popup stays visible as far as CSS is concerned, so that it keeps the focus. */
const isDetached = ({ members }: Box): boolean =>
  members.hasAttribute('data-detached');

export const isSeen = (
  { node, win, parent, container }: TargetSurvey,
  rect: Rect,
): boolean =>
  (node && native(node))?.checkVisibility?.({ visibilityProperty: true }) !==
    false &&
  isInView(rect, win, container) &&
  !findBox(parent, 'parent', isDetached);
