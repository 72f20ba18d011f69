import { pageWide } from './page-wide.ts';
import { pathOf } from './tree.ts';

/**
 * The outermost elements that the top modal has put out of use. They have
 * `inert` too, except for a moment as it opens.
 */
export const covered = pageWide('covered', () => new Set<Element>());

export const isCovered = (node: Node): boolean =>
  pathOf(node).some((box) => covered.has(box));
