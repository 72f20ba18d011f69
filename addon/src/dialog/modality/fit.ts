import { inPhase } from '../../phases.ts';
import { reposition } from '../../dom/tethered.ts';
import type { Layer } from '../../layers/layer.ts';
import { hold } from '../../dom/patch.ts';
import { pathOf } from '../../dom/tree.ts';
import { CONTROL } from '../../dom/controls.ts';
import { isInTopLayer } from '../../dom/top-layer.ts';
import { adoptRules } from './rules.ts';

/** A dialog with less than this in view has been put aside on purpose. */
const LEAST_IN_VIEW = 100;

type Caps = [size: 'height' | 'width', pixels: number][];

function transformedAncestorOf(element: Element): Element | undefined {
  for (const box of pathOf(element)) {
    if (isInTopLayer(box)) return;
    if (box !== element && getComputedStyle(box).transform !== 'none')
      return box;
  }
}

/** The sizes, as `max-height` and `max-width` count them, that take off what is out of view, `times` over. */
function capsFor({ container, wrapper }: Layer, times = 1): Caps {
  const style = getComputedStyle(container);
  const isFixed = style.position === 'fixed';
  // Many apps let the overlay do the scrolling.
  const scrolls = (element: Element) =>
    !!wrapper?.contains(element) &&
    /auto|scroll/.test(getComputedStyle(element).overflowY);
  // An ancestor with a transform or a filter takes the window's place. Safari
  // does not report it.
  const block =
    isFixed && (container.offsetParent ?? transformedAncestorOf(container));
  if (
    block
      ? scrolls(block)
      : !isFixed && pathOf(container).slice(1).some(scrolls)
  )
    return [];

  const { clientHeight } = document.documentElement;
  const view = block
    ? block.getBoundingClientRect()
    : new DOMRect(0, 0, innerWidth, clientHeight);
  const { top, bottom, height, width } = container.getBoundingClientRect();
  // In mid-entrance, the position says nothing about where it will rest.
  const isMoving = container
    .getAnimations()
    .some((each) => each.playState === 'running');
  const room = isMoving
    ? view.height
    : Math.min(bottom, view.bottom) - Math.max(top, view.top);

  const scale = height / container.offsetHeight;
  const caps: Caps = [];
  const cut = (size: 'height' | 'width', excess: number) => {
    if (excess > 1)
      caps.push([size, parseFloat(style[size]) - (excess * times) / scale]);
  };
  if (room >= Math.min(LEAST_IN_VIEW, view.height))
    cut('height', height - room);
  cut('width', width - view.width);
  return caps;
}

/** Returns a function that lifts the caps. */
function impose(container: HTMLElement, caps: Caps): () => void {
  adoptRules(container.getRootNode());
  const undo = hold(container, {
    style: Object.fromEntries(
      caps.map(([size, cap]) => [`--aloft-${size}`, `${cap}px`]),
    ),
    attributes: {
      'data-aloft-fit': caps.map(([size]) => size).join(' '),
      // The keyboard has to be able to reach whatever scrolls.
      tabindex: container.querySelector(CONTROL) ? undefined : '0',
    },
  });
  reposition(container);
  return undo;
}

/**
 * Lets a modal dialog scroll while part of it is out of view, since the page
 * cannot. CSS alone would also clip what hangs over the edge of one that fits.
 */
export function keepInView(layer: Layer, signal: AbortSignal): void {
  const { container } = layer;
  let caps: Caps = [];
  let uncap: (() => void) | undefined;
  let scrolled = 0;
  let frame = 0;

  const release = () => {
    if (uncap) scrolled = container.scrollTop;
    uncap?.();
    uncap = undefined;
    caps = [];
  };
  const check = () => {
    if (matchMedia('print').matches) return;
    const style = getComputedStyle(container);
    const isAtCap = ([size, cap]: Caps[0]) => parseFloat(style[size]) > cap - 1;
    // Capped in one direction, it may since have grown in the other.
    const hasGrown = () =>
      capsFor(layer).some(([size]) => !caps.some(([has]) => has === size));
    if (caps.length && caps.every(isAtCap) && !hasGrown()) return;
    if (caps.length) {
      release();
      reposition(container);
    }
    caps = capsFor(layer);
    if (!caps.length) return;
    uncap = impose(container, caps);
    // One that is centred on some point gives up only half of a cut on each side.
    const tighter = capsFor(layer, 2);
    if (tighter.length) {
      uncap();
      caps = [...new Map([...caps, ...tighter])];
      uncap = impose(container, caps);
    }
    container.scrollTop = scrolled;
  };
  // Resizing an element from its own observer is reported as a loop.
  const checkSoon = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(check);
  };
  const restart = ({ target }: Event) => {
    if (target !== window && target !== container) return;
    release();
    reposition(container);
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
  inPhase('cover', () => signal.aborted || check());
}
