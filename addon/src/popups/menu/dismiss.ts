// A menu holds nothing that could be lost, so it closes more readily than a popover.
import { next } from '@ember/runloop';
import { focused } from '../../dom/focus.ts';
import { contains, targetOfEvent, windowOf } from '../../dom/tree.ts';
import type { Behaviour } from '../../layers/behaviour.ts';
import { layersOutside } from '../../layers/dismiss/outside-click.ts';
import { latest } from '../../layers/gesture.ts';
import { isInside } from '../../layers/tree.ts';
import { isDrag, isTouch, swallowTap } from '../touch.ts';

/**
 * Closes on the presses outside that never become a click: a right click, a drag
 * and a swipe. A tap closes it and does nothing else, since a finger has no other
 * way to dismiss it and often no empty place to do so.
 */
export const closeOnOutsidePress: Behaviour = (layer, signal) => {
  const view = windowOf(layer.container);
  /** A press that began outside, and has not ended. */
  let press: PointerEvent | undefined;
  const close = (event: Event) => {
    press = undefined;
    layer.close('outside', event);
  };
  const on = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ) => view.addEventListener(type, listener, { capture: true, signal });

  on('pointerdown', (event) => {
    const target = targetOfEvent(event);
    const isOutside =
      layersOutside(target).includes(layer) &&
      !layer.options.isOnTrigger?.(target, event);
    press = isOutside ? event : undefined;
    if (press && isTouch(event)) event.stopPropagation();
    else if (press && event.button) close(event);
  });
  on('touchstart', (event) => press && event.stopPropagation());
  on('pointermove', (event) => {
    if (press && event.buttons && isDrag(press, event)) close(event);
  });
  on('pointercancel', (event) => press && close(event));
  on('pointerup', (event) => {
    if (press && isTouch(event)) {
      event.stopPropagation();
      swallowTap(view);
      close(event);
    }
    press = undefined;
  });
};

/** Closes when a key or a script takes the focus elsewhere. A press has its own rules. */
export const closeOnFocusAway: Behaviour = (layer, signal) => {
  const view = windowOf(layer.container);
  const isAway = (element?: Element) =>
    !!element &&
    !isInside(layer, element) &&
    !(layer.trigger && contains(layer.trigger, element));
  const onFocus = (event: Event) => {
    if (latest.isPointerDown || !isAway(targetOfEvent(event))) return;
    // The focus may move during a render, when no state can be changed.
    next(() => {
      if (!signal.aborted && isAway(focused(view.document)))
        layer.close('focus', event);
    });
  };
  view.addEventListener('focusin', onFocus, { capture: true, signal });
};
