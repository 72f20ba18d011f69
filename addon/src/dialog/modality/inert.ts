import { native } from '../../dom/native.ts';
import { patch, unpatch } from '../../dom/patch.ts';
import { targetOf } from '../../dom/tethered.ts';
import { childrenOf, contains, pathOf } from '../../dom/tree.ts';
import { wormholedFrom } from '../../portal/origin.ts';
import { pageWide } from '../../dom/page-wide.ts';
import { controlledPopupsOf } from '../../layers/foreign/controlled.ts';
import {
  DIALOGS,
  isMessage,
  LIVE,
  MARKED,
} from '../../layers/foreign/popups.ts';
import type { Layer } from '../../layers/layer.ts';
import { reachable, stack } from '../../layers/stack.ts';
import { isInside } from '../../layers/tree.ts';
import { beneath, blockersOf } from './top-layer.ts';

// A list focuses its search field as it renders, before any observer is told.
const KEPT = `${MARKED},#ember-basic-dropdown-wormhole`;
// A native modal escapes the `inert` of its ancestors, but not its own.
const SKIPPED = 'head,script,style,link,dialog:is(:modal,:not([open]))';

export const covered = pageWide('inert', () => new Set<Element>());
/** What may be exempt. Searching a big page on every change would be slow. */
export const found = pageWide('maybe-usable', () => new Set<Element>());

/** Notes what may be exempt in a part of the page that is new or has changed. */
export function search(root: Element): void {
  const selector = `${KEPT},${LIVE},${DIALOGS},[popover]`;
  // Whatever is tethered has an inline style.
  const within = native(root).querySelectorAll(`${selector},[style]`);
  for (const element of [root, ...within])
    if (targetOf(element) || native(element).matches(selector))
      found.add(element);
}

/** What stays usable beside the top modal and the layers above it. */
function findUsable(modal: Layer): Element[] {
  const fullscreen = document.fullscreenElement;
  const above = reachable();
  const below = stack.slice(above.length).map(({ container }) => container);
  const isExempt = (element: Element) =>
    native(element).matches(KEPT) ||
    (targetOf(element) && above.some((layer) => isInside(layer, element))) ||
    (!below.some((container) => contains(container, element)) &&
      // The browser shows a popover over everything.
      (isMessage(element) ||
        (!targetOf(element) && native(element).matches('[popover]'))));

  for (const element of found)
    if (!native(element).isConnected) found.delete(element);
  return [
    ...above.flatMap(({ container }) => [
      ...wormholedFrom(container),
      ...controlledPopupsOf(container),
    ]),
    ...[...found].filter(isExempt),
    ...(modal.foreignPopups?.popups ?? []),
    ...(fullscreen && !beneath.get(modal)?.includes(fullscreen)
      ? [fullscreen]
      : []),
  ].filter(
    (element) =>
      !contains(element, modal.container) &&
      !contains(modal.container, element) &&
      !below.includes(element as HTMLElement),
  );
}

/** The outermost elements that hold nothing usable. */
function toCover(modal: Layer): Element[] {
  const kept = new Set([
    ...(modal.keptUsable = findUsable(modal)),
    ...reachable().flatMap(({ wrapper, container }) => [wrapper, container]),
  ]);
  const open = new Set<Element>([...kept].flatMap(pathOf));
  const cover = (element: Element): Element[] => {
    if (kept.has(element) || native(element).matches(SKIPPED)) return [];
    return open.has(element) ? childrenOf(element).flatMap(cover) : [element];
  };
  return modal.container.isConnected
    ? // Safari leaves what is lower in the top layer usable.
      [...cover(document.documentElement), ...blockersOf(modal)]
    : [];
}

/** Makes all but `modal` inert. With none, gives the page back. */
export function isolate(modal: Layer | undefined): void {
  const wanted = new Set(modal && toCover(modal));
  for (const element of covered)
    if (!wanted.has(element)) {
      covered.delete(element);
      unpatch(element, covered);
    }
  for (const element of wanted) {
    covered.add(element);
    patch(element, covered, { attributes: { inert: '' } });
  }
}
