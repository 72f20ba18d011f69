/** A longer pause between two letters starts a new search. */
const PAUSE_MS = 700;

const collator = /* @__PURE__ */ new Intl.Collator('en', {
  usage: 'search',
  sensitivity: 'base',
});

/** What a screen reader would call it, without icons before the first word. */
function labelOf(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  if (node.matches('[aria-hidden=true],[hidden],svg')) return '';
  return (
    node.getAttribute('aria-label') ||
    [...node.childNodes].map(labelOf).join('')
  );
}

/** The collator also knows letters that have no accent to take off, such as ø and ł. */
function startsWith(item: Element, typed: string): boolean {
  const label = labelOf(item).normalize().replace(/\s+/g, ' ').trim();
  return [label, label.replace(/^[^\p{L}\p{N}]+/u, '')].some(
    (text) => !collator.compare(text.slice(0, typed.length), typed),
  );
}

/** Finds an item by the letters that it starts with. */
export class Typeahead {
  #typed = '';
  #time = 0;

  /** While it is, a space is part of the search. */
  get isTyping(): boolean {
    return !!this.#typed && performance.now() - this.#time < PAUSE_MS;
  }

  reset(): void {
    this.#typed = '';
  }

  find(
    letter: string,
    items: HTMLElement[],
    current: number,
  ): HTMLElement | undefined {
    const typed = (this.#typed = (this.isTyping ? this.#typed : '') + letter);
    this.#time = performance.now();
    // One letter, pressed again and again, steps through its items.
    const steps = [...typed].every((each) => !collator.compare(each, letter));
    const from = steps ? current + 1 : Math.max(current, 0);
    return [...items.slice(from), ...items.slice(0, from)].find((item) =>
      startsWith(item, steps ? letter : typed),
    );
  }
}
