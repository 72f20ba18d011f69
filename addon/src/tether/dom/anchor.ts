import { isElement } from '../../input/values.ts';
import { IDENTITY, sameMatrix } from '../geometry/matrix.ts';
import type { Settings } from '../options/settings.ts';
import type { Floater } from './floater.ts';
import { patchOf } from './patch.ts';
import type { Pass } from './scheduler.ts';
import type { TargetSurvey } from './target.ts';

const names = new WeakMap<Element, string>();
let count = 0;
let supported: boolean | undefined;

/** An anchor helps when the two scroll apart, and needs them to share a tree and a scale. */
export function suitsAnchor(
  { anchor, target, targetModifier, calculatePosition }: Settings,
  survey: TargetSurvey,
  { site, element, glides }: Floater,
): boolean {
  return (
    anchor &&
    !targetModifier &&
    !calculatePosition &&
    !glides &&
    survey.carrier !== site.carrier &&
    (supported ??=
      CSS.supports('position-visibility', 'always') &&
      CSS.supports('top', 'anchor(top)')) &&
    isElement(target) &&
    'offsetTop' in target &&
    target.getRootNode() === element.getRootNode() &&
    sameMatrix(
      survey.parent?.matrix ?? IDENTITY,
      site.container?.matrix ?? IDENTITY,
    )
  );
}

/**
 * One tether's use of its target as a CSS anchor, so that the browser moves the
 * element in step with scrolling. Engines differ on when an anchor works, so the
 * outcome is checked, and each miss makes the next try wait for calmer conditions.
 */
export class Anchor {
  readonly name: string;
  #value: string;
  #misses = 0;

  constructor(
    readonly target: HTMLElement,
    css: CSSStyleDeclaration,
  ) {
    this.name = names.get(target) ?? `--aloft-${++count}`;
    names.set(target, this.name);
    const own = css
      .getPropertyValue('anchor-name')
      .split(', ')
      .filter((name) => name && name !== 'none' && name !== this.name);
    this.#value = [...own, this.name].join(', ');
  }

  isTrusted(pass: Pass, atRest: boolean): boolean {
    // One miss is usual: an anchor catches up with a scroll only when the page is painted.
    return this.#misses < (atRest ? 3 : pass === 'scroll' ? 2 : 1);
  }

  judge(hit: boolean, atRest: boolean): void {
    if (hit) this.#misses = 0;
    else this.#misses = atRest ? 3 : Math.min(this.#misses + 1, 2);
  }

  use(on: boolean): void {
    if (on)
      patchOf(this.target).setValues(this, { 'anchor-name': this.#value });
    else patchOf(this.target).release(this);
  }
}
