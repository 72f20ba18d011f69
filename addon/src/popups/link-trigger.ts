import { DEV } from 'esm-env';
import { patch, unpatch } from '../dom/patch.ts';
import { onAbort } from '../dom/signals.ts';
import { reject } from '../input/input-error.ts';
import type { Behaviour } from '../layers/behaviour.ts';
import { Place } from '../layers/focus/place.ts';
import { isReferable } from '../layers/label.ts';
import { inPhase } from '../phases.ts';
import { confineClick } from './press.ts';
import type { Trigger } from './trigger.ts';

interface Linked {
  readonly activeTrigger: Trigger | undefined;
  readonly target?: unknown;
  readonly destination?: unknown;
}

/** Ties open content to the trigger that it is showing for, whenever that changes. */
export const linkTrigger =
  (state: Linked): Behaviour =>
  (layer, signal) => {
    const { container, openers, attempt } = layer;
    let linked: HTMLElement | undefined;

    const link = () => {
      const trigger = signal.aborted ? undefined : state.activeTrigger;
      const element =
        trigger?.kind === 'context' ? undefined : trigger?.element;
      if (linked && linked !== element) unpatch(linked, link);
      linked = element;

      if (!trigger && !state.target && !signal.aborted)
        attempt(() =>
          reject(
            'target',
            undefined,
            DEV && 'Put the trigger modifier on a button, or pass a target.',
          ),
        );
      if (!element) return;
      // With a trigger to go back to, whatever was used before it is of no interest.
      openers.splice(0, Infinity, new Place(element));
      patch(element, link, {
        attributes: {
          'aria-controls': isReferable(container.id) ? container.id : undefined,
          'aria-expanded': trigger!.kind === 'button' ? 'true' : undefined,
        },
      });
    };
    // A trigger that is written after the content has not been added yet.
    const update = () => inPhase('move', link);

    // Rendered in place, the content is in whatever the trigger is in.
    const onClick = (event: Event) => {
      if (state.destination !== 'in-place') return;
      confineClick(container, event);
      if (state.activeTrigger?.stopsPropagation) event.stopPropagation();
    };
    container.addEventListener('click', onClick, { signal });
    onAbort(signal, link);
    update();
    return update;
  };
