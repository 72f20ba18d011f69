import Helper from '@ember/component/helper';
import { isDestroying, registerDestructor } from '@ember/destroyable';
import Modifier from 'ember-modifier';
import { hostOf, ownerOf } from '../../app/owner.ts';
import { report } from '../../input/report.ts';
import { anatomy } from './anatomy.ts';
import { ended, waiter, withFade, withoutFade } from './animations.ts';
import type { ScrollOffsets } from './copy.ts';
import { leaving, placeOf, playExit, releaseIds, type Place } from './exit.ts';

const exits = new WeakMap<object, () => void>();

/**
 * Must come first in the dialog's template. Destructors run in template order,
 * and a helper's run before those of any component or class modifier, so this
 * is the last moment at which the dialog is whole.
 */
class WatchRemoval extends Helper<{
  Args: { Positional: [dialog: object] };
  Return: undefined;
}> {
  override compute([dialog]: [object]): undefined {
    releaseIds();
    registerDestructor(this, () => {
      try {
        exits.get(dialog)?.();
      } catch (error) {
        report(error);
      }
    });
  }
}

export { WatchRemoval as watchRemoval };

const hasTransition = (part: Element) =>
  /[1-9]/.test(getComputedStyle(part).transitionDuration);

interface PresenceSignature {
  Element: HTMLElement;
  Args: { Positional: [enabled: boolean]; Named: { dialog: object } };
}

/** Takes a dialog through `data-state` "opening", "open" and "closing". */
export default class Presence extends Modifier<PresenceSignature> {
  #state?: 'opening' | 'open';
  #stop?: () => void;

  override modify(
    container: HTMLElement,
    [enabled]: [boolean],
    { dialog }: { dialog: object },
  ): void {
    if (!this.#state) {
      registerDestructor(this, () => this.#stop?.());
      this.#state = enabled ? 'opening' : 'open';
      if (enabled) void this.#enter(container);
    }
    this.#stop?.();
    this.#stop = enabled ? this.#watch(container, dialog) : undefined;
  }

  #show(container: HTMLElement): void {
    for (const part of anatomy(container).parts)
      if (part.getAttribute('data-state') !== this.#state)
        part.setAttribute('data-state', this.#state!);
  }

  async #enter(container: HTMLElement): Promise<void> {
    // The content's own animations, such as a progress bar, are not waited for.
    const entrance = () =>
      ended(anatomy(container).parts.flatMap((part) => part.getAnimations()));
    const token = waiter.beginAsync();
    // By then the dialog has been positioned, and a transition starts there.
    await Promise.resolve();
    const { root, parts } = anatomy(container);
    // The same words are taken to be the same dialog, reopened in mid-exit.
    for (const copy of leaving)
      if (copy.textContent === root.textContent) copy.remove();
    if (parts.some(hasTransition)) {
      withoutFade(parts);
      withFade(parts.filter((part) => getComputedStyle(part).opacity === '1'));
    }

    await entrance();
    this.#state = 'open';
    if (this.#stop) this.#show(container);
    await entrance();
    waiter.endAsync(token);
  }

  #watch(container: HTMLElement, dialog: object): () => void {
    // An in-place dialog is out of the page before any destructor runs, and
    // has lost its place and its scroll offsets.
    const place: Place = placeOf(anatomy(container).root);
    const scrolled: ScrollOffsets = new WeakMap();
    const listening = new AbortController();
    container.addEventListener(
      'scroll',
      ({ target }) => {
        const element = target as Element;
        scrolled.set(element, [element.scrollLeft, element.scrollTop]);
      },
      { capture: true, signal: listening.signal },
    );

    this.#show(container);
    exits.set(dialog, () => {
      if (isDestroying(hostOf(ownerOf(dialog)))) return;
      const { root, parts } = anatomy(container);
      playExit(root, parts, root.parentNode ? placeOf(root) : place, scrolled);
    });
    return () => {
      listening.abort();
      exits.delete(dialog);
    };
  }
}
