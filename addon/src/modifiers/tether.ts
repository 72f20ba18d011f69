import Modifier from 'ember-modifier';
import { isGiven } from '../input/values.ts';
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
  #binding = new Binding(this, true);

  override modify(
    element: HTMLElement,
    [target]: [(Target | null)?],
    named: AttachOptions,
  ): void {
    this.#binding.update(
      element,
      { ...named, target: isGiven(target) ? target : named.target },
      { owner: '{{tether}}' },
    );
  }
}
