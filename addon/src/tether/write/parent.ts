import { moveNodes } from '../../dom/move.ts';
import { native } from '../../dom/native.ts';
import { contains } from '../../dom/tree.ts';
import type { Plan } from '../geometry/types.ts';
import { windowOf } from '../measure/ancestry.ts';
import { needsLongerPage } from '../measure/reachable.ts';
import { isClipped, lifted, type Space } from '../measure/space.ts';
import type { TargetSurvey } from '../measure/target.ts';
import type { Settings } from '../options/settings.ts';
import { lift, lower } from './top-layer.ts';

/** What would reload or close in an ordinary move. A move that spares it costs two layouts. */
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

/** Where the element lives: in `bodyElement`, or wherever it can be seen. */
export class Parent {
  /** Whether it goes to the top layer when an ancestor would clip it. */
  escapesClipping = false;
  /** Whether it is `fixed` by default, which takes it out of scrolling ancestors. */
  prefersFixed = false;
  #bodyElement?: Node;
  #parent?: Node;
  #putBack?: () => void;
  /** The fullscreen element, modal dialog or popover that the target is in. */
  #layer?: Element;

  constructor(readonly element: HTMLElement) {}

  prepare(bodyElement: Node | undefined): void {
    if (bodyElement !== this.#bodyElement)
      this.#moveTo((this.#bodyElement = bodyElement));
  }

  /** Its CSS `position`. */
  strategy({ strategy }: Settings, target?: TargetSurvey): string {
    const isFixed =
      this.prefersFixed ||
      (target?.fixed && target.win === windowOf(this.element));
    return strategy ?? (isFixed ? 'fixed' : 'absolute');
  }

  /** Returns whether the element's containing block may have changed. */
  write(
    target: TargetSurvey,
    space: Space,
    { auto }: Settings,
    plan?: Plan,
  ): boolean {
    if (this.prefersFixed && auto && plan && needsLongerPage(plan, target)) {
      this.prefersFixed = false;
      return true;
    }
    const { element } = this;
    const { node, layer } = target;
    const body = this.#bodyElement;
    // The top layer is stacked in order of arrival, so a new one means arriving again.
    const isLowered = layer !== this.#layer && lower(element);
    this.#layer = layer;

    // Outside a fullscreen element or a modal dialog, it would be inert.
    const joins =
      body &&
      layer &&
      layer !== node &&
      !lifted.has(layer) &&
      !contains(layer, body);
    if (this.#moveTo(joins ? layer : body) || isLowered) return true;
    if (!plan || !(layer || this.escapesClipping)) return false;
    return lift(
      element,
      (!!layer && !contains(layer, element)) || isClipped(space, plan.rect),
    );
  }

  release(): void {
    lower(this.element);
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
