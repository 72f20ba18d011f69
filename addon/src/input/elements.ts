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
  const find = (scope: Document): Element | null => {
    try {
      return (
        (id && scope.getElementById?.(id)) || scope.querySelector(selector)
      );
    } catch (error) {
      // Such an id is only absent, and may be elsewhere or come back.
      if (/^\w/.test(id ?? '')) return null;
      throw error;
    }
  };
  return find(root) ?? find(document);
}

/** The node that a value is, or holds. */
export function unwrap(value: unknown): Node | undefined {
  const wrapper = value as { element?: Node; 0?: Node } | undefined;
  return isNode(value) ? value : (wrapper?.element ?? wrapper?.[0]);
}

function select(argument: string, selector: string, near?: Node): Element {
  let found;
  try {
    found = query(selector, near);
  } catch {
    reject(
      argument,
      selector,
      DEV && 'That is not a valid selector. Correct it, or pass the element.',
    );
  }
  return (
    found ??
    reject(
      argument,
      selector,
      DEV &&
        'No element matches it. Render the element first, or correct the selector.',
    )
  );
}

export function toElement(
  argument: string,
  value: unknown,
  near?: Node,
): HTMLElement {
  const node =
    typeof value === 'string' ? select(argument, value, near) : unwrap(value);
  const found =
    node?.nodeType === 9 ? (node as Document).documentElement : node;
  return isElement(found)
    ? found
    : reject(argument, value, DEV && 'Pass an element or a selector.');
}
