// Changes to the app's elements that can be taken back exactly.
import { splitClasses } from '../input/values.ts';

export type Values = Record<string, string | undefined>;

const patches = new WeakMap<Node, Patch>();

/**
 * All that tethers have written on one element. Each `owner` states what it wants
 * in full, and only differences reach the DOM.
 */
export class Patch {
  #element: HTMLElement;
  #classLists = new Map<object, string>();
  /** The `class` attribute as it was last seen, and its two parts. */
  #classes = { all: '', theirs: '', ours: '' };
  #wanted = new Map<object, Values>();
  /** For each property or `data-` attribute that is in use: ours, and the app's. */
  #values = new Map<
    string,
    [ours: string, theirs: string, priority?: string]
  >();
  #absent: string[];

  constructor(element: HTMLElement) {
    this.#element = element;
    this.#absent = ['class', 'style'].filter(
      (name) => !element.hasAttribute(name),
    );
  }

  /** Returns whether the element's classes changed. */
  setClasses(owner: object, names: string): boolean {
    if (this.#classLists.get(owner) === names) return false;
    this.#classLists.set(owner, names);
    return this.#syncClasses();
  }

  /** Sets CSS properties and `data-` attributes. Returns whether any changed. */
  setValues(owner: object, values: Values): boolean {
    const before = this.#wanted.get(owner);
    let changed = false;
    this.#wanted.set(owner, values);

    for (const name in before) {
      if (before[name] !== undefined && values[name] === undefined)
        changed = this.#restore(name) || changed;
    }
    for (const name in values) {
      const value = values[name];
      if (value === undefined || value === before?.[name]) continue;
      const [
        ,
        theirs = this.#read(name),
        priority = theirs && this.#element.style.getPropertyPriority(name),
      ] = this.#values.get(name) ?? [];
      this.#values.set(name, [value, theirs, priority]);
      this.#write(name, value);
      changed = true;
    }
    return changed;
  }

  release(owner: object): void {
    this.setValues(owner, {});
    this.#wanted.delete(owner);
    if (this.#classLists.delete(owner)) this.#syncClasses();
    if (this.#wanted.size || this.#classLists.size) return;

    patches.delete(this.#element);
    for (const name of this.#absent) {
      if (!this.#element.getAttribute(name))
        this.#element.removeAttribute(name);
    }
  }

  /** A template that binds `class` or `style` replaces the whole attribute. */
  repair(): void {
    this.#syncClasses();
    const replaced =
      ['position', 'anchor-name'].some(
        (name) =>
          this.#values.has(name) &&
          this.#values.get(name)![0] !== this.#read(name),
      ) ||
      (this.#values.has('right') && !this.#read('right'));
    if (!replaced) return;
    for (const [name, entry] of this.#values) {
      const current = this.#read(name);
      if (current !== entry[0]) entry[1] = current;
      this.#write(name, entry[0]);
    }
  }

  // Whole strings, because `classList` costs several times as much.
  #syncClasses(): boolean {
    const lists = [...this.#classLists.values()].join(' ');
    const ours =
      this.#classLists.size > 1
        ? [...new Set(splitClasses(lists))].join(' ')
        : lists;
    const before = this.#classes;
    const all = this.#element.getAttribute('class') ?? '';
    let { theirs } = before;
    let intact = true;

    if (all !== before.all && !before.ours) theirs = all;
    else if (all !== before.all) {
      const present = splitClasses(all);
      const added = splitClasses(before.ours);
      const own = splitClasses(theirs);
      intact = added.every((name) => present.includes(name));
      theirs = present
        .filter((name) => own.includes(name) || !added.includes(name))
        .join(' ');
    }
    const changed = !intact || ours !== before.ours;
    this.#classes = { all, theirs, ours };
    if (changed) {
      this.#classes.all = theirs && ours ? `${theirs} ${ours}` : theirs + ours;
      this.#element.setAttribute('class', this.#classes.all);
    }
    return changed;
  }

  #restore(name: string): boolean {
    const entry = this.#values.get(name)!;
    const [ours, theirs, priority] = entry;
    for (const values of this.#wanted.values()) {
      const wanted = values[name];
      if (wanted === undefined) continue;
      if (wanted !== ours) this.#write(name, (entry[0] = wanted));
      return wanted !== ours;
    }
    this.#values.delete(name);
    if (isData(name) && !theirs) this.#element.removeAttribute(name);
    else this.#write(name, theirs, priority);
    return true;
  }

  #read(name: string): string {
    return isData(name)
      ? (this.#element.getAttribute(name) ?? '')
      : this.#element.style.getPropertyValue(name);
  }

  #write(name: string, value: string, priority?: string): void {
    if (isData(name)) this.#element.setAttribute(name, value);
    else this.#element.style.setProperty(name, value, priority);
  }
}

const isData = (name: string): boolean => name.startsWith('data-');

export function patchOf(element: HTMLElement): Patch {
  let patch = patches.get(element);
  if (!patch) patches.set(element, (patch = new Patch(element)));
  return patch;
}

export const repair = (node: Node): void => patches.get(node)?.repair();
