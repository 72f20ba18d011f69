import { isElement } from '../../input/values.ts';
import { IDENTITY, sameMatrix } from '../geometry/matrix.ts';
import { add, moveRect, type Pair, type Rect } from '../geometry/rect.ts';
import type { Settings } from '../options/settings.ts';
import { boxOf, staysFixed, type Box } from '../measure/ancestry.ts';
import { rectCache } from '../measure/cache.ts';
import type { Floater } from './floater.ts';
import { holdsTarget } from '../hosts.ts';
import { ORIGIN, originOf } from '../measure/measure.ts';
import { viewportOf } from '../measure/viewport.ts';
import { patch, unpatch } from '../../dom/patch.ts';
import { notify, type Pass } from '../scheduler.ts';
import { ANCHOR_PROBE } from './spot.ts';
import type { TargetSurvey } from '../measure/target.ts';

/** After one miss it is tried in the next frame, after two only at rest, and then never. */
const REFUSED = 3;

export interface Conditions {
  pass: Pass;
  scrolled: boolean;
  /** Nothing has scrolled or moved since the last frame. */
  atRest: boolean;
}

const names = new WeakMap<Element, string>();
/** Chromium shows an old scroll offset when an anchor is set again, so these get the benefit of the doubt. */
const proven = new WeakSet<Floater>();
let count = 0;
let supported: boolean | undefined;

/** A number that changes when any of the containing blocks scrolls. */
const scrollOf: (box: Box) => number = rectCache.memo(
  ({ clips, element, container }) =>
    (clips ? element.scrollTop + element.scrollLeft : 0) +
    (container ? scrollOf(container) : 0),
);

function scrollAround(
  { win, container }: TargetSurvey,
  { site }: Floater,
): number {
  const { top, left } = viewportOf(win).scroll;
  return (
    top +
    left +
    (container ? scrollOf(container) : 0) +
    (site.container ? scrollOf(site.container) : 0)
  );
}

const carrierOrigin = ({ carrier, win }: TargetSurvey): Pair =>
  isElement(carrier)
    ? originOf(boxOf(carrier))
    : carrier === win
      ? ORIGIN
      : add(ORIGIN, viewportOf(win).scroll, -1);

/** An anchor helps when the two scroll apart, and needs them to share a tree and a scale. */
function suitsAnchor(
  { anchor, target, targetModifier, calculatePosition }: Settings,
  survey: TargetSurvey,
  { site, element, glides }: Floater,
): boolean {
  return (
    anchor &&
    !targetModifier &&
    !calculatePosition &&
    !glides &&
    // What is attached to this element would measure it a frame behind.
    !holdsTarget.has(element) &&
    survey.carrier !== site.carrier &&
    // Firefox leaves sticky offsets out.
    !survey.sticks &&
    !site.container?.sticks &&
    // Chromium leaves out the page's scroll when only the target is fixed.
    (!survey.fixed || staysFixed(site.position, site.container)) &&
    (supported ??=
      CSS.supports('position-visibility', 'always') &&
      CSS.supports('margin-bottom', ANCHOR_PROBE)) &&
    isElement(target) &&
    'offsetTop' in target &&
    target.getRootNode() === element.getRootNode() &&
    sameMatrix(
      survey.parent?.matrix ?? IDENTITY,
      site.container?.matrix ?? IDENTITY,
    )
  );
}

/** The anchor to use from now on: `current`, unless the target or its place has changed. */
export function anchorFor(
  settings: Settings,
  survey: TargetSurvey,
  floater: Floater,
  current?: Anchor,
): Anchor | undefined {
  if (!suitsAnchor(settings, survey, floater)) return;
  // That has shown it to be an HTML element.
  const target = settings.target as HTMLElement;
  return current?.target === target && current.parent === target.parentNode
    ? current
    : new Anchor(target, survey.css);
}

/**
 * One tether's use of its target as a CSS anchor, so that the browser moves the
 * element in step with scrolling. Engines differ on when an anchor works, so the
 * outcome is checked, and each miss makes the next try wait for calmer conditions.
 */
export class Anchor {
  readonly name: string;
  readonly parent: Node | null;
  #value: string;
  #misses = 0;
  #scroll = 0;
  #inCarrier!: Rect;
  /** Whether it has missed in this pass. */
  benched = false;

  constructor(
    readonly target: HTMLElement,
    css: CSSStyleDeclaration,
  ) {
    this.parent = target.parentNode;
    this.name = names.get(target) ?? `--aloft-${++count}`;
    names.set(target, this.name);
    const own = css
      .getPropertyValue('anchor-name')
      .split(', ')
      .filter((name) => name && name !== 'none' && name !== this.name);
    this.#value = [...own, this.name].join(', ');
  }

  /** Whether to use it in this pass. */
  isTrusted({ pass, atRest }: Conditions): boolean {
    return (
      !this.benched &&
      this.#misses < (atRest ? REFUSED : pass === 'now' ? 1 : 2)
    );
  }

  /**
   * Checks the anchor that is in use. Browsers apply a scroll to an anchor when they
   * paint, so until then a miss proves nothing, except that `now` cannot wait.
   */
  check(
    floater: Floater,
    hit: boolean,
    { pass, scrolled, atRest }: Conditions,
    survey: TargetSurvey,
  ): void {
    const before = this.#scroll;
    this.#scroll = scrollAround(survey, floater);

    const hasScrolled = scrolled || before !== this.#scroll;

    if (floater.usesFallback) {
      this.#misses = REFUSED;
    } else if (hit) {
      proven.add(floater);
      if (atRest) this.#misses = 0;
    } else if (
      pass !== 'now' &&
      (floater.switched ? proven.has(floater) : hasScrolled)
    ) {
      proven.delete(floater);
      notify();
    } else {
      if (!hasScrolled && !floater.switched) proven.delete(floater);
      this.benched = true;
      this.#misses =
        atRest && !floater.displaced ? REFUSED : Math.min(this.#misses + 1, 2);
    }
  }

  /**
   * Where the target is after a scroll, from one measurement that all in its scroller
   * share. That is enough to choose a side, since the browser does the placing.
   */
  estimate(survey: TargetSurvey): Rect {
    return moveRect(this.#inCarrier, carrierOrigin(survey));
  }

  /** Keeps a real measurement to estimate from. */
  note(survey: TargetSurvey, target: Rect): void {
    this.#inCarrier = moveRect(target, carrierOrigin(survey), -1);
  }

  /** Whether nothing is left to check or to try again, given that the element is in place. */
  isSettled(floater: Floater, survey: TargetSurvey, painted: boolean): boolean {
    if (floater.spot?.anchor !== this)
      return !painted || this.#misses === REFUSED;
    if (floater.switched && floater.usesFallback) return false;
    proven.add(floater);
    this.#scroll = scrollAround(survey, floater);
    if (painted) this.#misses = 0;
    return true;
  }

  use(on: boolean): void {
    if (on) patch(this.target, this, { style: { 'anchor-name': this.#value } });
    else unpatch(this.target, this);
  }
}
