import { wormholedFrom } from '../../portal/origin.ts';
import { inPhase } from '../../phases.ts';
import { isElement } from '../../input/values.ts';
import { targetOf } from '../../dom/tethered.ts';
import { LIVE, MARKED, owns, popupsOf } from '../ownership.ts';
import { restack } from './paint-order.ts';
import { reachable, stack, type Layer } from '../stack.ts';
import { childrenOf, contains, pathOf } from '../../dom/tree.ts';

// A list focuses its search field as it renders, before any observer is told.
const OUTLET = '#ember-basic-dropdown-wormhole';

const WATCHED = [
  'inert',
  'role',
  'aria-live',
  'aria-owns',
  'aria-controls',
  'aria-expanded',
  'data-aloft-keep',
];

const KEPT = `${MARKED},${OUTLET}`;

/** The elements that we made inert. */
const covered = new Set<Element>();
/** What may be exempt. Searching a big page on every change would be slow. */
const candidates = new Set<Element>();
let current: Layer | undefined;
let observer: MutationObserver | undefined;

function search(root: Node): void {
  const element = root as Element;
  // Whatever is tethered has an inline style.
  const found = element.querySelectorAll?.(`${KEPT},${LIVE},[style]`) ?? [];
  for (const each of isElement(root) ? [element, ...found] : found)
    if (targetOf(each) || each.matches(`${KEPT},${LIVE}`)) candidates.add(each);
}

/** Everything that stays usable under a modal dialog. */
function exempt(modal: Layer): Element[] {
  const above = reachable();
  const below = stack.filter((layer) => !above.includes(layer));
  for (const element of candidates)
    if (!element.isConnected) candidates.delete(element);

  const guests = [
    ...above.flatMap(({ container }) => [
      ...wormholedFrom(container),
      ...popupsOf(container),
    ]),
    ...[...candidates].filter(
      (element) =>
        element.matches(KEPT) ||
        (element.matches(LIVE) &&
          !below.some(({ container }) => contains(container, element))) ||
        (targetOf(element) && above.some((layer) => owns(layer, element))),
    ),
  ].filter(
    (element) =>
      !contains(element, modal.container) &&
      !below.some(({ container }) => container === element),
  );
  return [
    ...above.flatMap((it) => [it.overlay ?? it.container, it.container]),
    ...guests,
  ];
}

function toCover(modal: Layer): Set<Element> {
  const kept = new Set(exempt(modal));
  const open = new Set<Element>([...kept].flatMap(pathOf));
  const wanted = new Set<Element>();
  const cover = (element: Element): void => {
    if (kept.has(element) || element.matches('script,style,link')) return;
    if (open.has(element)) childrenOf(element).forEach(cover);
    else wanted.add(element);
  };
  modal.page?.parts.forEach(cover);
  for (const { order, wrapper, container } of stack)
    if (order < modal.order) cover(wrapper?.isConnected ? wrapper : container);
  return wanted;
}

function absorb(records: MutationRecord[]): void {
  for (const { attributeName, target, addedNodes } of records) {
    // The app has set or removed `inert` itself, and its word stands afterwards.
    if (attributeName === 'inert') covered.delete(target as Element);
    else if (attributeName) search(target);
    addedNodes.forEach(search);
  }
}

/** Makes all but `modal` inert, and keeps it so. With none, restores the page. */
export function isolate(modal: Layer | undefined): void {
  absorb(observer?.takeRecords() ?? []);
  observer?.disconnect();
  const roots = new Set(modal && [document, modal.container.getRootNode()]);
  if (modal !== current) {
    current = modal;
    candidates.clear();
    roots.forEach(search);
  }

  const wanted = modal ? toCover(modal) : new Set<Element>();
  for (const element of covered) {
    if (wanted.has(element)) continue;
    covered.delete(element);
    element.removeAttribute('inert');
  }
  for (const element of wanted) {
    if (element.hasAttribute('inert')) continue;
    covered.add(element);
    element.setAttribute('inert', '');
  }

  const addsGuest = ({ target, addedNodes }: MutationRecord) =>
    !modal?.container.contains(target) && [...addedNodes].some(isElement);
  observer =
    modal &&
    new MutationObserver((records) => {
      absorb(records);
      if (!modal.container.isConnected) return;
      isolate(modal);
      // A guest is positioned only at the end of its render.
      if (records.some(addsGuest)) inPhase('cover', restack);
    });
  for (const root of roots)
    observer?.observe(root, {
      subtree: true,
      childList: true,
      attributeFilter: WATCHED,
    });
}
