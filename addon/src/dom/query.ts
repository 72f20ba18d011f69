import { native } from './native.ts';

/**
 * As `querySelectorAll(selector)`, in no particular order, for a search of a whole
 * page. Every match has to match one of `clues`, such as `[role]` or `dialog`. A
 * browser finds those about ten times as fast as it does a list of selectors.
 */
export const queryAll = (
  root: ParentNode,
  clues: string[],
  selector: string,
): Element[] =>
  clues
    .flatMap((clue) => [...native(root).querySelectorAll(clue)])
    .filter((element) => native(element).matches(selector));
