import { jointsOf, sameJoints } from './describe.ts';
import { sameSize, type Size } from './rect.ts';
import { preferredJoints, solve } from './solve.ts';
import type { Layout, Rules, Scene } from './types.ts';

/**
 * Solves with the past in mind. A placement keeps its side from pass to pass. Within
 * a pass, a flip may change the element's size through its classes, and that size may
 * ask to flip back. Such a loop always ends on the flipped side, so nothing flickers.
 */
export class FlipMemory {
  #settled?: Layout;
  #latest?: Layout;
  #size?: Size;
  #resizes = 0;
  #holding = false;

  startPass(): void {
    this.#settled = this.#latest;
    this.#size = undefined;
    this.#resizes = 0;
    this.#holding = false;
  }

  solve(scene: Scene, rules: Rules): Layout {
    if (
      this.#size &&
      !sameSize(scene.size, this.#size) &&
      ++this.#resizes > 1
    ) {
      this.#holding ||= !sameJoints(
        jointsOf(this.#latest!),
        preferredJoints(rules, scene.rtl),
      );
    }
    this.#size = scene.size;
    return (this.#latest = solve(
      scene,
      rules,
      this.#holding ? this.#latest : this.#settled,
      this.#holding,
    ));
  }
}
