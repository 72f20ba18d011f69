// Finds a page's bars, toasts and hidden panels without reading every element.
// A page gets large by repeating itself, so of a long list's rows that look
// alike, only a few are read.
import { native } from '../../dom/native.ts';
import { layoutChildrenOf } from '../../dom/tree.ts';

/** With no more children than this, an element is not taken for a list. */
const LONGEST_NON_LIST = 20;
const ROWS_TO_READ = 5;

/** Rows differ by the numbers in their ids and styles, and are alike all the same. */
function kindOf(element: Element): string {
  const box = native(element);
  const names = ['class', 'id', 'style'].map((name) => box.getAttribute(name));
  return `${box.localName} ${names.join()}`.replace(/\d+/g, '');
}

function childrenToRead(parent: Element): Element[] {
  const children = layoutChildrenOf(parent);
  if (children.length <= LONGEST_NON_LIST) return children;
  const counts = new Map<string, number>();
  return children.filter((child, index) => {
    const kind = kindOf(child);
    const count = (counts.get(kind) ?? 0) + 1;
    counts.set(kind, count);
    return count <= ROWS_TO_READ || index >= children.length - ROWS_TO_READ;
  });
}

/** The elements in `root`, itself included, that are fixed, absolute or not displayed. */
export function findOutOfFlow(root: Element): Element[] {
  const found: Element[] = [];
  const visit = (element: Element) => {
    const { display, position } = getComputedStyle(element);
    if (display === 'none' || /absolute|fixed/.test(position))
      found.push(element);
    if (display !== 'none' && !(element instanceof SVGElement))
      childrenToRead(element).forEach(visit);
  };
  visit(root);
  return found;
}
