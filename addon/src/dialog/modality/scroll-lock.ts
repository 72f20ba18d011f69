import { hold } from '../../dom/patch.ts';

const HIDDEN = {
  'overflow-x': 'hidden !important',
  'overflow-y': 'hidden !important',
};

let undo: (() => void)[] | undefined;

/** Hides the scrollbar of `box`, which `scroller` styles, and keeps its room. */
function freeze(scroller: HTMLElement, box: HTMLElement, bar: number): void {
  const edges = () => document.body.getBoundingClientRect();
  const before = edges();
  const style = getComputedStyle(box);

  // Unlike padding, a gutter also holds fixed elements where they are.
  if (bar && !style.scrollbarGutter?.includes('stable'))
    undo!.push(
      hold(box, { style: { 'scrollbar-gutter': 'stable !important' } }),
    );
  undo!.push(hold(scroller, { style: HIDDEN }));

  // Older Safari has no gutter, and a styled scrollbar may not get one.
  const after = edges();
  if (!bar || (after.left === before.left && after.right === before.right))
    return;
  const side = after.left < before.left - bar * 0.75 ? 'left' : 'right';
  const padding = parseFloat(style.getPropertyValue(`padding-${side}`));
  undo!.push(
    hold(box, {
      style: { [`padding-${side}`]: `${padding + bar}px !important` },
    }),
  );
}

function lock(): void {
  const { documentElement: html, body } = document;
  // The viewport takes its overflow from `body` unless `html` has one. Giving
  // `html` one would turn `body` into a scroller, and unstick sticky headers.
  const fromBody = getComputedStyle(html).overflow === 'visible';
  freeze(fromBody ? body : html, html, innerWidth - html.clientWidth);

  const { overflowY, borderLeftWidth, borderRightWidth } =
    getComputedStyle(body);
  if (!fromBody && /auto|scroll/.test(overflowY)) {
    const borders = parseFloat(borderLeftWidth) + parseFloat(borderRightWidth);
    freeze(body, body, body.offsetWidth - body.clientWidth - borders);
  }
}

export function lockScroll(locked: boolean): void {
  if (locked === !!undo) return;
  for (const step of undo?.reverse() ?? []) step();
  undo = locked ? [] : undefined;
  if (locked) lock();
}
