import { focused } from '../dom/focus.ts';
import { contains, pathOf } from '../dom/tree.ts';
import { latest } from './gesture.ts';
import { stack } from './stack.ts';

/** Where each opener stood, in case it is gone when the dialog closes. */
export const surroundings = new WeakMap<Element, HTMLElement[]>();

/** What may be opening a dialog right now, likeliest first. */
export function findOpeners(): HTMLElement[] {
  if (typeof document === 'undefined') return [];
  // Safari does not focus a button that is clicked.
  const used = pathOf(latest.used?.deref()).find((element) =>
    element.matches('button,a[href],input,select,textarea,summary,[tabindex]'),
  );
  const openers = [used, focused()].filter((opener) => !!opener);
  for (const opener of openers) surroundings.set(opener, pathOf(opener));
  // An opener in a menu, or in the step before this one, goes with it.
  const outer = stack.find(({ container }) =>
    openers.some((opener) => contains(container, opener)),
  );
  return [...new Set([...openers, ...(outer?.openers ?? [])])];
}
