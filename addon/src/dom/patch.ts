// The one owner of our styles, classes and attributes on elements that the app
// writes to as well. Ours stay in force whatever the app writes, and on release
// the app's latest values remain.
import { splitClasses } from '../input/values.ts';
import { read } from './native.ts';

export type Values = Record<string, string | undefined>;

export interface Changes {
  /** Inline styles, as longhands. A value may end in ` !important`. */
  style?: Values;
  attributes?: Values;
  /** Words to add to lists, such as `class` and `aria-describedby`. */
  tokens?: Values;
}

type Kind = keyof Changes;

/** One property or attribute that is in use. `null` means absent. */
interface Slot {
  ours: string;
  theirs: string | null;
}

const KINDS = ['style', 'attributes', 'tokens'] as const;
const IMPORTANT = ' !important';

const patches = new WeakMap<Element, Patch>();

const unique = (words: string): string =>
  [...new Set(splitClasses(words))].join(' ');

class Patch {
  #owners = new Map<object, Changes>();
  #slots: Record<Kind, Map<string, Slot>> = {
    style: new Map(),
    attributes: new Map(),
    tokens: new Map(),
  };
  #observer = new MutationObserver((records) => this.#update(records));
  #element: HTMLElement;
  #style: CSSStyleDeclaration;
  #hadStyle: boolean;

  constructor(element: HTMLElement) {
    this.#element = element;
    this.#style = read(element, 'style');
    this.#hadStyle = element.hasAttribute('style');
  }

  set(owner: object, changes?: Changes): boolean {
    const before = this.#owners.get(owner);
    if (changes) this.#owners.set(owner, changes);
    else this.#owners.delete(owner);

    let changed = false;
    this.#update(this.#observer.takeRecords(), () => {
      for (const kind of KINDS)
        for (const name in { ...before?.[kind], ...changes?.[kind] })
          changed = this.#apply(kind, name) || changed;
    });
    return changed;
  }

  /** Takes in what the app wrote, and then writes without observing ourselves. */
  #update(records: MutationRecord[], write?: () => void): void {
    const element = this.#element;
    this.#observer.disconnect();
    for (const name of new Set(records.map((each) => each.attributeName!)))
      this.#reapply(name);
    write?.();

    if (this.#owners.size)
      return this.#observer.observe(element, { attributes: true });
    patches.delete(element);
    if (!this.#hadStyle && element.getAttribute('style') === '')
      element.removeAttribute('style');
  }

  /** The app has written this attribute, perhaps whole, as Glimmer does. */
  #reapply(attribute: string): void {
    if (attribute === 'style') return this.#reapplyStyles();
    for (const kind of ['attributes', 'tokens'] as const) {
      const slot = this.#slots[kind].get(attribute);
      if (!slot) continue;
      let theirs = this.#read(kind, attribute);
      if (kind === 'tokens' && theirs) {
        const added = splitClasses(slot.ours);
        const own = splitClasses(slot.theirs ?? '');
        theirs =
          splitClasses(theirs)
            .filter((word) => own.includes(word) || !added.includes(word))
            .join(' ') || null;
      }
      slot.theirs = theirs;
      this.#show(kind, attribute, slot);
    }
  }

  #reapplyStyles(): void {
    const slots = [...this.#slots.style];
    const found = slots.map(([name]) => this.#read('style', name));
    // After a whole rewrite, even a value that equals ours is the app's.
    const isRewritten = found.filter((value) => !value).length > 1;
    slots.forEach(([name, slot], index) => {
      this.#show('style', name, slot);
      if (isRewritten || found[index] !== this.#read('style', name))
        slot.theirs = found[index]!;
    });
  }

  /** Brings one slot in line with its owners. The latest wins; tokens add up. */
  #apply(kind: Kind, name: string): boolean {
    let ours: string | undefined;
    for (const changes of this.#owners.values()) {
      const value = changes[kind]?.[name];
      if (value !== undefined)
        ours = kind === 'tokens' && ours ? unique(`${ours} ${value}`) : value;
    }
    const slots = this.#slots[kind];
    const slot = slots.get(name);
    if (ours === slot?.ours) return false;

    if (ours === undefined) {
      slots.delete(name);
      this.#write(kind, name, slot!.theirs);
    } else {
      const theirs = slot ? slot.theirs : this.#read(kind, name);
      slots.set(name, { ours, theirs });
      this.#show(kind, name, { ours, theirs });
    }
    return true;
  }

  #show(kind: Kind, name: string, { ours, theirs }: Slot): void {
    const adds = kind === 'tokens' && theirs;
    this.#write(kind, name, adds ? unique(`${theirs} ${ours}`) : ours);
  }

  #read(kind: Kind, name: string): string | null {
    if (kind !== 'style') return this.#element.getAttribute(name);
    const value = this.#style.getPropertyValue(name);
    if (!value) return null;
    return this.#style.getPropertyPriority(name) ? value + IMPORTANT : value;
  }

  #write(kind: Kind, name: string, value: string | null): void {
    if (kind === 'style') {
      const [plain = '', rest] = value?.split(IMPORTANT) ?? [];
      this.#style.setProperty(name, plain, rest === '' ? 'important' : '');
    } else if (value === null) this.#element.removeAttribute(name);
    else this.#element.setAttribute(name, value);
  }
}

/**
 * States all that `owner` wants on an element, in place of what it wanted
 * before. Only differences reach the DOM. Returns whether there were any.
 */
export function patch(
  element: Element,
  owner: object,
  changes: Changes,
): boolean {
  if (!patches.has(element))
    // An SVG element has the same members.
    patches.set(element, new Patch(element as HTMLElement));
  return patches.get(element)!.set(owner, changes);
}

/** Takes back all of `owner`'s changes. Returns whether there were any. */
export const unpatch = (element: Element, owner: object): boolean =>
  patches.get(element)?.set(owner) ?? false;

/** Makes changes that will not be restated. Returns what takes them back. */
export function hold(element: Element, changes: Changes): () => void {
  const owner = {};
  patch(element, owner, changes);
  return () => void unpatch(element, owner);
}
