export const painted = () =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

export async function frames(count) {
  while (count--) await painted();
}

function append(parent, className) {
  return Object.assign(parent.appendChild(document.createElement('div')), {
    className,
  });
}

/** A grid of targets, in the page or in a scroller, with an element for each in `body`. */
export function createStage(count, nested, withElements = true) {
  document.body.replaceChildren();
  scrollTo(0, 0);
  const holder = append(document.body, nested ? 'nested' : '');
  const grid = append(holder, 'grid');
  const pairs = Array.from({ length: count }, () => ({
    target: append(grid, 'target'),
    element: withElements && append(document.body, 'float'),
  }));
  return { pairs, scroller: nested ? holder : document.scrollingElement };
}

/** Counts the elements that are not against their target, or not on the side with room. */
export function countMisplaced(pairs) {
  return pairs.filter(({ target, element }) => {
    const at = target.getBoundingClientRect();
    const { top, bottom, left, height } = element.getBoundingClientRect();
    const below = Math.abs(top - at.bottom) <= 1;
    const above = Math.abs(bottom - at.top) <= 1;
    // The libraries choose differently for a target that is out of view.
    const inView = at.top >= 0 && at.bottom <= innerHeight;
    const right = !inView
      ? below || above
      : at.bottom + height <= innerHeight
        ? below
        : above;
    return !right || Math.abs(left - at.left) > 1;
  }).length;
}
