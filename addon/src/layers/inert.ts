import { targetOf } from '../positioning/attach.ts';
import { LIVE, MARKED, owns, popupsOf, wormholedFrom } from './ownership.ts';
import { reachable, stack, type Layer } from './stack.ts';
import { holds, pathOf } from './tree.ts';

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

/** The elements that we made inert. */
const covered = new Set<Element>();
let observer: MutationObserver | undefined;
const pages = new WeakMap<Layer, Element[]>();

const childrenOf = (element: Element) => [
  ...element.children,
  ...(element.shadowRoot?.children ?? []),
];

/** An empty `div` is where some library will put its popups or toasts. */
const isVacant = (element: Element) =>
  element.matches('div:not([tabindex],[contenteditable])') &&
  !childrenOf(element).length &&
  !element.textContent.trim();

/** What was beside the dialog when it opened. Later arrivals stay usable. */
function pageOf(layer: Layer): Element[] {
  if (!pages.has(layer)) {
    const path: Element[] = pathOf(layer.container);
    const beside = path
      .slice(1, -1)
      .flatMap(childrenOf)
      .filter(
        (element) =>
          !path.includes(element) &&
          !isVacant(element) &&
          (element.parentNode !== document.body || layer.page.has(element)),
      );
    pages.set(layer, beside);
  }
  return pages.get(layer)!;
}

/** Everything that stays usable under a modal dialog. */
function exempt(modal: Layer): Element[] {
  const above = reachable();
  const below = stack.filter((layer) => !above.includes(layer));
  const roots = new Set([document, modal.container.getRootNode() as Document]);
  const find = (selector: string) =>
    [...roots].flatMap((root) => [
      ...root.querySelectorAll<HTMLElement>(selector),
    ]);

  const guests = [
    ...above.flatMap(({ container }) => [
      ...wormholedFrom(container),
      ...popupsOf(container),
    ]),
    ...find('[style]').filter(
      (element) =>
        targetOf(element) && above.some((layer) => owns(layer, element)),
    ),
    ...find(`${MARKED},${OUTLET}`),
    ...find(LIVE).filter(
      (region) => !below.some(({ container }) => holds(container, region)),
    ),
  ].filter(
    (element) =>
      !holds(element, modal.container) &&
      !below.some(({ container }) => container === element),
  );
  return [...above.flatMap((it) => [it.overlay, it.container]), ...guests];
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
  pageOf(modal).forEach(cover);
  for (const { order, wrapper, container } of stack)
    if (order < modal.order) cover(wrapper.isConnected ? wrapper : container);
  return wanted;
}

function disown(records: MutationRecord[]): void {
  // The app has set or removed `inert` itself, and its word stands afterwards.
  for (const { attributeName, target } of records)
    if (attributeName === 'inert') covered.delete(target as Element);
}

/** To be called when a dialog has moved, and so has other neighbours. */
export const forgetPage = (layer: Layer): boolean => pages.delete(layer);

/** Makes all but `modal` inert, and keeps it so. With none, restores the page. */
export function isolate(modal: Layer | undefined): void {
  disown(observer?.takeRecords() ?? []);
  observer?.disconnect();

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

  observer =
    modal &&
    new MutationObserver((records) => {
      disown(records);
      if (modal.container.isConnected) isolate(modal);
    });
  for (const root of [document, modal?.container.getRootNode()])
    observer?.observe(root!, {
      subtree: true,
      childList: true,
      attributeFilter: WATCHED,
    });
}
