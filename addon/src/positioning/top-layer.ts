import { isTopLayer } from '@floating-ui/utils/dom';
import { patch, unpatch, type Values } from '../dom/patch.ts';
import { lifted } from '../tether/measure/site.ts';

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

function show(element: HTMLElement): void {
  // Showing a popover focuses its `autofocus` element.
  const focused = element.ownerDocument.activeElement as HTMLElement | null;
  element.showPopover();
  if (element.ownerDocument.activeElement !== focused)
    focused?.focus({ preventScroll: true });
}

function raise(element: HTMLElement): void {
  const css = getComputedStyle(element);
  const read = (names: string[]): string[] =>
    names.map((name) => css.getPropertyValue(name));
  const kept: Values = {};
  // The size comes last, since the rest can change it. It differs if it was a share of the ancestor's.
  const groups = [POPOVER_STYLES, ['width'], ['height']].map((names) => ({
    names,
    before: read(names),
  }));
  const inherited =
    element.parentElement &&
    getComputedStyle(element.parentElement).color === css.color;

  lifted.add(element);
  element.popover = 'manual';
  show(element);

  for (const { names, before } of groups) {
    // The app's transitions would start from the old values and hide the difference.
    for (const animation of element.getAnimations()) {
      if (names.includes((animation as CSSTransition).transitionProperty))
        animation.finish();
    }
    read(names).forEach((after, index) => {
      const name = names[index]!;
      if (after !== before[index])
        kept[name] = name === 'color' && inherited ? 'inherit' : before[index];
    });
    patch(element, lifted, { style: { ...kept } });
  }
}

/** Moves a clipped element to the top layer, looking as it did. Returns whether it did anything. */
export function lift(element: HTMLElement, clipped: boolean): boolean {
  if (!(clipped || lifted.has(element))) return false;
  // The top layer would put it above the modal that has made it inert.
  if (element.parentElement?.closest('[inert]')) return lower(element);
  if (!element.isConnected || !element.showPopover || isTopLayer(element))
    return false;
  // A popover closes when it is moved in the DOM.
  if (lifted.has(element)) show(element);
  else if (element.popover === null && element.localName !== 'dialog')
    raise(element);
  else return false;
  return true;
}

/** Returns whether the element had been lifted. */
export function lower(element: HTMLElement): boolean {
  if (!lifted.delete(element)) return false;
  element.removeAttribute('popover');
  unpatch(element, lifted);
  return true;
}
