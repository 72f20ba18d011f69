import { moveNodes } from '../../dom/move.ts';
import { native } from '../../dom/native.ts';
import { contains } from '../../dom/tree.ts';
import { enteredTopLayer } from '../measure/space.ts';
import type { TargetSurvey } from '../measure/target.ts';
import type { TetherSettings } from '../options/tether-settings.ts';

/** These reload or close when they are moved. The kind of move that spares them costs two layouts, so it is kept for them. */
const FRAGILE = 'iframe, object, embed, dialog[open], [popover]';

/** Appends an element to a parent, and returns a function that puts it back. */
function appendTo(parent: Node, element: Element, inUse: boolean): () => void {
  const own = native(element);
  const { parentNode, nextSibling, previousSibling } = own;
  const move = (into: Node, before: Node | null): unknown =>
    moveNodes(
      [element],
      into,
      before,
      inUse || own.matches(FRAGILE) || !!own.querySelector(FRAGILE),
    );
  move(parent, null);

  return () => {
    // If the app has moved or removed it since, that stands.
    if (own.parentNode !== parent) return;
    if (!parentNode) return own.remove();
    const isThere = (sibling: Node | null): sibling is Node =>
      !!sibling && native(sibling).parentNode === parentNode;
    const before = isThere(nextSibling)
      ? nextSibling
      : isThere(previousSibling)
        ? native(previousSibling).nextSibling
        : null;
    move(parentNode, before);
  };
}

/** Moves the element into `bodyElement`, or into the modal dialog or fullscreen element that its target is in. */
export class Parent {
  #bodyElement?: Node;
  #parent?: Node;
  #putBack?: () => void;

  constructor(readonly element: HTMLElement) {}

  prepare({ bodyElement }: TetherSettings): void {
    if (bodyElement !== this.#bodyElement)
      this.#moveTo((this.#bodyElement = bodyElement));
  }

  /** Returns whether it moved the element. */
  write({ node, topLayerElement }: TargetSurvey): boolean {
    const body = this.#bodyElement;
    // Outside a fullscreen element or a modal dialog, it would be inert.
    const joinsTarget =
      body &&
      topLayerElement &&
      topLayerElement !== node &&
      !enteredTopLayer.has(topLayerElement) &&
      !contains(topLayerElement, body);
    return this.#moveTo(joinsTarget ? topLayerElement : body);
  }

  release(): void {
    this.#putBack?.();
  }

  #moveTo(parent: Node | undefined): boolean {
    if (parent === this.#parent) return false;
    const inUse = !!this.#parent;
    this.#parent = parent;
    if (native(this.element).parentNode === parent) return false;
    this.#putBack?.();
    this.#putBack = parent && appendTo(parent, this.element, inUse);
    return true;
  }
}
