// `matchTriggerWidth` and `fitHeight`, in the element's own pixels.
import type { Size } from '../geometry/rect.ts';
import type { Plan } from '../geometry/types.ts';
import type { Settings } from '../options/settings.ts';
import { pixels } from '../measure/measure.ts';
import type { Values } from '../../dom/patch.ts';
import { px } from './spot.ts';

export class Sizing {
  /** What `width` and `height` leave out of the border box. */
  #extra: Size = { width: 0, height: 0 };
  #ownMax = Infinity;
  #scrolls = false;
  #cap?: number;
  /** The size that the element would have without the cap. */
  natural: Size = { width: 0, height: 0 };

  read(
    { element, matchTriggerWidth, fitHeight }: Settings,
    css: CSSStyleDeclaration,
    { width, height }: Size,
  ): void {
    const before = this.natural.height;
    this.natural = { width, height };
    if (!matchTriggerWidth && !fitHeight) return;
    const sum = (a: string, b: string): number =>
      css.boxSizing === 'border-box'
        ? 0
        : [a, b].reduce(
            (total, side) =>
              total +
              pixels(css.getPropertyValue(`padding-${side}`)) +
              pixels(css.getPropertyValue(`border-${side}-width`)),
            0,
          );
    this.#extra = { width: sum('left', 'right'), height: sum('top', 'bottom') };

    if (this.#cap === undefined) {
      this.#ownMax = css.maxHeight.endsWith('px')
        ? pixels(css.maxHeight) + this.#extra.height
        : Infinity;
      this.#scrolls = css.overflowY !== 'visible';
    }
    if (this.#cap !== undefined && height >= this.#cap - 1) {
      // Lifting the cap to measure would lose the scroll position. If a child does the
      // scrolling, the overflow is not seen here and the last height has to do.
      const hidden = element.scrollHeight - element.clientHeight;
      this.natural.height = Math.min(
        this.#ownMax,
        hidden ? height + hidden : Math.max(height, before),
      );
    }
  }

  styles(
    { matchTriggerWidth, fitHeight }: Settings,
    { scene, rect }: Plan,
  ): Values {
    const width = matchTriggerWidth
      ? scene.target.width / scene.scale.left
      : undefined;
    const height = fitHeight ? rect.height / scene.scale.top : undefined;
    this.#cap =
      height !== undefined && height < this.natural.height - 0.01
        ? height
        : undefined;
    const capped = this.#cap !== undefined;
    return {
      width:
        width === undefined
          ? width
          : px(Math.max(0, width - this.#extra.width)),
      'max-height': capped
        ? px(Math.max(0, height! - this.#extra.height))
        : undefined,
      'overflow-y': capped && !this.#scrolls ? 'auto' : undefined,
    };
  }
}
