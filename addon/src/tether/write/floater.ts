import {
  apply,
  boundsOf,
  invert,
  localOffset,
  multiply,
  sameMatrix,
  type Matrix,
} from '../geometry/matrix.ts';
import {
  add,
  near,
  perAxis,
  samePoint,
  sameRect,
  sameSize,
  type Pair,
  type Rect,
  type Size,
} from '../geometry/rect.ts';
import type { Anchor } from './anchor.ts';
import { isSet } from '../measure/ancestry.ts';
import { layoutSize, ORIGIN, pixels, rectOf } from '../measure/measure.ts';
import { viewportOf } from '../measure/viewport.ts';
import { patch, unpatch, type Values } from '../../dom/patch.ts';
import {
  homeOf,
  lifted,
  siteOf,
  siteOrigin,
  type Site,
} from '../measure/site.ts';
import { spotStyles, type Spot } from './spot.ts';

const MOVES = /all|transform|top|left|inset/;

/**
 * The positioned element. It turns a point in the viewport into styles, and
 * compares where the element ended up with where it should have.
 */
export class Floater {
  site!: Site;
  /** Where it would be if it had not been lifted to the top layer. */
  home!: Site;
  css: CSSStyleDeclaration;
  rect!: Rect;
  size: Size = { width: 0, height: 0 };
  margin = ORIGIN;
  /** Whether a CSS transition makes it glide from one position to the next. */
  glides = false;
  gpu = true;
  /** Whether the last write changed what its position is counted from. */
  switched = false;
  spot?: Spot;
  /** The last position without an anchor. It is kept even while the browser carries the element. */
  plain = ORIGIN;
  #styles: Values = {};
  #written?: Values;
  #base = ORIGIN;
  #position?: string;
  #anchor?: Anchor;
  /** What the styles depend on apart from the spot's coordinates. */
  #key?: string | boolean;
  /** How far the containing block's corner is from where its box suggests, as in a grid or a table. */
  #drift = ORIGIN;

  constructor(readonly element: HTMLElement) {
    this.css = getComputedStyle(element);
  }

  /** Takes it out of the flow, to where it has the most room to be measured in. */
  start(position: string): void {
    this.#position = position;
    this.give(
      { top: '0px', left: '0px', right: 'auto', bottom: 'auto' },
      ORIGIN,
    );
    this.write();
  }

  survey(position: string, gpu: boolean | undefined): void {
    const { element, css } = this;
    this.site = siteOf(element, position);
    this.home = lifted.has(element) ? homeOf(element, position) : this.site;
    this.margin = { top: pixels(css.marginTop), left: pixels(css.marginLeft) };
    this.glides =
      /[1-9]/.test(css.transitionDuration) &&
      MOVES.test(css.transitionProperty);
    // Keyframes would replace a transform of ours, and `scale` would multiply it.
    this.gpu =
      gpu ??
      (this.gpu && css.animationName === 'none' && !this.#hasOwnTransform());

    this.rect = rectOf(element);
    const size = layoutSize(element, this.rect, this.home.matrix);
    // A class such as `out-of-bounds` may hide it, and must not undo itself by that.
    if (size.width || size.height) this.size = size;
  }

  #hasOwnTransform(): boolean {
    return isSet(this.css.scale) || isSet(this.css.rotate);
  }

  /** Whether the app's styles put it somewhere other than where ours do. */
  get displaced(): boolean {
    const { css } = this;
    return (
      !this.element.getClientRects().length ||
      this.element.getAnimations().length > 0 ||
      this.#hasOwnTransform() ||
      isSet(css.translate) ||
      (!this.#styles['transform'] && isSet(css.transform))
    );
  }

  /** Whether the browser has turned the anchor down. */
  get usesFallback(): boolean {
    return pixels(this.css.marginBottom) < 0;
  }

  #expected(spot: Spot, target: Pair): Pair {
    const { site } = this;
    const corner = add(
      spot.anchor ? target : siteOrigin(site),
      boundsOf(this.home.matrix, this.size),
    );
    return add(corner, apply(site.matrix, add(spot, this.margin)));
  }

  /** Whether it has the size that was measured, at the place that was written. */
  isInPlace(target: Pair): boolean {
    const { spot, site } = this;
    const rect = rectOf(this.element);
    if (!spot) return sameRect(rect, this.rect);
    if (!sameSize(rect, boundsOf(this.home.matrix, this.size))) return false;
    const expected = this.#expected(spot, target);
    return samePoint(
      spot.anchor ? expected : add(expected, apply(site.matrix, this.#drift)),
      rect,
      0.3,
    );
  }

  /** Returns whether the element is where it was put. Plain coordinates learn from a miss. */
  verify(target: Pair): boolean {
    const { spot, site } = this;
    if (!spot || site.position !== this.#position) return true;
    const expected = this.#expected(spot, target);
    const hit = samePoint(expected, this.rect, 0.3);

    if (!spot.anchor && (hit || !this.displaced)) {
      this.#drift = hit
        ? ORIGIN
        : localOffset(site.matrix, expected, this.rect);
    }
    return hit;
  }

  /** The first position is not a move, so it does not glide. */
  skipTransitions(): void {
    for (const animation of this.element.getAnimations()) {
      if (this.#styles[(animation as CSSTransition).transitionProperty])
        animation.finish();
    }
  }

  /**
   * Aims the top left of the bounding box at a point, on whole device pixels.
   * With `exact`, margins do not move it from there.
   */
  aim(point: Pair, exact: boolean, anchor?: Anchor, target?: Pair): void {
    const { site } = this;
    const { pixelRatio } = viewportOf(site.win);
    const sharp = perAxis(
      ({ start }) => Math.round(point[start] * pixelRatio + 1e-3) / pixelRatio,
    );
    const corner = add(sharp, boundsOf(this.home.matrix, this.size), -1);
    const from = (origin: Pair): Pair =>
      add(localOffset(site.matrix, origin, corner), this.margin, -exact);

    const plain = add(from(siteOrigin(site)), this.#drift, -1);
    // An ancestor that is scaled to nothing has no coordinates.
    if (!isFinite(plain.top + plain.left)) return;
    this.plain = plain;
    this.#settle(anchor && target ? { ...from(target), anchor } : plain);
  }

  /** Notes where its anchor has taken it. Returns `false` if it may need new styles there. */
  ride(target: Pair): boolean {
    const { site, spot } = this;
    const plain = localOffset(site.matrix, siteOrigin(site), target);
    plain.top += spot!.top - this.#drift.top;
    plain.left += spot!.left - this.#drift.left;
    // A move to the side may need a new base, and a fraction of a pixel new rounding.
    const moved =
      (plain.top - this.plain.top) * viewportOf(site.win).pixelRatio;
    if (!near(plain.left, this.plain.left) || !near(moved, Math.round(moved)))
      return false;
    this.plain = plain;
    return true;
  }

  /** Leaves it where it is now, without the browser's help. */
  unanchor(): void {
    if (this.spot?.anchor) this.#settle(this.plain);
  }

  #settle(spot: Spot): void {
    const matrix = this.#matrix;
    const viewport = viewportOf(this.site.win);
    const key = matrix ? [this.gpu, ...Object.values(matrix)].join() : this.gpu;
    // A new base costs a layout, so it waits until the old one would make text wrap.
    const slack = Math.max(1, (viewport.inner.width - this.size.width) / 2);
    const rebase =
      spot.anchor !== this.spot?.anchor ||
      !near(this.plain.left - spot.left, this.#base.left, slack);
    if (!rebase && key === this.#key && samePoint(spot, this.spot)) return;

    if (rebase || !this.gpu) this.#base = add(this.plain, spot, -1);
    this.#key = key;
    this.spot = spot;
    this.#styles = spotStyles(
      spot,
      this.#base,
      this.gpu,
      viewport.pixelRatio,
      matrix,
    );
  }

  /** Uses styles as they are, such as those from `calculatePosition`. */
  give(styles: Values, spot?: Spot): void {
    this.#key = undefined;
    this.spot = spot;
    this.#styles = styles;
  }

  /** The top layer is outside the transforms of the element's ancestors, so it takes them along. */
  get #matrix(): Matrix | undefined {
    const { site, home } = this;
    if (!sameMatrix(site.matrix, home.matrix))
      return multiply(invert(site.matrix), home.matrix);
  }

  /** Returns whether any style changed. */
  write(): boolean {
    const anchor = this.spot?.anchor;
    const position = this.site?.position ?? this.#position;
    this.switched = anchor !== this.#anchor || position !== this.#position;
    if (anchor !== this.#anchor) {
      anchor?.use(true);
      this.#anchor?.use(false);
      this.#anchor = anchor;
    }
    if (this.#written === this.#styles && !this.switched) return false;
    this.#written = this.#styles;
    this.#position = position;
    return patch(this.element, this, { style: { position, ...this.#styles } });
  }

  release(): void {
    this.#anchor?.use(false);
    unpatch(this.element, this);
  }
}
