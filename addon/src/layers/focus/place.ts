import { native, read } from '../../dom/native.ts';
import { contains, pathOf } from '../../dom/tree.ts';
import { layersByContainer } from '../tree.ts';

/** Where an element, or one of its ancestors, stood among its siblings. */
export interface Level {
  element: WeakRef<HTMLElement>;
  previous?: WeakRef<Element>;
  next?: WeakRef<Element>;
  index: number;
  tagName: string;
  className: string | null;
  /** Whether it was a layer's own element. */
  isLayer: boolean;
}

const weakly = (element: Element | null) =>
  element ? new WeakRef(element) : undefined;

export function indexOf(element: Element): number {
  let index = 0;
  for (let each: Element | null = element; ; index++)
    if (!(each = read(each, 'previousElementSibling'))) return index;
}

/** The things that tell one control in a row from the others. */
export const traitsOf = (element: Element): (string | null)[] => [
  ...['class', 'aria-haspopup', 'type', 'role', 'aria-label'].map((name) =>
    native(element).getAttribute(name),
  ),
  // Anything else may be a whole region, with a great deal of text.
  native(element).matches('a,button') ? native(element).textContent : null,
];

/**
 * Where an element stood, so that the focus can go near it once it is gone. A
 * place may outlive its layer, so it keeps no element alive.
 */
export class Place {
  /** The element's own level first, and then those of its ancestors below `body`. */
  readonly levels: Level[];
  readonly traits: (string | null)[];
  readonly id: string;
  /** Whether Tab passed it by, as it does the items of a menu. */
  readonly wasSkippedByTab: boolean;
  readonly #element: WeakRef<HTMLElement>;
  #caret?: Range;

  constructor(element: HTMLElement) {
    const { body, documentElement } = native(element).ownerDocument;
    this.#element = new WeakRef(element);
    this.id = native(element).id;
    this.traits = traitsOf(element);
    this.wasSkippedByTab = native(element).tabIndex < 0;
    this.levels = pathOf(element)
      .filter((box) => box !== body && box !== documentElement)
      .map((box) => ({
        element: new WeakRef(box),
        previous: weakly(read(box, 'previousElementSibling')),
        next: weakly(read(box, 'nextElementSibling')),
        index: indexOf(box),
        tagName: read(box, 'localName'),
        className: native(box).getAttribute('class'),
        isLayer: layersByContainer.has(box),
      }));
  }

  get element(): HTMLElement | undefined {
    return this.#element.deref();
  }

  /** The element and its ancestors as they were, as far as they still exist. */
  get path(): HTMLElement[] {
    return this.levels.flatMap(({ element }) => element.deref() ?? []);
  }

  /** For an editor, notes the caret too. Focus alone would put it at the start. */
  withCaret(): this {
    const editor = native(this.element!);
    const selection = editor.ownerDocument.getSelection();
    if (selection?.rangeCount && editor.isContentEditable)
      this.#caret = selection.getRangeAt(0).cloneRange();
    return this;
  }

  restoreCaret(): void {
    const { element } = this;
    if (!element || !contains(element, this.#caret?.startContainer)) return;
    const selection = native(element).ownerDocument.getSelection();
    selection?.removeAllRanges();
    selection?.addRange(this.#caret!);
  }
}
