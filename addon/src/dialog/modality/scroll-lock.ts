// The lock is an attribute and a rule. It writes no inline style, so another
// library's lock has nothing of ours to save and put back.
import { native } from '../../dom/native.ts';
import { pageWide } from '../../dom/page-wide.ts';
import { contains, floats } from '../../dom/tree.ts';
import { abort } from '../../dom/signals.ts';
import { isUnboxed } from '../../layers/foreign/appearance.ts';
import { stack } from '../../layers/stack.ts';
import { findOutOfFlow } from './out-of-flow.ts';
import { adoptRules } from './rules.ts';

const ATTRIBUTE = 'data-aloft-lock';
/** A bigger move than this is the page's own doing. */
const WIDEST_SCROLLBARS = 50;

type Edges = [left: number, right: number];

let isLocked = false;
/** The layout to keep, and how many locks other than ours there were in it. */
let resting: { locks: number; edges: Map<Element, Edges> } | undefined;
/** Whether the lock has taken away a scrollbar. */
let hidesScrollbar = false;
let stopWatching: (() => void) | undefined;
const shims: Animation[] = [];

/** For `body`, those of its content: other locks pad it, and it may be the scroller. */
function edgesOf(element: Element): Edges {
  const { left, right } = native(element).getBoundingClientRect();
  const { body } = document;
  if (element !== body) return [left, right];
  const { paddingLeft, paddingRight } = getComputedStyle(body);
  const frame = body.offsetWidth - body.clientWidth - body.clientLeft;
  return [
    left + body.clientLeft + parseFloat(paddingLeft),
    right - frame - parseFloat(paddingRight),
  ];
}

/** `body`, and whatever else would move if the window grew wider. */
function measure(): Map<Element, Edges> {
  const { body, documentElement } = document;
  const hasScrollbar = documentElement.offsetWidth < innerWidth;
  const floating = (hasScrollbar ? findOutOfFlow(body) : []).filter(
    (element) =>
      floats(element) &&
      isUnboxed(element) &&
      !stack.some(({ wrapper }) => wrapper && contains(wrapper, element)),
  );
  return new Map([body, ...floating].map((each) => [each, edgesOf(each)]));
}

/** Keyframes that undo a move of an element's edges. */
function undoing(element: Element, left: number, right: number): Keyframe {
  // The root's border, unlike a gutter, can be painted over by the overlay.
  if (element === document.body) {
    const border = (sign: number) =>
      `${Math.max(0, sign * left) + Math.max(0, sign * right)}px solid transparent`;
    return {
      boxSizing: 'border-box',
      borderLeft: border(-1),
      borderRight: border(1),
    };
  }
  const { width, marginLeft, marginRight } = getComputedStyle(element);
  return {
    marginLeft: `${parseFloat(marginLeft) - left}px`,
    marginRight: `${parseFloat(marginRight) + right}px`,
    ...(right - left > 1 && {
      maxWidth: `${parseFloat(width) + left - right}px`,
    }),
  };
}

/** Undoes a move. An animation starts none of the element's transitions. */
function shim(element: Element, left: number, right: number): void {
  const box = element === document.body ? document.documentElement : element;
  const keyframe = undoing(element, left, right);
  shims.push(native(box).animate([keyframe], { fill: 'forwards' }));
}

/** Holds elements where they were. */
function holdStill(edges: [Element, Edges][]): void {
  const moves = edges.flatMap(([element, before]) => {
    const [left, right] = edgesOf(element).map(
      (now, i) => now - before[i]!,
    ) as Edges;
    const distance = Math.max(Math.abs(left), Math.abs(right));
    return distance > 0.5 && distance < WIDEST_SCROLLBARS
      ? [[element, left, right] as const]
      : [];
  });
  for (const move of moves) shim(...move);
}

/**
 * Takes the lock off. Left to itself, the browser would lay the page out with no
 * scrollbar, find that it needs one, and lay it out again. If it is given the
 * scrollbar first, the page keeps its width, and there is nothing to lay out.
 */
function release(): void {
  const html = document.documentElement;
  const [scroller] = html.getAttribute(ATTRIBUTE)?.split(' ') ?? [];
  for (const each of shims.splice(0)) each.cancel();
  if (hidesScrollbar) {
    html.setAttribute(ATTRIBUTE, `${scroller}-scrolls`);
    html.getBoundingClientRect();
  }
  html.removeAttribute(ATTRIBUTE);
}

function refresh(): void {
  const { documentElement: html, body } = document;
  const offsets = [html, body].map((box) => [box, box.scrollTop] as const);
  release();

  const [onHtml, onBody] = [html, body].map((box) => {
    const { overflowY, position } = getComputedStyle(box);
    return position === 'fixed' ? 'hidden' : overflowY;
  });
  const locks = [onHtml, onBody].filter((it) => /hidden|clip/.test(it!)).length;
  // A lock that came after ours saw no scrollbar to make up for. So the layout
  // from before is kept until that lock has gone too.
  if (!resting || locks <= resting.locks)
    resting = isLocked ? { locks, edges: measure() } : undefined;

  const scrollbar = innerWidth - html.offsetWidth;
  hidesScrollbar = isLocked && scrollbar > 0 && scrollbar < WIDEST_SCROLLBARS;
  if (isLocked) {
    // The viewport takes its overflow from `body` unless `html` has one. Giving
    // both one would turn `body` into a scroller, and unstick sticky headers.
    const both = onBody === 'visible' ? 'html' : 'html body';
    adoptRules(document);
    html.setAttribute(ATTRIBUTE, onHtml === 'visible' ? 'body' : both);
  }
  const edges = [...(resting?.edges ?? [])];
  // Trying the usual answer first saves laying out the whole page, twice.
  if (hidesScrollbar) {
    shim(body, 0, scrollbar);
    if (`${edgesOf(body)}` !== `${edges[0]![1]}`) shims.pop()!.cancel();
  }
  holdStill(edges.splice(0, 1));
  holdStill(edges);
  // For a moment the page was wider, and so perhaps shorter.
  for (const [box, top] of offsets)
    if (box.scrollTop !== top) box.scrollTo({ top, behavior: 'instant' });

  stopWatching?.();
  stopWatching = resting && watch();
}

/** The styles by which another lock stops the scrolling, and makes up for the scrollbar. */
const lockStylesOf = (box: Element): string => {
  const { overflow, position, padding, margin } = getComputedStyle(box);
  return [overflow, position, padding, margin].join();
};

function watch(): () => void {
  const boxes = [document.documentElement, document.body];
  const readStyles = () => boxes.map(lockStylesOf).join();
  const styles = readStyles();
  const observer = new MutationObserver(() => {
    if (readStyles() !== styles) refresh();
  });
  for (const box of boxes) observer.observe(box, { attributes: true });
  const listening = new AbortController();
  const { signal } = listening;
  const restart = () => {
    resting = undefined;
    refresh();
  };
  addEventListener('resize', restart, { signal });
  matchMedia('print').addEventListener('change', restart, { signal });
  return () => {
    observer.disconnect();
    abort(listening);
  };
}

/** There is one lock for the page, which every copy of the addon uses. */
export const lockScroll = pageWide('scroll-lock', () => (locked: boolean) => {
  if (locked === isLocked) return;
  isLocked = locked;
  refresh();
});
