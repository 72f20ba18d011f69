// The one rule for focus whose element is gone, hidden or disabled: it goes to
// the nearest thing that is left, in the same layer.
import { isControl, isRegion } from '../../dom/controls.ts';
import { native, read } from '../../dom/native.ts';
import { canFocus, isTabbable, tryFocus } from '../../dom/tabbable.ts';
import { descendantsOf } from '../../dom/tree.ts';
import { layersByContainer } from '../tree.ts';
import { focusChosen } from './chosen.ts';
import { indexOf, traitsOf, type Level, type Place } from './place.ts';

/** In a larger neighbour than a row or a card, the rest is not worth comparing. */
const MOST_CONTROLS = 30;

/** Focuses the element of a place, or the one that has taken over its id. */
export function focusExactly(place: Place): boolean {
  const { element, id } = place;
  const page = element ? read(element, 'ownerDocument') : document;
  if (!tryFocus(element) && !tryFocus(page.getElementById(id))) return false;
  place.restoreCaret();
  return true;
}

const isStillIn = (
  parent: Element,
  reference?: WeakRef<Element>,
): Element | undefined => {
  const element = reference?.deref();
  return element && read(element, 'parentElement') === parent
    ? element
    : undefined;
};

/** The children of `parent`, from whatever stands at the level's place now, outwards. */
function neighboursOf(level: Level, parent: Element): HTMLElement[] {
  const children = [...read(parent, 'children')] as HTMLElement[];
  const [own, previous, next] = [level.element, level.previous, level.next].map(
    (reference) => isStillIn(parent, reference),
  );
  const index = own
    ? indexOf(own)
    : previous
      ? indexOf(previous) + 1
      : Math.min(level.index, next ? indexOf(next) : Infinity);
  return [
    ...children.slice(index),
    ...children.slice(0, index).reverse(),
  ].filter((child) => child !== own && !layersByContainer.has(child));
}

function controlsIn(scope: HTMLElement, place: Place): HTMLElement[] {
  const suits = (element: HTMLElement) =>
    isControl(element) &&
    (place.wasSkippedByTab
      ? canFocus(element) && !isRegion(element)
      : isTabbable(element));
  const controls = [scope].filter(suits);
  for (const element of descendantsOf(scope)) {
    if (controls.length === MOST_CONTROLS) break;
    if (suits(element)) controls.push(element);
  }
  return controls;
}

/** How much a control is like the one that stood at the place. */
function likeness(control: HTMLElement, { levels, traits }: Place): number {
  const shared = traitsOf(control).filter((trait, i) => trait === traits[i]);
  const parent = read(control, 'parentElement');
  return (
    (read(control, 'localName') === levels[0]?.tagName ? 10 : 0) +
    shared.length +
    (parent && indexOf(parent) === levels[1]?.index ? 0.5 : 0) +
    (indexOf(control) === levels[0]?.index ? 0.25 : 0)
  );
}

function focusMostAlike(neighbour: HTMLElement, place: Place): boolean {
  return controlsIn(neighbour, place)
    .map((control) => [control, likeness(control, place)] as const)
    .sort((a, b) => b[1] - a[1])
    .some(([control]) => tryFocus(control));
}

/** Each level of a place whose parent is still in the page, the innermost first. */
function* survivingLevels(place: Place): Generator<[Level, HTMLElement]> {
  for (const [depth, level] of place.levels.entries()) {
    const above = place.levels[depth + 1];
    const parent = above ? above.element.deref() : document.body;
    if (parent && native(parent).isConnected) yield [level, parent];
  }
}

/** If a row around the place was removed, focuses the same control in the row beside it. */
export function focusInNextRow(place: Place): boolean {
  const [[row, list] = []] = survivingLevels(place);
  if (!row || row === place.levels[0]) return false;
  // A layer that has closed is no row, and the layer beside it is no neighbour.
  const removed = place.levels.slice(0, place.levels.indexOf(row) + 1);
  if (removed.some(({ isLayer }) => isLayer)) return false;
  const isLikeRow = (other: HTMLElement) =>
    read(other, 'localName') === row.tagName &&
    (native(other).matches('tr,li,[role=row],[role=listitem]') ||
      native(other).classList[0] === row.className?.match(/\S+/)?.[0]);
  return (
    list !== document.body &&
    neighboursOf(row, list!)
      .filter(isLikeRow)
      .some((other) => focusMostAlike(other, place))
  );
}

/** Focuses the nearest control that is left, or else the layer that the place is in. */
export function focusNearest(place: Place): boolean {
  if (focusInNextRow(place)) return true;
  for (const [level, parent] of survivingLevels(place)) {
    const neighbours = neighboursOf(level, parent);
    if (neighbours.some((each) => focusMostAlike(each, place))) {
      // A control that shows only while its row has the focus is back by now.
      focusExactly(place);
      return true;
    }
    if (layersByContainer.get(parent)?.isOpen) return focusChosen(parent);
  }
  return false;
}
