import { isTextField } from '../dom/controls.ts';
import { focused } from '../dom/focus.ts';
import { tryFocus } from '../dom/tabbable.ts';
import { contains } from '../dom/tree.ts';
import { Typeahead } from './typeahead.ts';

/**
 * Moves the focus along a list with the arrows, Home, End and letters. The list
 * is read afresh for each key, so its entries may come, go and move. An entry
 * may be a text field, which keeps every key but the up and down arrows.
 */
export class ListNavigation {
  readonly #typeahead = new Typeahead();

  constructor(
    readonly list: HTMLElement,
    readonly findEntries: () => HTMLElement[],
  ) {}

  /** The highlight is the focus. With no entry, the list itself has it. */
  highlight(entry?: HTMLElement): void {
    const { list } = this;
    tryFocus(entry ?? list);
    if (list.scrollHeight > list.clientHeight)
      entry?.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  }

  /** Returns whether there was an entry to highlight. */
  highlightEnd(end: 'first' | 'last'): boolean {
    const entry = this.findEntries().at(end === 'last' ? -1 : 0);
    this.highlight(entry);
    return !!entry;
  }

  /** Returns whether the key was one for moving. */
  handleKey({ key }: KeyboardEvent): boolean {
    const current = focused(this.list.ownerDocument);
    if (isTextField(current) && key !== 'ArrowDown' && key !== 'ArrowUp')
      return false;
    const entries = this.findEntries();
    const index = entries.findIndex((entry) => contains(entry, current));
    const moves: Record<string, number> = {
      ArrowDown: (index + 1) % entries.length,
      ArrowUp: Math.max(index, 0) - 1,
      Home: 0,
      PageUp: 0,
      End: -1,
      PageDown: -1,
    };
    if (Object.hasOwn(moves, key)) {
      this.#typeahead.reset();
      this.highlight(entries.at(moves[key]!));
      return true;
    }

    const isLetter =
      [...key].length === 1 && (key !== ' ' || this.#typeahead.isTyping);
    if (!isLetter) return false;
    const labelled = entries.filter((entry) => !isTextField(entry));
    const found = this.#typeahead.find(
      key,
      labelled,
      labelled.indexOf(entries[index]!),
    );
    if (found) this.highlight(found);
    return true;
  }
}
