import { native } from '../../dom/native.ts';
import { contains, descendantsOf, pathOf } from '../../dom/tree.ts';

/** Whether `box` cuts off some of what is in `content`, which is itself or something in it. */
function cutsOff(box: HTMLElement, content: HTMLElement): boolean {
  const style = getComputedStyle(box);
  if (style.overflow === 'visible') return false;
  const { scrollWidth, clientWidth, scrollHeight, clientHeight, offsetWidth } =
    native(box);
  // Text that only a screen reader gets is in a box of one pixel.
  if (clientWidth <= 1) return false;
  if (native(box).matches('input,textarea,select'))
    return scrollWidth > clientWidth;
  // Letters may stick out of a tight line by a little, but a hidden line is taller.
  if (scrollHeight - clientHeight > parseFloat(style.fontSize) / 2) return true;

  // `scrollWidth` is rounded, and an ellipsis shows for a fraction of a pixel.
  const range = native(box).ownerDocument.createRange();
  range.selectNodeContents(content);
  const text = range.getBoundingClientRect();
  const { left, right, width } = native(box).getBoundingClientRect();
  const inset = (side: 'left' | 'right') =>
    (parseFloat(style.getPropertyValue(`padding-${side}`)) +
      parseFloat(style.getPropertyValue(`border-${side}-width`))) *
    (width / offsetWidth);
  return (
    text.width > 0 &&
    (text.right > right - inset('right') + 0.02 ||
      text.left < left + inset('left') - 0.02)
  );
}

/** Whether an element's text is cut off, by width or by a line clamp: in itself, in a part of it, or by the line that it is on. */
export function isTruncated(element: HTMLElement): boolean {
  const block = pathOf(element).find(
    (box) => !/^(inline|contents)$/.test(getComputedStyle(box).display),
  );
  return [block ?? element, ...descendantsOf(element)].some((box) =>
    cutsOff(box, contains(box, element) ? element : box),
  );
}
