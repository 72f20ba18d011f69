// What a tooltip does while it shows.
import { focused } from '../../dom/focus.ts';
import { hold } from '../../dom/patch.ts';
import { onAbort } from '../../dom/signals.ts';
import { contains } from '../../dom/tree.ts';
import type { Behaviour } from '../../layers/behaviour.ts';
import { isReferable } from '../../layers/label.ts';
import type { Layer } from '../../layers/layer.ts';

/** A behaviour that starts afresh for each element that the tooltip moves to. */
const forEachTarget =
  (start: (target: HTMLElement, layer: Layer) => () => void): Behaviour =>
  (layer, signal) => {
    let current: HTMLElement | undefined;
    let stop: (() => void) | undefined;
    const update = () => {
      const target = signal.aborted ? undefined : layer.options.trigger;
      if (target === current) return;
      stop?.();
      current = target;
      stop = target && start(target, layer);
    };
    onAbort(signal, update);
    update();
    return update;
  };

/** Joins the target's description. It may be a wrapper, and a screen reader is on the control inside. */
export const describeTarget = forEachTarget((target, { container }) => {
  const id = isReferable(container.id) ? container.id : undefined;
  const releases = [...new Set([target, focused(container.ownerDocument)])]
    .filter((element) => contains(target, element))
    .map((element) => hold(element!, { tokens: { 'aria-describedby': id } }));
  return () => releases.forEach((release) => release());
});

/** Hides it when its target is removed, hidden or scrolled out of view. */
export const hideWithTarget = forEachTarget((target, layer) => {
  // The focus may still be scrolling it into view.
  let wasSeen = false;
  const observer = new IntersectionObserver((entries) => {
    for (const { isIntersecting } of entries)
      if (isIntersecting) wasSeen = true;
      else if (wasSeen || !target.getClientRects().length)
        layer.close('detached');
  });
  observer.observe(target);
  return () => observer.disconnect();
});
