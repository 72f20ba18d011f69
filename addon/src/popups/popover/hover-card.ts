import { next } from '@ember/runloop';
import { focused } from '../../dom/focus.ts';
import type { Changes } from '../../dom/patch.ts';
import { onAbort } from '../../dom/signals.ts';
import { contains, targetOfEvent, windowOf } from '../../dom/tree.ts';
import type { Behaviour } from '../../layers/behaviour.ts';
import type { OpenChangeReason } from '../../layers/reasons.ts';
import { isInside } from '../../layers/tree.ts';
import type { Disclosure } from '../disclosure.ts';
import { HoverIntent } from '../hover-intent.ts';
import { isKeyboardFocus } from '../keyboard-focus.ts';
import { trackPointer } from '../pointer.ts';
import { tabindexFor } from '../press.ts';
import { isTouch, onLongPress } from '../touch.ts';
import type { Trigger, TriggerType } from '../trigger.ts';

/** Opens and closes a popover by hover and keyboard focus. */
export class HoverCard implements TriggerType {
  readonly kind = 'hover';
  readonly #intent = new HoverIntent();
  /** Whether the keyboard is on the trigger. The pointer cannot close it then. */
  #hasKeyboard = false;

  constructor(readonly state: Disclosure & { delay: number }) {}

  start(trigger: Trigger, signal: AbortSignal): Changes {
    const { element } = trigger;
    const { state } = this;
    const intent = this.#intent;
    let hasMoved = trackPointer();
    /** It opens once for each visit of the pointer, so that Escape keeps it away. */
    let hasArrived = false;

    const open = (reason: OpenChangeReason, event: Event) => {
      if (!signal.aborted) state.openFrom(trigger, { reason, event });
    };
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
    ) => element.addEventListener(type, listener, { signal });

    const onHover = (event: PointerEvent) => {
      if (isTouch(event) || event.buttons || !hasMoved(event) || hasArrived)
        return;
      hasArrived = true;
      intent.openAfter(state.delay, () => open('hover', event));
    };
    on('pointerover', onHover);
    on('pointermove', onHover);
    on('pointerleave', () => {
      hasArrived = false;
      hasMoved = trackPointer();
      if (!this.#hasKeyboard) intent.cancelOpen();
    });

    on('focusin', (event) => {
      if (!isKeyboardFocus(event)) return;
      this.#hasKeyboard = true;
      // The focus may move during a render, when no state can be changed.
      next(() => {
        if (this.#hasKeyboard)
          intent.openAfter(state.delay, () => open('focus', event));
      });
    });
    on('focusout', () => {
      this.#hasKeyboard = false;
      intent.cancelOpen();
    });

    // A link is there to be followed, so a finger has to rest on it.
    const isLink = () => !!element.closest('a[href]');
    on('pointerdown', (event) => {
      if (isTouch(event) && isLink())
        onLongPress(event, () => open('trigger', event));
    });
    on('click', (event) => {
      intent.cancelOpen();
      if (trigger.stopsPropagation) event.stopPropagation();
      if (!isLink()) open('trigger', event);
    });

    return {
      attributes: { tabindex: tabindexFor(element) },
    };
  }

  /** Closes it once the pointer and the focus have both left it and its trigger. */
  readonly whileOpen: Behaviour = (layer, signal) => {
    const { container } = layer;
    const view = windowOf(container);
    const intent = this.#intent;
    const hasMoved = trackPointer();
    const isOnTrigger = (node?: Node) =>
      !!layer.trigger && contains(layer.trigger, node);
    const isInUse = () =>
      this.#hasKeyboard ||
      layer.children.some(({ kind }) => kind !== 'tooltip') ||
      // A click in it gives it the focus too, which alone is no reason to stay.
      (isInside(layer, focused(view.document)) &&
        !!container.querySelector(':focus-visible'));
    const close = (event: Event) => () =>
      isInUse() || layer.close('hover', event);

    const onMove = (event: PointerEvent) => {
      if (isTouch(event) || !hasMoved(event) || !layer.trigger) return;
      const target = targetOfEvent(event);
      if (isOnTrigger(target)) intent.stayOnTrigger(event);
      else if (event.buttons || isInside(layer, target)) intent.cancelClose();
      else intent.moveAway(event, layer.trigger, container, close(event));
    };
    const onLeaveWindow = (event: PointerEvent) => {
      if (!event.relatedTarget && !isTouch(event))
        intent.closeSoon(close(event));
    };
    const onFocus = (event: FocusEvent) => {
      const target = targetOfEvent(event);
      if (!isKeyboardFocus(event) || isOnTrigger(target)) return;
      // By then, Tab has come to rest.
      next(() => {
        const current = focused(view.document);
        if (!isOnTrigger(current) && !isInside(layer, current))
          layer.close('focus', event);
      });
    };

    const options = { capture: true, signal };
    view.addEventListener('pointerover', onMove, options);
    view.addEventListener('pointermove', onMove, options);
    view.addEventListener('pointerout', onLeaveWindow, options);
    view.addEventListener('focusin', onFocus, options);
    onAbort(signal, () => intent.cancelClose());
  };
}
