// The one owner of our styles, classes and attributes on elements that the app
// writes to as well. Ours stay in force whatever the app writes, and on release
// the app's latest values remain.
import { splitClasses } from '../input/values.ts';
import { native } from './native.ts';
import { pageWide } from './page-wide.ts';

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
const ATTRIBUTES = { attributes: true };
const IMPORTANT = ' !important';

const patches = pageWide('patches', () => new WeakMap<Node, Patch>());

/** Adds words to a list. Most have none in common, and that is quick to see. */
function join(list: string, words: string): string {
  const all = `${list} ${words}`;
  return splitClasses(list).some((word) => ` ${words} `.includes(` ${word} `))
    ? [...new Set(splitClasses(all))].join(' ')
    : all;
}

/**
 * Whether the app replaced a whole list, as Glimmer does, and did not edit it.
 * Then an entry that equals one of ours is the app's own.
 */
const isRewrite = (lost: number, ours: number): boolean =>
  lost > 1 && lost * 2 >= ours;

class Patch {
  #owners = new Map<object, Changes>();
  #slots: Record<Kind, Map<string, Slot>> = {
    style: new Map(),
    attributes: new Map(),
    tokens: new Map(),
  };
  #observer = new MutationObserver((records) => this.refresh(records));
  #node: Element;
  #element: HTMLElement;
  #hadStyle: boolean;

  constructor(node: Element) {
    this.#node = node;
    // An SVG element has the same members.
    this.#element = native(node as HTMLElement);
    this.#hadStyle = this.#element.hasAttribute('style');
  }

  set(owner: object, changes?: Changes): boolean {
    const owners = this.#owners;
    const before = owners.get(owner);
    if (!before && !changes) return false;
    const isNew = !owners.size;
    if (!isNew) this.refresh();
    if (changes) owners.set(owner, changes);
    else owners.delete(owner);

    let changed = false;
    for (const kind of KINDS) {
      const old = before?.[kind];
      const wanted = changes?.[kind];
      for (const name in old)
        if (!wanted || !(name in wanted))
          changed = this.#apply(kind, name) || changed;
      for (const name in wanted) changed = this.#apply(kind, name) || changed;
    }

    if (isNew) this.#observer.observe(this.#node, ATTRIBUTES);
    else if (!owners.size) this.#end();
    // Our writes must not pass for the app's.
    else if (changed) this.#observer.takeRecords();
    return changed;
  }

  /** Takes in what the app wrote. */
  refresh(records = this.#observer.takeRecords()): void {
    if (!records.length) return;
    for (const name of new Set(records.map((each) => each.attributeName!)))
      this.#reapply(name);
    this.#observer.takeRecords();
  }

  #end(): void {
    const element = this.#element;
    this.#observer.disconnect();
    patches.delete(this.#node);
    if (!this.#hadStyle && element.getAttribute('style') === '')
      element.removeAttribute('style');
  }

  /** Notes the app's new value for an attribute, and puts ours back on top. */
  #reapply(attribute: string): void {
    if (attribute === 'style') return this.#reapplyStyles();
    for (const kind of ['attributes', 'tokens'] as const) {
      const slot = this.#slots[kind].get(attribute);
      if (!slot) continue;
      let theirs = this.#read(kind, attribute);
      if (kind === 'tokens' && theirs) {
        const words = splitClasses(theirs);
        const own = splitClasses(slot.theirs ?? '');
        const added = splitClasses(slot.ours).filter((w) => !own.includes(w));
        const lost = added.filter((word) => !words.includes(word));
        if (!isRewrite(lost.length, added.length))
          theirs = words.filter((w) => !added.includes(w)).join(' ') || null;
      }
      slot.theirs = theirs;
      this.#show(kind, attribute, slot);
    }
  }

  #reapplyStyles(): void {
    const slots = [...this.#slots.style];
    const found = slots.map(([name]) => this.#read('style', name));
    const isWhole = isRewrite(
      found.filter((value) => !value).length,
      slots.length,
    );
    slots.forEach(([name, slot], index) => {
      // Ours is read back, since the browser may spell it differently.
      this.#show('style', name, slot);
      if (isWhole || found[index] !== this.#read('style', name))
        slot.theirs = found[index]!;
    });
  }

  /** Brings one slot in line with its owners. The latest wins; tokens add up. */
  #apply(kind: Kind, name: string): boolean {
    let ours: string | undefined;
    for (const changes of this.#owners.values()) {
      const value = changes[kind]?.[name];
      if (value !== undefined)
        ours = kind === 'tokens' && ours ? join(ours, value) : value;
    }
    const slots = this.#slots[kind];
    const slot = slots.get(name);
    if (ours === slot?.ours) return false;

    if (ours === undefined) {
      slots.delete(name);
      this.#write(kind, name, slot!.theirs);
    } else {
      const next = {
        ours,
        theirs: slot ? slot.theirs : this.#read(kind, name),
      };
      slots.set(name, next);
      this.#show(kind, name, next);
    }
    return true;
  }

  #show(kind: Kind, name: string, { ours, theirs }: Slot): void {
    const adds = kind === 'tokens' && theirs;
    this.#write(kind, name, adds ? join(theirs, ours) : ours);
  }

  #read(kind: Kind, name: string): string | null {
    if (kind !== 'style') return this.#element.getAttribute(name);
    const { style } = this.#element;
    const value = style.getPropertyValue(name);
    if (!value) return null;
    return style.getPropertyPriority(name) ? value + IMPORTANT : value;
  }

  #write(kind: Kind, name: string, value: string | null): void {
    const element = this.#element;
    // Writing the same value again would wake every observer of the element. Two
    // observers that each restore their value would then never come to rest.
    if (value === this.#read(kind, name)) return;
    if (kind !== 'style') {
      if (value === null) element.removeAttribute(name);
      else element.setAttribute(name, value);
    } else if (value?.endsWith(IMPORTANT)) {
      element.style.setProperty(
        name,
        value.replace(IMPORTANT, ''),
        'important',
      );
    } else element.style.setProperty(name, value);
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
  if (!patches.has(element)) patches.set(element, new Patch(element));
  return patches.get(element)!.set(owner, changes);
}

/** Takes back all of the owners' changes. Returns whether there were any. */
export function unpatch(element: Element, ...owners: object[]): boolean {
  const own = patches.get(element);
  return owners.filter((owner) => own?.set(owner)).length > 0;
}

/** Puts ours back now, and not in a microtask, if the app has just written over them. */
export const refreshPatch = (node: object): void =>
  patches.get(node as Node)?.refresh();

/** Makes changes that will not be restated. Returns what takes them back. */
export function hold(element: Element, changes: Changes): () => void {
  const owner = {};
  patch(element, owner, changes);
  return () => void unpatch(element, owner);
}
