import { native } from '../../dom/native.ts';
import { patch, type Values } from '../../dom/patch.ts';
import {
  apply,
  boundsOf,
  invert,
  localOffset,
  multiply,
  sameMatrix,
} from '../geometry/matrix.ts';
import {
  add,
  moveRect,
  perAxis,
  samePoint,
  sameRect,
  sameSize,
  type Pair,
  type Rect,
  type Size,
} from '../geometry/rect.ts';
import {
  layoutCorner,
  layoutSize,
  ORIGIN,
  pixels,
  rectOf,
} from '../measure/measure.ts';
import {
  homeOf,
  enteredTopLayer,
  spaceOf,
  spaceOrigin,
  type Space,
} from '../measure/space.ts';
import { viewportOf } from '../measure/viewport.ts';
import { positionStyles, sameStyles, type Coordinates } from './styles.ts';
import { finishTransitions } from './transitions.ts';

/** How far off, in pixels, still counts as in place. */
const TOLERANCE = 0.3;

/**
 * The element's position. It turns a point in the viewport into styles, and
 * compares where the element ended up with where it should have.
 */
export class Position {
  readonly css: CSSStyleDeclaration;
  space!: Space;
  /** The space that it would have if the engine had not put it in the top layer. */
  home!: Space;
  size: Size = { width: 0, height: 0 };
  /** Whether a CSS transition makes it glide from one position to the next. */
  glides = false;
  /** The position that was last decided, which `write` turns into styles. */
  coordinates: Coordinates = ORIGIN;

  #margin = ORIGIN;
  #gpu = false;
  #isHidden = false;
  /** How far `top: 0; left: 0` is from the containing block's corner, as in a grid or a table. */
  #drift = ORIGIN;
  /** Where the containing block was when the element was last aimed. */
  #origin?: Pair;
  /** How far an anchor has carried it since then. */
  #carried = ORIGIN;
  /** The CSS `position` that it should have. */
  #wanted?: string;
  /** The CSS `position` that was last written. */
  #strategy?: string;
  #styles: Values = {};
  /** What `#styles` were made from, unless they were given as they are. */
  #styled?: Coordinates;
  #written?: Values;

  constructor(readonly element: HTMLElement) {
    this.css = getComputedStyle(element);
  }

  /** Takes it out of the flow, to where it has the most room to be measured in. */
  start(strategy: string): void {
    this.#use((this.coordinates = ORIGIN));
    this.#wanted = strategy;
    this.write();
  }

  /**
   * Returns whether the element is where it was put. If it is not, and no CSS anchor
   * is to blame, later positions are corrected by the difference.
   */
  measure(strategy: string, target: Pair, gpu = this.#gpu): boolean {
    const { element, css } = this;
    this.#gpu = gpu;
    this.#wanted = strategy;
    this.space = spaceOf(element, strategy);
    this.home = enteredTopLayer.has(element)
      ? homeOf(element, strategy)
      : this.space;
    this.#margin = { top: pixels(css.marginTop), left: pixels(css.marginLeft) };
    this.glides =
      /[1-9]/.test(css.transitionDuration) &&
      (gpu ? /all|transform/ : /all|inset|(^| )(top|left)/).test(
        css.transitionProperty,
      );

    const rect = rectOf(element);
    // A class such as `out-of-bounds` may hide it. It keeps its last size then, since
    // at a size of zero it would be in bounds again and lose the class.
    this.#isHidden = this.#hasNoBox(rect);
    if (this.#isHidden) return true;
    this.size = layoutSize(element, rect, this.home.matrix);
    if (strategy !== this.#strategy) return true;

    const miss = this.#miss(rect, target);
    if (miss && !this.#styled?.anchor) this.#drift = add(this.#drift, miss);
    return !miss;
  }

  /** Whether it has the size that was measured, at the place that was written. */
  isInPlace(target: Pair): boolean {
    const rect = rectOf(this.element);
    const { matrix } = this.home;
    if (this.#hasNoBox(rect)) return this.#isHidden;
    return (
      !this.#isHidden &&
      (!!this.coordinates.anchor ||
        samePoint(spaceOrigin(this.space), this.#origin)) &&
      (sameSize(rect, boundsOf(matrix, this.size)) ||
        sameSize(layoutSize(this.element, rect, matrix), this.size)) &&
      !this.#miss(rect, target)
    );
  }

  #hasNoBox({ width, height }: Rect): boolean {
    return !width && !height && !native(this.element).getClientRects().length;
  }

  /** How far it is from where it was put, in its own pixels, if that is enough to matter. */
  #miss(rect: Rect, target: Pair): Pair | undefined {
    const { css, space, size, coordinates } = this;
    const { anchor, translation = ORIGIN } = coordinates;
    const origin = anchor ? target : spaceOrigin(space);
    const shift = anchor ? this.#margin : add(this.#margin, this.#drift);
    const cornerAt = (offset: Pair): Pair =>
      add(origin, apply(space.matrix, add(offset, shift)));

    const box = boundsOf(this.home.matrix, size);
    const expected = moveRect(box, cornerAt(anchor ?? coordinates));
    if (sameRect(rect, expected, TOLERANCE)) return;
    if (css.position !== this.#strategy) return;

    // The app's transforms, transitions and `!important` insets move it on purpose, so they are left out.
    const insets = anchor
      ? add(anchor, translation, -1)
      : { top: pixels(css.top), left: pixels(css.left) };
    const corner = layoutCorner(css, rect, size, space.matrix);
    const miss = localOffset(space.matrix, cornerAt(insets), corner);
    // Under a transform, the size is known only to the nearest pixel.
    const tolerance = sameSize(rect, box) ? TOLERANCE : 1;
    if (Math.max(Math.abs(miss.top), Math.abs(miss.left)) > tolerance)
      return miss;
  }

  /**
   * Works out the styles that put the top left of its bounding box at a point, on whole device pixels.
   * With `exact`, margins do not move it from there.
   */
  aim(point: Pair, exact: boolean, target: Pair, name?: string | false): void {
    const { space, home } = this;
    const { pixelRatio } = viewportOf(space.win);
    const snap = (pair: Pair): Pair =>
      perAxis(
        ({ start }) => Math.round(pair[start] * pixelRatio + 1e-3) / pixelRatio,
      );
    const corner = add(snap(point), boundsOf(home.matrix, this.size), -1);
    const from = (origin: Pair): Pair =>
      add(localOffset(space.matrix, origin, corner), this.#margin, -exact);

    this.#origin = spaceOrigin(space);
    this.#carried = ORIGIN;
    const next: Coordinates = add(from(this.#origin), this.#drift, -1);
    // An ancestor that is scaled to nothing has no coordinates.
    if (!isFinite(next.top + next.left)) return;
    if (name) next.anchor = { ...from(target), name };
    // A fraction of a device pixel would blur text in a transform, but not in an inset.
    if (this.#gpu) next.translation = snap(next.anchor ?? next);
    if (!sameMatrix(space.matrix, home.matrix))
      next.matrix = multiply(invert(space.matrix), home.matrix);
    this.#use((this.coordinates = next));
  }

  /** Notes how far the target has scrolled since `aim`. Returns whether a CSS anchor has moved the element with it. */
  followScroll(by: Pair): boolean {
    const follows =
      !!this.coordinates.anchor &&
      samePoint(spaceOrigin(this.space), this.#origin);
    if (follows) this.#carried = by;
    return follows;
  }

  /** Leaves it where it is now, without the anchor's help. */
  unanchor(): void {
    const { coordinates, space } = this;
    if (!coordinates.anchor) return;
    const carried = localOffset(space.matrix, ORIGIN, this.#carried);
    this.#use(
      (this.coordinates = {
        ...coordinates,
        ...add(coordinates, carried),
        anchor: undefined,
      }),
    );
  }

  /** Leaves it where it is, or in the flow if it has never had a position. */
  abandon(): void {
    if (this.coordinates !== ORIGIN) return this.unanchor();
    this.#wanted = undefined;
    this.give({});
  }

  #use(next: Coordinates): void {
    if (sameStyles(next, this.#styled)) return;
    this.#styled = next;
    this.#styles = positionStyles(next);
  }

  /** Uses styles as they are, such as those from `calculatePosition`. */
  give(styles: Values): void {
    this.#styled = undefined;
    this.#styles = styles;
  }

  /** Whether the next write changes its containing block. */
  get changesStrategy(): boolean {
    return !!this.#wanted && this.#wanted !== this.#strategy;
  }

  /** Returns whether any style changed. */
  write(): boolean {
    const position = this.#wanted;
    if (this.#written === this.#styles && position === this.#strategy)
      return false;
    this.#written = this.#styles;
    this.#strategy = position;
    return patch(this.element, this, { style: { position, ...this.#styles } });
  }

  /** Keeps the app's transitions from animating the element to its first position. */
  skipTransitions(): void {
    if (this.glides)
      finishTransitions(this.element, (name) => this.#styles[name]);
  }
}
