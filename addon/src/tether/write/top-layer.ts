// The top layer is the one way out of a transformed or masked ancestor, and the
// one place above a fullscreen element. The element gets there as a popover.
import { native } from '../../dom/native.ts';
import { isInTopLayer } from '../../dom/top-layer.ts';
import { hold, patch, unpatch, type Values } from '../../dom/patch.ts';
import { enteredTopLayer } from '../measure/space.ts';
import { isWebKit } from '../measure/viewport.ts';
import { finishTransitions } from './transitions.ts';

const perSide = (name: (side: string) => string): string[] =>
  ['top', 'right', 'bottom', 'left'].map(name);

/** What browsers set on a popover, wherever the app's styles do not. */
const POPOVER_STYLES = [
  'background-color',
  'color',
  'overflow-x',
  'overflow-y',
  ...perSide((side) => `padding-${side}`),
  ...perSide((side) => `border-${side}-style`),
  ...perSide((side) => `border-${side}-width`),
];

/** After an element enters or leaves the top layer, WebKit keeps its old containing block until `position` changes. */
function layOutAfresh(element: HTMLElement): void {
  if (!isWebKit()) return;
  const isFixed = getComputedStyle(element).position === 'fixed';
  const position = isFixed ? 'absolute' : 'fixed';
  const release = hold(element, { style: { position } });
  native(element).getClientRects();
  release();
}

function show(node: HTMLElement): void {
  const element = native(node);
  // Showing a popover focuses its `autofocus` element.
  const focused = element.ownerDocument.activeElement as HTMLElement | null;
  element.showPopover();
  layOutAfresh(node);
  if (element.ownerDocument.activeElement !== focused)
    focused?.focus({ preventScroll: true });
}

/** Enters the top layer, and undoes whatever the browser's popover styles change in the element's look. */
function enterTopLayer(element: HTMLElement): void {
  const own = native(element);
  const css = getComputedStyle(element);
  // A computed size leaves out scrollbars, which may come or go, so the outer size is compared.
  const look = (name: string): unknown =>
    name === 'width'
      ? own.offsetWidth
      : name === 'height'
        ? own.offsetHeight
        : css.getPropertyValue(name);
  // The size is compared last, since padding and borders change it. A size in percent changes in the top layer.
  const groups = [POPOVER_STYLES, ['width'], ['height']].map((names) =>
    names.map(
      (name) => [name, look(name), css.getPropertyValue(name)] as const,
    ),
  );
  const parent = own.parentElement;
  const inherited = parent && getComputedStyle(parent).color === css.color;
  const attributes = { popover: 'manual' };
  const kept: Values = {};

  enteredTopLayer.add(element);
  patch(element, enteredTopLayer, { attributes });
  show(element);

  for (const group of groups) {
    // The app's transitions would start from the old values and hide the difference.
    finishTransitions(element, (property) =>
      group.some(([name]) => name === property),
    );
    for (const [name, before, value] of group)
      if (look(name) !== before)
        kept[name] = name === 'color' && inherited ? 'inherit' : value;
    patch(element, enteredTopLayer, { attributes, style: { ...kept } });
  }
}

/**
 * Has an element that cannot be seen where it is enter the top layer, and keeps one that
 * has entered there. Returns whether it did anything.
 */
export function updateTopLayer(
  element: HTMLElement,
  isHidden: boolean,
): boolean {
  if (!(isHidden || enteredTopLayer.has(element))) return false;
  const own = native(element);
  // The top layer would put it above the modal that has made it inert.
  if (own.parentElement && native(own.parentElement).closest('[inert]'))
    return leaveTopLayer(element);
  if (!own.isConnected || !own.showPopover || isInTopLayer(element))
    return false;
  // A popover closes when it is moved in the DOM.
  if (enteredTopLayer.has(element)) show(element);
  else if (own.popover === null && own.localName !== 'dialog')
    enterTopLayer(element);
  else return false;
  return true;
}

/** Returns whether the engine had put the element in the top layer. */
export function leaveTopLayer(element: HTMLElement): boolean {
  if (!enteredTopLayer.delete(element)) return false;
  unpatch(element, enteredTopLayer);
  layOutAfresh(element);
  return true;
}
