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
  /** The app's names, which ours has to keep. */
  theirs: string[];
  users: Set<Anchor>;
}

const names = new WeakMap<Element, Name>();
/** The names in use on targets that the app may have renamed. */
const outdated = new Set<Name>();
/** The elements that an anchor has carried. Set again, Chromium reports their old scroll offset until it paints. */
const proven = new WeakSet<Element>();
/** In Firefox such a miss is real: its anchors leave out transforms. */
const isFirefox = (): boolean => CSS.supports('-moz-appearance', 'none');
let count = 0;
let supported: boolean | undefined;

/** An anchor helps when the two scroll apart, and needs them to share a tree and a scale. */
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

/** Ours hide the app's, so they come off for a moment. Together, that is one style recalculation. */
function rereadNames(): void {
  for (const name of outdated) unpatch(name.target, name);
  outdated.forEach(readName);
  outdated.forEach(writeName);
  outdated.clear();
}

/** One tether's use of its target as an anchor. */
export class Anchor {
  /**
   * - `trusted`: it is used wherever it suits. A miss makes it `suspended`.
   * - `suspended`: script writes the position until things are at rest.
   * - `retrying`: then it gets a fair try, which makes it `trusted` or `refused`.
   */
  state: 'trusted' | 'suspended' | 'retrying' | 'refused' = 'trusted';
  /** Whether an anchor would help this tether. */
  suits = false;
  #name?: Name;
  #scroll?: number;
  /** The scroll when this pass began, or unset once the anchor is new. */
  #scrollBefore?: number;

  constructor(readonly element: Element) {}

  /** Call it when the app may have changed the target's own `anchor-name`. */
  outdate(): void {
    if (this.#name) outdated.add(this.#name);
  }

  startPass(isFull: boolean): void {
    if (this.#name) proven.add(this.element);
    this.#scrollBefore = this.#scroll;
    if (isFull && outdated.size) rereadNames();
  }

  /** Browsers apply a scroll to an anchor when they paint. Until then a miss proves nothing, but `now` cannot wait. */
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
    const isExcused =
      before === undefined
        ? proven.has(this.element) && !isFirefox()
        : before !== scrollAround(survey, position);
    if (isExcused && !now) return;
    this.state = this.state === 'retrying' ? 'refused' : 'suspended';
  }

  /** Call it once things are at rest. Returns whether there is an anchor to try again. */
  retry(): boolean {
    if (this.#name) proven.add(this.element);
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

  /** Names the target, or with nothing lets go of it. Returns whether that was a change. */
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
