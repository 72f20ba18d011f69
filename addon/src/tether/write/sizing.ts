// `matchTriggerWidth`, `fitHeight` and `fitWidth`, in the element's own pixels.
import { native } from '../../dom/native.ts';
import { patch, type Values } from '../../dom/patch.ts';
import { childrenOf } from '../../dom/tree.ts';
import { AXES, perAxis, X, Y, type Axis, type Size } from '../geometry/rect.ts';
import type { Plan, Sizes } from '../geometry/types.ts';
import { pixels } from '../measure/measure.ts';
import type { Settings } from '../options/settings.ts';
import { px } from './styles.ts';
import { finishTransitions } from './transitions.ts';

const NO_SIZE: Size = { width: 0, height: 0 };

interface AxisState {
  /** The padding and borders that `width` or `height` leaves out. */
  extra: number;
  /** The app's own `max-width` or `max-height`. */
  limit: string;
  /** Whether the app leaves its overflow visible. */
  isOpen?: boolean;
  /** Whether content that a cap cuts off needs a scrollbar of ours. */
  spills?: boolean;
  /** The border-box size that it is capped to. */
  cap?: number;
}

const overflowOf = (axis: Axis): string =>
  axis === Y ? 'overflow-y' : 'overflow-x';

/** Overflow of up to this many pixels may be an arrow that sticks out, and not content. */
const OVERHANG = 16;

/** How much content a cap cuts off: none if it wraps, or if a child scrolls it. */
function cutOff(element: Element, axis: Axis): number {
  const hiddenIn = (box: Element): number =>
    axis === Y
      ? box.scrollHeight - box.clientHeight
      : box.scrollWidth - box.clientWidth;
  const hidden = hiddenIn(native(element));
  const isArrow =
    hidden <= OVERHANG &&
    (axis === X ||
      childrenOf(element).some((child) => hiddenIn(native(child)) > hidden));
  return isArrow ? 0 : hidden;
}

export class Sizing {
  sizes: Sizes = { size: NO_SIZE, min: NO_SIZE };
  #axes = perAxis((): AxisState => ({ extra: 0, limit: '' }));
  #styles: Values = {};

  read(
    { element, matchTriggerWidth, fit }: Settings,
    css: CSSStyleDeclaration,
    size: Size,
  ): void {
    const before = this.sizes.size;
    const natural = { ...size };
    const min = { ...NO_SIZE };
    this.sizes = { size: natural, min };
    if (!matchTriggerWidth && !fit.top && !fit.left) return;

    const get = (name: string): string => css.getPropertyValue(name);
    const edge = (side: string): number =>
      pixels(get(`padding-${side}`)) + pixels(get(`border-${side}-width`));

    for (const axis of AXES) {
      const state = this.#axes[axis.start];
      const key = axis.size;
      state.extra =
        css.boxSizing === 'border-box' ? 0 : edge(axis.start) + edge(axis.end);
      if (!fit[axis.start]) continue;
      state.limit = this.#limitOf(element, css, key);

      // Our `overflow` on one axis makes the other compute to `auto` too, so the app's is read only while we set none.
      if (!this.#styles['overflow-x'] && !this.#styles['overflow-y'])
        state.isOpen = get(overflowOf(axis)) === 'visible';
      const { cap = Infinity } = state;
      const isAtCap = size[key] > cap - 1;
      const hidden = isAtCap ? cutOff(element, axis) : undefined;
      // Before the cap has been measured, assume that a capped height needs a scrollbar and a capped width wraps.
      state.spills = state.isOpen && !!(hidden ?? axis === Y);

      // Its padding, or the app's `min-width` or `min-height`, has beaten the cap.
      if (size[key] > cap + 1) min[key] = size[key];
      // Measuring it without the cap would lose scroll positions, so its full size is worked out from
      // its overflow. If its text wraps or a child scrolls there is none, and the last size is used.
      if (isAtCap) {
        const content = hidden ? size[key] + hidden : before[key];
        // A keyword or a percentage gives no number.
        const limit =
          Number(state.limit.split('px')[0]) + state.extra || Infinity;
        natural[key] = Math.max(size[key], Math.min(content, limit));
      }
    }
  }

  /** The app's `max-width` or `max-height`, which may have changed under our cap. */
  #limitOf(
    element: HTMLElement,
    css: CSSStyleDeclaration,
    key: keyof Size,
  ): string {
    const name = `max-${key}`;
    if (!this.#styles[name]) return css.getPropertyValue(name);

    const restyle = (style: Values): void => {
      patch(element, this, { style });
      finishTransitions(element, (property) => property.endsWith(key));
    };
    // The cap comes off for the read, which can lay the page out. A fixed size keeps scroll positions
    // meanwhile, except in a child that inherits the cap, so those are put back afterwards.
    const scrolled = childrenOf(element)
      .map(native)
      .map((child) => [child, child.scrollTop] as const)
      .filter(([, top]) => top);
    restyle({ ...this.#styles, [name]: undefined, [key]: css[key] });
    const limit = css.getPropertyValue(name);
    restyle(this.#styles);
    for (const [child, top] of scrolled)
      if (child.scrollTop !== top) child.scrollTo({ top, behavior: 'instant' });
    return limit;
  }

  styles(
    { matchTriggerWidth, fit }: Settings,
    { scene, layout }: Plan,
  ): Values {
    const styles: Values = (this.#styles = {});
    for (const axis of AXES) {
      const { start, size } = axis;
      const state = this.#axes[start];
      const scale = scene.scale[start];
      const length = (outer: number): string =>
        px(Math.max(0, outer - state.extra));
      if (axis === X && matchTriggerWidth)
        styles['width'] = length(scene.target.width / scale);

      const room = layout[start].room / scale;
      const isCapped = fit[start] && room < this.sizes.size[size] - 0.01;
      state.cap = isCapped ? room : undefined;
      if (!isCapped) continue;
      // `min()` takes no keyword, such as `none`.
      styles[`max-${size}`] = /\d/.test(state.limit)
        ? `min(${length(room)}, ${state.limit})`
        : length(room);
      if (state.spills) styles[overflowOf(axis)] = 'auto';
    }
    return styles;
  }
}
