// A CSS anchor lets the browser move the element in step with scrolling. Script still
// decides the position. Engines differ on when an anchor works, so each use is checked.
import { native } from '../../dom/native.ts';
import { patch, unpatch } from '../../dom/patch.ts';
import { isElement } from '../../input/values.ts';
import { IDENTITY, sameMatrix } from '../geometry/matrix.ts';
import { add } from '../geometry/rect.ts';
import { staysFixed } from '../measure/ancestry.ts';
import { carrierOrigin } from '../measure/space.ts';
import type { TargetSurvey } from '../measure/target.ts';
import type { Settings } from '../options/settings.ts';
import type { Position } from './position.ts';

/** One target's `anchor-name`, which all its tethers share. */
interface Name {
  target: Element;
  ours: string;
  /** The app's own names, which our inline style has to repeat or it would replace them. */
  theirs: string[];
  users: Set<Anchor>;
}

const names = new WeakMap<Element, Name>();
/** The names in use on targets that the app may have renamed. */
const outdated = new Set<Name>();
/**
 * The elements that have had an anchor before. When one of them gets an anchor again,
 * Chromium reports its position with the old scroll offset until the next paint.
 */
const anchoredBefore = new WeakSet<Element>();
/** In Firefox a wrong position under a new anchor is real, because its anchors leave out transforms. */
const isFirefox = (): boolean => CSS.supports('-moz-appearance', 'none');
/** It starts anywhere, so that two copies of the addon on one page do not use the same names. */
let count = Math.floor(Math.random() * 1e9);
let supported: boolean | undefined;

/** An anchor helps when the element and the target scroll separately. It works only if they are in one tree and at one scale. */
function suitsAnchor(
  { anchor, target, targetModifier, calculatePosition }: Settings,
  survey: TargetSurvey,
  { space, element, glides }: Position,
): boolean {
  return (
    anchor &&
    !targetModifier &&
    !calculatePosition &&
    !glides &&
    survey.carrier !== space.carrier &&
    // Firefox leaves sticky offsets out.
    !survey.sticks &&
    !space.container?.sticks &&
    // Chromium leaves out the page's scroll when only the target is fixed.
    (!survey.fixed || staysFixed(space.position, space.container)) &&
    (supported ??= CSS.supports('position-visibility', 'always')) &&
    isElement(target) &&
    'offsetTop' in target &&
    native(target).getRootNode() === native(element).getRootNode() &&
    sameMatrix(
      survey.parent?.matrix ?? IDENTITY,
      space.container?.matrix ?? IDENTITY,
    )
  );
}

/** A number that changes when anything around the target or the element scrolls. */
function scrollAround(survey: TargetSurvey, { space }: Position): number {
  const { top, left } = add(
    carrierOrigin(survey.carrier),
    carrierOrigin(space.carrier),
  );
  return top + left;
}

function readName(name: Name): void {
  name.theirs = getComputedStyle(name.target)
    .getPropertyValue('anchor-name')
    .split(', ')
    .filter((each) => each && each !== 'none' && each !== name.ours);
}

function writeName(name: Name): void {
  const { target, ours, theirs } = name;
  patch(target, name, { style: { 'anchor-name': [...theirs, ours].join() } });
}

/** Our inline names hide the app's, so they come off for a moment. Doing all at once costs one style recalculation. */
function rereadNames(): void {
  for (const name of outdated) unpatch(name.target, name);
  outdated.forEach(readName);
  outdated.forEach(writeName);
  outdated.clear();
}

/** One tether's use of its target as an anchor. */
export class Anchor {
  /**
   * - `trusted`: it is used wherever it suits. A wrong position makes it `suspended`.
   * - `suspended`: script writes the position until things are at rest.
   * - `retrying`: then it is tried again, and the result makes it `trusted` or `refused`.
   */
  state: 'trusted' | 'suspended' | 'retrying' | 'refused' = 'trusted';
  /** Whether an anchor would help this tether. */
  suits = false;
  #name?: Name;
  /** What `scrollAround` gave when the anchor was last used. */
  #scroll?: number;
  /** The same at the start of this pass. It is unset if the anchor was set during the pass. */
  #scrollBefore?: number;

  constructor(readonly element: Element) {}

  /** Call it when the app may have changed the target's own `anchor-name`. */
  outdate(): void {
    if (this.#name) outdated.add(this.#name);
  }

  startPass(isFull: boolean): void {
    if (this.#name) anchoredBefore.add(this.element);
    this.#scrollBefore = this.#scroll;
    if (isFull && outdated.size) rereadNames();
  }

  /**
   * Stops using an anchor that has put the element in the wrong place. Anchor offsets update at
   * paint, so a mismatch after a scroll is ignored, unless the caller needs the result `now`.
   */
  check(
    settings: Settings,
    survey: TargetSurvey,
    position: Position,
    isInPlace: boolean,
    now: boolean,
  ): void {
    this.suits = suitsAnchor(settings, survey, position);
    if (isInPlace || this.#name?.target !== settings.target) return;
    const before = this.#scrollBefore;
    const awaitsPaint =
      before === undefined
        ? anchoredBefore.has(this.element) && !isFirefox()
        : before !== scrollAround(survey, position);
    if (awaitsPaint && !now) return;
    this.state = this.state === 'retrying' ? 'refused' : 'suspended';
  }

  /** Call it once things are at rest. Returns whether there is an anchor to try again. */
  retry(): boolean {
    if (this.#name) anchoredBefore.add(this.element);
    if (this.state === 'retrying') this.state = 'trusted';
    if (this.state !== 'suspended') return false;
    this.state = 'retrying';
    return true;
  }

  /** The name to refer to the target by, if it is to be used. */
  use(survey: TargetSurvey, position: Position): string | undefined {
    const target = survey.node!;
    if (!this.suits || this.state === 'suspended' || this.state === 'refused')
      return;
    let name = names.get(target);
    if (!name) {
      name = {
        target,
        ours: `--aloft-${++count}`,
        theirs: [],
        users: new Set(),
      };
      names.set(target, name);
    }
    if (!name.users.size) readName(name);
    this.#scroll = scrollAround(survey, position);
    return name.ours;
  }

  /** Gives the target its `anchor-name`. Without a target, takes it off the last one. Returns whether that was a change. */
  write(target?: Element): boolean {
    const last = this.#name;
    if (target === last?.target) return false;
    const name = (this.#name = target && names.get(target));
    this.#scrollBefore = undefined;
    if (last?.users.delete(this) && !last.users.size) {
      outdated.delete(last);
      unpatch(last.target, last);
    }
    if (name?.users.add(this)) writeName(name);
    return true;
  }
}
