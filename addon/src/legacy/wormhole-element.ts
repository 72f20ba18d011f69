import { registerDestructor } from '@ember/destroyable';
import { tracked } from '@glimmer/tracking';
import { DEV } from 'esm-env';
import { documentOf } from '../app/owner.ts';
import { isServer } from '../dom/ids.ts';
import { Arguments } from '../input/arguments.ts';
import { reject } from '../input/input-error.ts';
import { isGiven } from '../input/values.ts';

export interface WormholeElementArgs {
  /** Classes for an element that stays where the wormhole is written, and holds the block while it is in place. */
  class?: string;
  /** More classes for that element. */
  classNames?: string | readonly string[];
  /** That element's id. */
  id?: string;
  /** Another name for `@id`. */
  elementId?: string;
  /** That element's tag, `div` by default. It is read once, and `""` means no element. */
  tagName?: string;
}

/** The class that Ember gives to the element of every classic component. */
const BASE_CLASS = 'ember-view';

/** Tags that mean nothing in HTML, and that can hold other SVG elements. */
const SVG_TAGS =
  /^(svg|g|defs|text|tspan|symbol|marker|mask|pattern|clipPath|foreignObject)$/;

function toTagName(value: unknown): string | undefined {
  if (!isGiven(value)) return;
  const name = typeof value === 'string' && value.trim();
  return name && /^[a-z][\w-]*$/i.test(name)
    ? name
    : reject('tagName', value, DEV && 'Pass the name of a tag, as in "span".');
}

function copyAttributes(from: Element, to: Element): void {
  for (const { name } of [...to.attributes])
    if (from.getAttribute(name) === null) to.removeAttribute(name);
  for (const { name, value } of [...from.attributes])
    if (to.getAttribute(name) === value) continue;
    // A strict Content Security Policy refuses `style` as an attribute.
    else if (name === 'style' && 'style' in to)
      (to as HTMLElement).style.cssText = value;
    else to.setAttribute(name, value);
}

/**
 * ember-wormhole left a `div` where it was written, which held the block when
 * that was in place. Ours is there only if the app asks something of it.
 *
 * A component cannot ask whether it has `...attributes`. So the template puts
 * them on a `div` in the detached `scratch` element, and this looks at that.
 */
export class WormholeElement {
  readonly scratch: Element;
  readonly #input: Arguments<WormholeElementArgs>;
  readonly #page: Document;
  #div?: Element;
  #element?: Element;
  @tracked private attributeChanges = 0;

  constructor(component: { args: object }) {
    this.#input = new Arguments('<EmberWormhole>', component);
    this.#page = documentOf(component);
    this.scratch = this.#page.createElement('div');
  }

  get id(): string | undefined {
    return this.#input.get('elementId') || this.#input.get('id') || undefined;
  }

  get classes(): string {
    const given = [this.#input.all('classNames'), this.#input.all('class')];
    return [...given.flat(3), BASE_CLASS].filter(Boolean).join(' ');
  }

  /** The element, from the time when it is first needed. Read it after `scratch` is rendered. */
  get current(): Element | undefined {
    void this.attributeChanges;
    return (this.#element ??= this.#createIfNeeded());
  }

  #createIfNeeded(): Element | undefined {
    const given = this.#input.get('tagName');
    if (given === '') return;
    const div = (this.#div ??= this.#watchDiv());
    const tagName = this.#input.attempt(() => toTagName(given));
    if (!tagName && !this.#hasAttributes(div)) return;
    if (!tagName || tagName.toLowerCase() === 'div') return div;

    // A template cannot choose a tag at run time.
    const element = SVG_TAGS.test(tagName)
      ? this.#page.createElementNS('http://www.w3.org/2000/svg', tagName)
      : this.#page.createElement(tagName);
    copyAttributes(div, element);
    return element;
  }

  #hasAttributes(div: Element): boolean {
    return (
      div.attributes.length > 1 ||
      div.getAttribute('class')?.trim() !== BASE_CLASS
    );
  }

  #watchDiv(): Element {
    let node = this.scratch.firstChild!;
    // A server's render for rehydration adds nodes of its own.
    while (node.nodeName !== 'DIV') node = node.nextSibling!;
    const div = node as Element;
    if (isServer(this.#page)) return div;

    const observer = new MutationObserver(() => {
      if (!this.#element) this.attributeChanges++;
      else if (this.#element !== div) copyAttributes(div, this.#element);
    });
    observer.observe(div, { attributes: true });
    registerDestructor(this.#input.component, () => observer.disconnect());
    return div;
  }
}
