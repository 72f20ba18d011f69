import { next } from '@ember/runloop';
import { focused } from '../../dom/focus.ts';
import { isUsable, tryFocus } from '../../dom/tabbable.ts';
import { targetOfEvent } from '../../dom/tree.ts';
import type { Behaviour } from '../../layers/behaviour.ts';
import { focusChosen } from '../../layers/focus/chosen.ts';
import { recentlyUsed } from '../../layers/focus/history.ts';
import { topModal } from '../../layers/stack.ts';
import { isInside, layerAt } from '../../layers/tree.ts';

/** Brings the focus back to a modal when a press or a script takes it to where it cannot stay. */
export const trapFocus: Behaviour = (layer, signal) => {
  const { container, overlay } = layer;
  const listening = { capture: true, signal };
  const isLost = () => {
    const current = focused();
    return topModal() === layer && (!current || !isUsable(current));
  };

  const onOverlayFocus = () => topModal() === layer && tryFocus(container);
  overlay?.addEventListener('focus', onOverlayFocus, { signal });

  // A press on plain text outside the modal's own element leaves nothing focused.
  const onClick = (event: Event) => {
    if (!event.isTrusted || !isLost()) return;
    const pressed = layerAt(targetOfEvent(event));
    focusChosen(pressed?.isDialog ? pressed.container : container);
  };
  addEventListener('click', onClick, listening);

  // A new route's content can be focused in the moment before it is made inert.
  const onFocus = (event: Event) => {
    if (isInside(layer, targetOfEvent(event))) return;
    next(() => {
      if (!isLost()) return;
      const inside = recentlyUsed().find(({ element }) =>
        isInside(layer, element),
      );
      if (!tryFocus(inside?.element)) tryFocus(container);
    });
  };
  addEventListener('focusin', onFocus, listening);
};
