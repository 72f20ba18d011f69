// What an element looks like at this moment.
import { CONTROL } from '../../dom/controls.ts';
import { native } from '../../dom/native.ts';
import { childrenOf, floats, pathOf } from '../../dom/tree.ts';
import { topModal } from '../stack.ts';

/** Its z-index, which is `NaN` for `auto`. */
export const zIndexOf = (element: Element): number =>
  parseInt(getComputedStyle(element).zIndex);

/** Whether it or anything in it matches. */
export const isOrContains = (element: Element, selector: string): boolean =>
  native(element).matches(selector) ||
  !!native(element).querySelector(selector);

/** Whether it holds any text or control, shown or not. */
export const hasContent = (element: Element): boolean =>
  !!native(element).textContent.trim() ||
  isOrContains(element, `${CONTROL},iframe`);

/** Whether it has a place in the flow. One that is hidden or empty has none. */
export function takesRoom(element: Element): boolean {
  const node = native(element);
  if (getComputedStyle(element).display === 'contents')
    return [...(node.shadowRoot ?? node).children].some(takesRoom);
  const { width, height } = node.getBoundingClientRect();
  return width * height > 0 && !floats(element);
}

/** Whether it is laid out against the window or the page, and not some box in it. */
export const isUnboxed = (element: Element): boolean =>
  [null, document.body].includes(
    native(element as HTMLElement).offsetParent as HTMLElement,
  );

/** The boxes that take an element out of the flow, or over the top modal. */
export function floatingBoxesOf(element: Element): Element[] {
  const level = topModal()?.toastLevel ?? 0;
  return pathOf(element).filter((box) =>
    box === element ? !takesRoom(box) : floats(box) && zIndexOf(box) >= level,
  );
}

/** Whether someone can see any text, picture or control in it. */
export function shows(element: Element): boolean {
  const node = native(element);
  const { display, opacity, overflow, visibility } = getComputedStyle(element);
  if (display === 'none' || opacity === '0') return false;

  const isContent =
    node.matches(
      `:is(${CONTROL},iframe,img,svg,canvas,video):not([tabindex="-1"])`,
    ) ||
    [...node.childNodes].some(
      (child) => child instanceof Text && child.data.trim(),
    );
  if (isContent || overflow !== 'visible') {
    const { top, right, bottom, left } = node.getBoundingClientRect();
    const isInView =
      Math.min(right, innerWidth) - Math.max(left, 0) > 1 &&
      Math.min(bottom, innerHeight) - Math.max(top, 0) > 1;
    // A skip link or a drawer of links is out of view, and in use all the same.
    if (!isInView && !isOrContains(element, 'a[href]')) return false;
  }
  return isContent ? visibility === 'visible' : childrenOf(element).some(shows);
}
