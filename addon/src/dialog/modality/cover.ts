import { native } from '../../dom/native.ts';
import { hold } from '../../dom/patch.ts';
import { pathOf } from '../../dom/tree.ts';
import { inPhase } from '../../phases.ts';
import type { Behaviour } from '../behaviour.ts';
import { stack, topModal, type Layer } from '../stack.ts';
import { covered, found, isolate, search } from './inert.ts';
import { surveyPage } from './page.ts';
import { restack } from './paint-order.ts';
import { lockScroll } from './scroll-lock.ts';
import { findBeneath, lift } from './top-layer.ts';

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

let observer: MutationObserver | undefined;
let searchedFor: Layer | undefined;

/** Returns whether any element has changed, or has come or gone outside the modal. */
function absorb(records: MutationRecord[]): boolean {
  const changed = records
    .filter(
      ({ attributeName, target }) =>
        attributeName || !searchedFor?.container.contains(target),
    )
    .flatMap(({ attributeName, target, addedNodes, removedNodes }) =>
      attributeName ? target : [...addedNodes, ...removedNodes],
    )
    .filter((node) => node instanceof Element);
  new Set(changed).forEach(search);
  return changed.length > 0;
}

const syncSoon = () => inPhase('cover', sync);
const syncLock = () => lockScroll(!!topModal());

/** Brings the page in line with the stack, and keeps it so under a modal. */
function sync(): void {
  const modal = topModal();
  observer ??= new MutationObserver((records) => absorb(records) && syncSoon());
  absorb(observer.takeRecords());
  observer.disconnect();

  const roots = modal ? [document, modal.container.getRootNode()] : [];
  if (modal !== searchedFor) {
    searchedFor = modal;
    found.clear();
    for (const root of new Set(roots))
      [...(root as Document).children].forEach(search);
  }
  for (const layer of stack) layer.beneath ??= findBeneath(layer, covered);
  isolate(modal);
  for (const layer of [...stack].reverse()) lift(layer, syncSoon);
  restack();
  if (!modal) return;

  const watch = (nodes: Node[], options: MutationObserverInit) =>
    nodes.forEach((node) => observer!.observe(node, options));
  const containers = stack.map(({ container }) => container);
  watch([...modal.page!.candidates, ...found, ...containers], {
    attributeFilter: LOOKS,
  });
  watch(modal.guests!, { subtree: true, attributeFilter: LOOKS });
  watch(roots, { subtree: true, childList: true, attributeFilter: ROLES });
}

/** The app, or another library's modal, may have hidden all that a modal is in. */
export const expose: Behaviour = ({ container }, signal) =>
  inPhase('cover', () => {
    for (const box of signal.aborted ? [] : pathOf(container).slice(1))
      if (native(box).matches('[aria-hidden=true]'))
        signal.addEventListener(
          'abort',
          hold(box, { attributes: { 'aria-hidden': 'false' } }),
        );
  });

/** Keeps the page locked and inert under the top modal, and dialogs in order. */
export const coverPage: Behaviour = (layer, signal) => {
  const update = () => {
    if (layer.options.modal || layer.options.onClose) surveyPage(layer);
    // The lock widens the window, which has to come before any positioning.
    inPhase('move', syncLock);
    syncSoon();
  };

  addEventListener('fullscreenchange', update, { signal });
  signal.addEventListener('abort', () => {
    layer.page?.stop();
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
