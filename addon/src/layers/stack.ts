import { pageWide } from '../dom/page-wide.ts';
import type { Layer } from './layer.ts';

/** The open layers of every app on the page, the top one first. */
export const stack = pageWide('stack', (): Layer[] => []);

export const topModal = (): Layer | undefined =>
  stack.find(({ kind }) => kind === 'modal');

/** The layers that the user can reach: the top modal, and those above it. */
export function reachable(): Layer[] {
  const floor = topModal()?.order ?? 0;
  return stack.filter(({ order }) => order >= floor);
}
