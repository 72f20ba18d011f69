// Finds the box whose z-index decides where a toast or a picker is painted.
import { native } from '../../dom/native.ts';
import { childrenOf, contains, floats, pathOf } from '../../dom/tree.ts';
import { isOrContains } from './appearance.ts';

const MAJOR_LANDMARK =
  'main,nav,[role=main],[role=navigation],[role=banner],[role=contentinfo]';
/** A toast may have a header or a footer of its own, so these do not count inside a box. */
const MINOR_LANDMARK =
  'header,footer,aside,search,[role=complementary],[role=search]';

/** Whether a box is a part of the page's frame, such as a nav bar. */
export const isLandmark = (box: Element): boolean =>
  isOrContains(box, MAJOR_LANDMARK) || native(box).matches(MINOR_LANDMARK);

const textLengthOf = (element: Element): number =>
  native(element).textContent.replace(/\s/g, '').length;

/**
 * Whether a box around an element is there only to carry it, or others like it.
 * A toolbar that has a status line in it must not come up over a modal.
 */
export const isCarrier = (box: Element, element: Element): boolean =>
  textLengthOf(element) * 2 > textLengthOf(box) ||
  (!isLandmark(box) &&
    getComputedStyle(box).backgroundColor === 'rgba(0, 0, 0, 0)');

/** The boxes to raise, for an element to be seen over a layer's container. */
export function carriersOf(element: Element, container: Element): Element[] {
  const outermost = pathOf(element).findLast((box) =>
    box === element
      ? floats(box)
      : floats(box) &&
        !contains(box, container) &&
        !isOrContains(box, MAJOR_LANDMARK) &&
        isCarrier(box, element),
  );
  return outermost ? [outermost] : childrenOf(element).filter(floats);
}
