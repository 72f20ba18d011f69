import Helper from '@ember/component/helper';
import { isDestroying, registerDestructor } from '@ember/destroyable';
import Modifier from 'ember-modifier';
import { hostOf, ownerOf } from '../../app/owner.ts';
import { native } from '../../dom/native.ts';
import { report } from '../../input/report.ts';
import { inPhase } from '../../phases.ts';
import { ended, setFade, waiter } from './animations.ts';
import type { ScrollOffsets } from './copy.ts';
import { leaving, placeOf, playExit, releaseIds } from './exit.ts';

/** What a container is framed by, if anything. It also pairs the helper with the modifier. */
export interface Frame {
  wrapper?: HTMLElement;
  overlay?: HTMLElement;
}

const exits = new WeakMap<object, () => void>();

/**
 * Must come first in the block that is removed. Destructors run in template
 * order, and a helper's run before those of any component or class modifier,
 * so this is the last moment at which the content is whole.
 */
class WatchRemoval extends Helper<{
  Args: { Positional: [Frame] };
  Return: undefined;
}> {
  override compute([frame]: [Frame]): undefined {
    releaseIds();
    registerDestructor(this, () => {
      try {
        if (!isDestroying(hostOf(ownerOf(this)))) exits.get(frame)?.();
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
  Args: { Positional: [Frame, enabled: boolean] };
}

/** Takes an element through `data-state` "opening", "open" and "closing". */
export default class Presence extends Modifier<PresenceSignature> {
  #state?: 'opening' | 'open';
  #isEnabled = false;
  #container!: HTMLElement;
  #frame!: Frame;
  #scrolled: ScrollOffsets = new WeakMap();

  override modify(
    container: HTMLElement,
    [frame, enabled]: [Frame, boolean],
  ): void {
    this.#container = container;
    this.#frame = frame;
    if (!this.#state) {
      this.#state = enabled ? 'opening' : 'open';
      if (enabled) void this.#enter();
      container.addEventListener('scroll', this.#noteScroll, true);
      registerDestructor(this, () => {
        container.removeEventListener('scroll', this.#noteScroll, true);
        exits.delete(frame);
      });
    }
    if (enabled) this.#prepareExit();
    else if (this.#isEnabled) {
      exits.delete(frame);
      container.removeAttribute('data-state');
    }
    this.#isEnabled = enabled;
    this.#show();
  }

  get #root(): HTMLElement {
    const { wrapper } = this.#frame;
    return wrapper?.contains(this.#container) ? wrapper : this.#container;
  }

  /** The elements that carry `data-state`. */
  get #parts(): HTMLElement[] {
    return [this.#frame.overlay, this.#container].filter(
      (part): part is HTMLElement => !!part && this.#root.contains(part),
    );
  }

  #show(): void {
    for (const { dataset } of this.#isEnabled ? this.#parts : [])
      if (dataset['state'] !== this.#state) dataset['state'] = this.#state;
  }

  async #enter(): Promise<void> {
    // The content's own animations, such as a progress bar, are not waited for.
    const entrance = () =>
      ended(this.#parts.flatMap((part) => part.getAnimations()));
    const token = waiter.beginAsync();
    // By then it has been moved and positioned, and its entrance starts there.
    await new Promise<void>((resolve) => inPhase('notify', resolve));
    // An exit copy with the same text is probably this layer, reopened. Remove it.
    for (const copy of leaving)
      if (copy.textContent === this.#root.textContent) copy.remove();
    const parts = this.#parts;
    if (parts.some(hasTransition))
      setFade(parts, (part) => getComputedStyle(part).opacity === '1');

    await entrance();
    this.#state = 'open';
    this.#show();
    await entrance();
    waiter.endAsync(token);
  }

  #noteScroll = ({ target }: Event): void => {
    const { scrollLeft, scrollTop } = native(target as Element);
    this.#scrolled.set(target as Element, [scrollLeft, scrollTop]);
  };

  #prepareExit(): void {
    // Content that is in place is out of the page before any destructor runs,
    // and has lost its place and its scroll offsets.
    const place = placeOf(this.#root);
    exits.set(this.#frame, () => {
      const root = this.#root;
      const now = root.parentNode ? placeOf(root) : place;
      playExit(root, this.#parts, now, this.#scrolled);
    });
  }
}
