import Modifier from 'ember-modifier';
import { isGiven, toFlag } from '../input/values.ts';
import { Binding, type AttachOptions } from '../positioning/binding.ts';
import type { Target } from '../tether/options/types.ts';

export interface TetherModifierSignature {
  Element: HTMLElement;
  Args: {
    Positional: [target?: Target | null];
    Named: AttachOptions;
  };
}

/** Keeps its element attached to a target, without moving it in the DOM. */
export default class TetherModifier extends Modifier<TetherModifierSignature> {
  #binding = new Binding(this);

  override modify(
    element: HTMLElement,
    [target]: [(Target | null)?],
    named: AttachOptions,
  ): void {
    // Fixed positioning escapes scrolling ancestors.
    const fixed =
      !named.calculatePosition &&
      toFlag(named.optimizations?.allowPositionFixed, true);
    this.#binding.update(
      element,
      {
        ...named,
        target: isGiven(target) ? target : named.target,
        strategy: named.strategy || (fixed ? 'fixed' : undefined),
      },
      { owner: '{{tether}}' },
    );
  }
}
