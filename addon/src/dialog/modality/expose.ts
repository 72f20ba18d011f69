// Keeps a modal, and what stays usable beside it, in the accessibility tree.
import { native } from '../../dom/native.ts';
import { hold, patch, unpatch } from '../../dom/patch.ts';
import { onAbort } from '../../dom/signals.ts';
import { pathOf } from '../../dom/tree.ts';
import type { Behaviour } from '../../layers/behaviour.ts';
import { shows } from '../../layers/foreign/appearance.ts';
import { LIVE } from '../../layers/foreign/messages.ts';
import type { Layer } from '../../layers/layer.ts';
import { reachable } from '../../layers/stack.ts';
import { inPhase } from '../../phases.ts';

/** The app, or another library's modal, may have hidden all that a modal is in. */
export const expose: Behaviour = (layer, signal) => {
  onAbort(signal, () => unpatch(layer.container, layer));
  inPhase('cover', () => {
    for (const box of signal.aborted ? [] : pathOf(layer.container).slice(1))
      if (native(box).matches('[aria-hidden=true]'))
        onAbort(signal, hold(box, { attributes: { 'aria-hidden': 'false' } }));
  });
};

/**
 * WebKit drops all that is outside an `aria-modal` dialog from its tree, live
 * regions too. So there the top modal gives up the attribute while anything
 * outside it is to be heard. `inert` still hides the page.
 */
export function exposeUsable(modal: Layer): void {
  if (!navigator.vendor?.startsWith('Apple')) return;
  const isNeeded =
    reachable().length > 1 ||
    modal.keptUsable!.some((it) => native(it).matches(LIVE) || shows(it));
  if (isNeeded)
    patch(modal.container, modal, { attributes: { 'aria-modal': 'false' } });
  else unpatch(modal.container, modal);
}
