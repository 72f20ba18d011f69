import { native } from '../../dom/native.ts';
import { pageWide } from '../../dom/page-wide.ts';
import { hold } from '../../dom/patch.ts';
import { onAbort } from '../../dom/signals.ts';
import { pathOf } from '../../dom/tree.ts';
import type { Behaviour } from '../../layers/behaviour.ts';
import { zIndexOf } from '../../layers/foreign/appearance.ts';
import { dialogOf, watchForeignPopups } from '../../layers/foreign/popups.ts';
import type { Layer } from '../../layers/layer.ts';
import { restackSoon } from '../../layers/paint-order.ts';
import { stack, topModal } from '../../layers/stack.ts';
import { layersByContainer } from '../../layers/tree.ts';
import { inPhase } from '../../phases.ts';
import { covered, found, isolate, search } from './inert.ts';
import { lockScroll } from './scroll-lock.ts';
import { beneath, findBeneath, syncTopLayer } from './top-layer.ts';

/** Attributes that can exempt an element, wherever it is. */
const ROLES = [
  'role',
  'aria-live',
  'aria-owns',
  'aria-controls',
  'aria-expanded',
  'aria-hidden',
  'inert',
  'data-aloft-keep',
  'popover',
  'open',
];
/** Attributes that can show, hide or float an element. */
const LOOKS = ['style', 'class', 'hidden'];

const watching = pageWide<{ observer?: MutationObserver; modal?: Layer }>(
  'blocked-page',
  () => ({}),
);

/** Returns whether any element has changed, or has come or gone outside the modal. */
function absorb(records: MutationRecord[]): boolean {
  const changed = records
    .filter(
      ({ attributeName, target }) =>
        attributeName || !watching.modal?.container.contains(target),
    )
    .flatMap(({ attributeName, target, addedNodes, removedNodes }) =>
      attributeName ? target : [...addedNodes, ...removedNodes],
    )
    .filter((node) => node instanceof Element);
  new Set(changed).forEach(search);
  return changed.length > 0;
}

export const syncSoon = (): void => inPhase('cover', sync);
const syncLock = () => lockScroll(!!topModal());

/** The least z-index that is over the other libraries' modals that it opened over. */
const minZIndexOf = ({ foreignPopups }: Layer): number =>
  Math.max(
    ...[...(foreignPopups?.shown ?? [])]
      .map(dialogOf)
      .filter(
        (other) =>
          native(other).matches('[aria-modal=true]') &&
          !layersByContainer.has(other),
      )
      .flatMap(pathOf)
      .map((box) => zIndexOf(box) + 1 || -Infinity),
  );

/** Restacking writes styles, which must not count as a change that calls for another round. */
function ignoreRestacking(): void {
  const records = watching.observer!.takeRecords();
  if (absorb(records.filter(({ attributeName }) => attributeName !== 'style')))
    syncSoon();
}

/** Brings the page in line with the stack, and keeps it so under a modal. */
function sync(): void {
  const modal = topModal();
  const observer = (watching.observer ??= new MutationObserver(
    (records) => absorb(records) && syncSoon(),
  ));
  absorb(observer.takeRecords());
  observer.disconnect();

  const roots = modal ? [document, modal.container.getRootNode()] : [];
  if (modal !== watching.modal) {
    if (watching.modal) watching.modal.keptUsable = undefined;
    watching.modal = modal;
    found.clear();
    for (const root of new Set(roots))
      [...(root as Document).children].forEach(search);
  }
  const dialogs = stack.filter(({ isDialog }) => isDialog).reverse();
  for (const layer of dialogs)
    if (!beneath.has(layer)) beneath.set(layer, findBeneath(layer, covered));
  isolate(modal);
  for (const layer of dialogs) syncTopLayer(layer, syncSoon);
  restackSoon();
  if (!modal) return;
  modal.minZIndex = minZIndexOf(modal);
  inPhase('stack', ignoreRestacking);

  const watch = (nodes: Node[], options: MutationObserverInit) =>
    nodes.forEach((node) => observer.observe(node, options));
  const containers = dialogs.map(({ container }) => container);
  watch([...modal.foreignPopups!.candidates, ...found, ...containers], {
    attributeFilter: LOOKS,
  });
  watch(modal.keptUsable!, { subtree: true, attributeFilter: LOOKS });
  watch(roots, { subtree: true, childList: true, attributeFilter: ROLES });
}

/** The app, or another library's modal, may have hidden all that a modal is in. */
export const expose: Behaviour = ({ container }, signal) =>
  inPhase('cover', () => {
    for (const box of signal.aborted ? [] : pathOf(container).slice(1))
      if (native(box).matches('[aria-hidden=true]'))
        onAbort(signal, hold(box, { attributes: { 'aria-hidden': 'false' } }));
  });

/** Keeps the page locked and inert under the top modal. */
export const blockPage: Behaviour = (layer, signal) => {
  const update = () => {
    if (layer.kind === 'modal' || layer.options.onClose)
      watchForeignPopups(layer);
    // The lock widens the window, which has to come before any positioning.
    inPhase('move', syncLock);
    syncSoon();
  };

  addEventListener('fullscreenchange', update, { signal });
  onAbort(signal, () => {
    // In the top layer, it would block the page until its component is destroyed.
    layer.wrapper?.remove();
    // At once, so that the app's own `afterRender` can focus the page.
    isolate(topModal());
    inPhase('move', syncLock);
    syncSoon();
  });
  update();
  return update;
};
