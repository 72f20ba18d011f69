import { DEV } from 'esm-env';
import { reject } from './input-error.ts';
import { isElement, isNode } from './values.ts';

/** A selector, an element, a jQuery object, or an object with an `element`. */
export type ElementLike =
  | string
  | Element
  | { element: Element | null | undefined }
  | { jquery: string };

/** Looks beside `near` first, which may be in a shadow root or a frame. */
export function query(selector: string, near?: Node): Element | null {
  // Any other kind of root has at least `querySelector`.
  const root = (near?.getRootNode() ?? document) as Document;
  // An id such as `1a` or `user.name` is found without escapes.
  const id = /^\s*#(\S+)\s*$/.exec(selector)?.[1];
  const find = (scope: Document): Element | null =>
    (id && scope.getElementById?.(id)) || scope.querySelector(selector);
  return find(root) ?? find(document);
}

export function toElement(
  argument: string,
  value: unknown,
  near?: Node,
): HTMLElement {
  let found = value;
  if (typeof value === 'string') {
    try {
      found = query(value, near);
    } catch {
      reject(
        argument,
        value,
        DEV && 'That is not a valid selector. Correct it, or pass the element.',
      );
    }
    if (!found)
      reject(
        argument,
        value,
        DEV &&
          'No element matches it. Render the element first, or correct the selector.',
      );
  } else if (isNode(value)) {
    if (value.nodeType === 9) found = (value as Document).documentElement;
  } else if (value) {
    const wrapper = value as { element?: Element; 0?: Element };
    found = wrapper.element ?? wrapper[0];
  }
  return isElement(found)
    ? found
    : reject(argument, value, DEV && 'Pass an element or a selector.');
}
