// Keeps the page locked and inert under the top modal.
import { native } from '../../dom/native.ts';
import { pageWide } from '../../dom/page-wide.ts';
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
import { Exemptions } from './exemptions.ts';
import { exposeUsable } from './expose.ts';
import { coverPage, delayInert, madeInert } from './inert.ts';
import { lockScroll } from './scroll-lock.ts';
import { beneath, findBeneath, syncTopLayer } from './top-layer.ts';

const exemptions = pageWide(
  'exemptions',
  () => new WeakMap<Layer, Exemptions>(),
);

/** The least z-index that is over the other libraries' modals that it opened over. */
const minZIndexOf = ({ foreignPopups }: Layer): number =>
  Math.max(
    ...[...foreignPopups!.shown]
      .map(dialogOf)
      .filter(
        (other) =>
          native(other).matches('[aria-modal=true]') &&
          !layersByContainer.has(other),
      )
      .flatMap(pathOf)
      .map((box) => zIndexOf(box) + 1 || -Infinity),
  );

function syncInert(): void {
  const modal = topModal();
  for (const layer of stack)
    layer.keptUsable =
      layer === modal ? (exemptions.get(layer)?.find() ?? []) : undefined;
  coverPage(modal);
}

/** Brings the page in line with the stack. */
function sync(): void {
  const dialogs = stack.filter(({ isDialog }) => isDialog).reverse();
  for (const layer of dialogs)
    if (!beneath.has(layer)) beneath.set(layer, findBeneath(layer, madeInert));
  syncInert();
  for (const layer of dialogs) syncTopLayer(layer, syncSoon);
  restackSoon();

  const modal = topModal();
  if (!modal) return;
  modal.minZIndex = minZIndexOf(modal);
  exposeUsable(modal);
}

const syncSoon = (): void => inPhase('cover', sync);
const syncLock = (): void => lockScroll(!!topModal());

/** Any dialog may change what is blocked, as it opens, closes or gets new options. */
export const syncPage: Behaviour = (layer, signal) => {
  const update = () => {
    if (layer.options.onClose) watchForeignPopups(layer);
    // The lock widens the window, which has to come before any positioning.
    inPhase('move', syncLock);
    syncSoon();
  };

  addEventListener('fullscreenchange', update, { signal });
  onAbort(signal, () => {
    // In the top layer, it would block the page until its component is destroyed.
    layer.wrapper?.remove();
    // At once, so that the app's own `afterRender` can focus the page.
    syncInert();
    inPhase('move', syncLock);
    syncSoon();
  });
  update();
  return update;
};

/** Blocks the page for as long as a dialog is modal. */
export const blockPage: Behaviour = (layer, signal) => {
  watchForeignPopups(layer).onChange = syncSoon;
  exemptions.set(layer, new Exemptions(layer, signal, syncSoon));
  onAbort(signal, () => exemptions.delete(layer));
  delayInert();
};
