export const painted = () =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

export async function frames(count) {
  while (count--) await painted();
}

export function append(parent, className, textContent = '') {
  return Object.assign(parent.appendChild(document.createElement('div')), {
    className,
    textContent,
  });
}

/**
 * A grid of targets, in the page or in a scroller, with an element for each in `body`.
 * All stay in view for the first 120px of a scroll. The last row starts with no room below.
 */
export function createStage(count, nested, withElements = true) {
  document.body.replaceChildren();
  scrollTo(0, 0);
  const holder = append(document.body, nested ? 'nested' : '');
  const grid = append(holder, 'grid');
  grid.style.gridTemplateColumns = `repeat(${Math.ceil(Math.sqrt(count))}, 1fr)`;
  const pairs = Array.from({ length: count }, () => ({
    target: append(grid, 'target'),
    element: withElements && append(document.body, 'float', 'Tip'),
  }));
  return { pairs, scroller: nested ? holder : document.scrollingElement };
}

/** Adds text and links, of five nodes to a paragraph. */
export function fill(parent, nodes) {
  parent.innerHTML = '<p><b>Some</b><a href="#top">text</a></p>'.repeat(
    nodes / 5,
  );
  return parent;
}

/** Counts the elements that are not against their target, or not on the side with room. */
export function countMisplaced(pairs) {
  return pairs.filter(({ target, element }) => {
    const at = target.getBoundingClientRect();
    if (at.top < 0 || at.bottom > innerHeight)
      throw new Error('A target is out of view.');
    const { top, bottom, left, height } = element.getBoundingClientRect();
    const room = innerHeight - at.bottom - height;
    const isBelow = Math.abs(top - at.bottom) <= 1 && room > -1;
    const isAbove = Math.abs(bottom - at.top) <= 1 && room < 1;
    return !(isBelow || isAbove) || Math.abs(left - at.left) > 1;
  }).length;
}
