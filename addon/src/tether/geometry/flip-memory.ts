import { candidatesOf, differOn, jointsOf, sameJoints } from './joints.ts';
import { AXES, endOf, near, sameSize, type Size } from './rect.ts';
import { boundaryOf, solve } from './solve.ts';
import type { Joints, Layout, Rules, Scene } from './types.ts';

interface Outcome {
  rules: Rules;
  joints: Joints;
  size: Size;
  overlaps?: boolean;
  /** The space around the target when these joints were last chosen, and not merely kept. */
  space: number[];
}

/** The space before and after the target, on each axis that offers a choice. */
function spaceAround(scene: Scene, rules: Rules): number[] {
  const { target } = scene;
  const { auto, joints } = rules;
  if (!auto) return [];
  const boundary = boundaryOf(scene, rules);
  return AXES.flatMap((axis) =>
    auto.candidates.some((each) => differOn(axis, each, joints))
      ? [
          target[axis.start] - boundary[axis.start],
          endOf(boundary, axis) - endOf(target, axis),
        ]
      : [],
  );
}

const sameChoices = (a: Rules, b: Rules): boolean =>
  a === b || JSON.stringify(a.auto) === JSON.stringify(b.auto);

/**
 * Solves the layout and remembers the result, so that the element neither jumps nor flickers.
 *
 * Between passes it keeps its side until a scroll, a resize or a move changes the
 * space around the target. Content that shrinks is no reason to go back.
 *
 * Within a pass, a flip may change its size through its classes, and that size may
 * ask to flip back. Such a loop always ends on the flipped side.
 */
export class FlipMemory {
  /** Whether the element is anywhere but at its first choice. */
  flipped = false;
  #lastPass?: Outcome;
  #latest?: Outcome;
  /** How often the element's size has changed in this pass. */
  #resizes = 0;
  #isLocked = false;

  startPass(): void {
    this.#lastPass = this.#latest;
    this.#resizes = 0;
    this.#isLocked = false;
  }

  solve(scene: Scene, rules: Rules): Layout {
    const before = this.#lastPass;
    const latest = this.#latest;
    const { size } = scene;
    const isResized = latest !== before && !sameSize(size, latest!.size);
    // A second change of size in one pass means that flipping and resizing are feeding each other.
    if (isResized && ++this.#resizes > 1) this.#isLocked ||= this.flipped;

    const space = spaceAround(scene, rules);
    const stays =
      before &&
      sameChoices(rules, before.rules) &&
      (rules.auto?.dropdown ||
        space.every((each, side) => near(each, before.space[side]!, 0.5)));
    const kept = this.#isLocked ? latest : stays ? before : undefined;
    const layout = solve(scene, rules, {
      kept: kept?.joints,
      isLocked: this.#isLocked,
      overlaps: latest?.overlaps,
    });

    const joints = jointsOf(layout);
    this.#latest = {
      rules,
      joints,
      size,
      overlaps: layout.overlaps,
      space: stays ? before.space : space,
    };
    this.flipped = !sameJoints(joints, candidatesOf(rules, scene.rtl)[0]!);
    return layout;
  }
}
