import { getContainingBlock } from '@floating-ui/utils/dom';
import type { Layer } from './stack.ts';
import { override } from './styles.ts';
import { pathOf, tabbablesIn } from './tree.ts';

/** A dialog with less than this in view has been put aside on purpose. */
const LEAST_IN_VIEW = 100;

/** The height, as `max-height` counts it, that would bring all of it in view. */
function heightToFit({ container, wrapper }: Layer): number | undefined {
  const style = getComputedStyle(container);
  const isFixed = style.position === 'fixed';
  // Many apps let the overlay do the scrolling.
  const scrolls = (element: Element) =>
    wrapper.contains(element) &&
    /auto|scroll/.test(getComputedStyle(element).overflowY);
  const block = isFixed && getContainingBlock(container);
  if (
    block
      ? scrolls(block)
      : !isFixed && pathOf(container).slice(1).some(scrolls)
  )
    return;

  const view = block
    ? block.getBoundingClientRect()
    : new DOMRect(0, 0, 0, document.documentElement.clientHeight);
  const { top, bottom, height } = container.getBoundingClientRect();
  // In mid-entrance, the position says nothing about where it will rest.
  const isMoving = container
    .getAnimations()
    .some((each) => each.playState === 'running');
  const room = isMoving
    ? view.height
    : Math.min(bottom, view.bottom) - Math.max(top, view.top);
  if (height <= room + 1 || room < Math.min(LEAST_IN_VIEW, view.height)) return;

  const scale = height / container.offsetHeight;
  return parseFloat(style.height) - (height - room) / scale;
}

/**
 * Lets a modal dialog scroll while part of it is out of view, since the page
 * cannot. CSS alone would also clip what hangs over the edge of one that fits.
 */
export function keepInView(layer: Layer, signal: AbortSignal): void {
  const { container } = layer;
  let cap: number | undefined;
  let uncap: (() => void) | undefined;
  let scrolled = 0;
  let frame = 0;

  const release = () => {
    if (uncap) scrolled = container.scrollTop;
    uncap?.();
    uncap = cap = undefined;
  };
  const check = () => {
    if (cap && parseFloat(getComputedStyle(container).height) > cap - 1) return;
    release();
    cap = heightToFit(layer);
    if (!cap) return;
    const undo = override(container, {
      'min-height': '0',
      'max-height': `${cap}px`,
      'overflow-y': 'auto',
    });
    // The keyboard has to be able to reach whatever scrolls.
    const { tabIndex } = container;
    if (!tabbablesIn(container).length) container.tabIndex = 0;
    container.scrollTop = scrolled;
    uncap = () => {
      undo();
      if (container.tabIndex > tabIndex) container.tabIndex = tabIndex;
    };
  };
  // Resizing an element from its own observer is reported as a loop.
  const checkSoon = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(check);
  };
  const restart = ({ target }: Event) => {
    if (target !== window && target !== container) return;
    release();
    check();
  };

  const observer = new ResizeObserver(checkSoon);
  observer.observe(container);
  addEventListener('resize', restart, { signal });
  for (const type of ['animationend', 'transitionend'])
    container.addEventListener(type, restart, { signal });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
    release();
  });
  check();
}
