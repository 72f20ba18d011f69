// Tells `styles.css` what CSS cannot find out: how tall a modal's sticky header
// and footer are, how much padding the app has left it, and its direction.
import { modifier } from 'ember-modifier';
import { native } from '../dom/native.ts';
import { patch, unpatch, type Changes } from '../dom/patch.ts';

/** The stylesheet makes the same elements sticky. */
const BARS =
  ':scope > :is(header, footer, .aloft-modal-close), :scope > form > :is(header, footer)';
const EDGES = ['top', 'right', 'bottom', 'left'] as const;

const barsIn = (modal: HTMLElement) => [
  ...modal.querySelectorAll<HTMLElement>(BARS),
];

/** How far the header and the footer reach into the modal while they are stuck. */
function reachOf(bars: HTMLElement[]): [header: number, footer: number] {
  const tallest = (selector: string) =>
    Math.max(
      0,
      ...bars.map((bar) => (bar.matches(selector) ? bar.offsetHeight : 0)),
    );
  // The close button stands a little way in from the corner.
  const button = tallest('button') * 1.5;
  return [Math.max(tallest('header'), button), tallest('footer')];
}

function measure(modal: HTMLElement, bars: HTMLElement[]): Changes {
  const computed = getComputedStyle(modal);
  const style: Record<string, string> = {};
  if (computed.direction === 'rtl') style['--_direction'] = '-1';
  if (!bars.length) return { style };

  for (const edge of EDGES)
    style[`--_${edge}`] = computed.getPropertyValue(`padding-${edge}`);
  const [header, footer] = reachOf(bars);
  const overflows = modal.scrollHeight > modal.clientHeight + 1;
  // Bars that would leave less than a third of the modal for the rest scroll with it.
  if (overflows && header + footer > (modal.clientHeight * 2) / 3)
    return { style, attributes: { 'data-aloft-scroll': 'all' } };
  return {
    style: { ...style, '--_header': `${header}px`, '--_footer': `${footer}px` },
    attributes: { 'data-aloft-scroll': overflows ? 'content' : undefined },
  };
}

/**
 * Scroll padding does this in most cases. But browsers leave a field where it is
 * if some of it shows, and in a text area they only look for the caret.
 */
function scrollClearOfBars(modal: HTMLElement, field: HTMLElement): void {
  const bars = barsIn(modal);
  const box = native(field);
  const isInContent =
    field !== modal && !bars.some((bar) => bar.contains(field));
  // Scrolling under a pressed pointer would make the click miss.
  if (!isInContent || !box.matches(':focus-visible:not(:active)')) return;

  const { top, bottom } = box.getBoundingClientRect();
  const view = modal.getBoundingClientRect();
  const [header, footer] = reachOf(bars);
  const [start, end] = [view.top + header, view.bottom - footer];
  if (bars.length && (top < start || bottom > end))
    box.scrollIntoView({
      block: bottom - top > end - start ? 'start' : 'nearest',
      behavior: 'instant',
    });
}

function follow(modal: HTMLElement): () => void {
  let bars: HTMLElement[] = [];
  let frame = 0;
  const update = () => void patch(modal, follow, measure(modal, bars));
  // Resizing an element from its own observer is reported as a loop.
  const updateSoon = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(update);
  };
  const sizes = new ResizeObserver(updateSoon);
  const watch = (found: HTMLElement[]) => {
    bars = found;
    sizes.disconnect();
    sizes.observe(modal);
    for (const bar of bars) sizes.observe(bar, { box: 'border-box' });
    update();
  };
  const content = new MutationObserver(() => {
    const found = barsIn(modal);
    const isSame =
      found.length === bars.length && found.every((bar) => bars.includes(bar));
    if (!isSame) watch(found);
    // A drawer keeps its size as its content grows.
    else if (bars.length) updateSoon();
  });
  const onFocus = ({ target }: FocusEvent) =>
    scrollClearOfBars(modal, target as HTMLElement);

  watch(barsIn(modal));
  // The bars take their padding from the first measurement, which changes their height.
  if (bars.length) update();
  content.observe(modal, { childList: true, subtree: true });
  modal.addEventListener('focusin', onFocus);
  return () => {
    sizes.disconnect();
    content.disconnect();
    cancelAnimationFrame(frame);
    modal.removeEventListener('focusin', onFocus);
    unpatch(modal, follow);
  };
}

export default modifier((modal: HTMLElement, [isEnabled]: [boolean]) =>
  isEnabled ? follow(modal) : undefined,
);
