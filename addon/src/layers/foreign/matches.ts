import { native } from '../../dom/native.ts';
import { queryAll } from '../../dom/query.ts';
import type { PageChange } from './page-watcher.ts';

/** The elements that match a selector. The page is searched once, and after that only what changes. */
export class Matches {
  readonly #clues: string[];
  readonly #selector: string;
  readonly #elements = new Set<Element>();

  /** `clues` are as for `queryAll`. */
  constructor(clues: string[], selector: string) {
    this.#clues = clues;
    this.#selector = selector;
  }

  get elements(): Element[] {
    return [...this.#elements];
  }

  /** Takes in the matches inside `root`, and returns whether there are any. */
  search(root: ParentNode): boolean {
    const found = queryAll(root, this.#clues, this.#selector);
    for (const element of found) this.#elements.add(element);
    return found.length > 0;
  }

  /** Returns whether a match has come, gone or been altered. */
  update({ added, altered }: PageChange): boolean {
    const elements = this.#elements;
    let hasChanged = false;
    for (const element of added) if (this.search(element)) hasChanged = true;
    for (const element of [...added, ...altered])
      if (native(element).matches(this.#selector)) {
        elements.add(element);
        hasChanged = true;
      } else if (elements.delete(element)) hasChanged = true;
    for (const element of elements)
      if (!native(element).isConnected) hasChanged = elements.delete(element);
    return hasChanged;
  }
}
