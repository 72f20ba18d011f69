import Modifier from 'ember-modifier';
import { Binding, type AttachOptions, type Blame } from './binding.ts';

export type { AttachOptions, TetherCallbacks } from './binding.ts';

export interface AttachSignature {
  Element: HTMLElement;
  Args: { Positional: [options: AttachOptions | undefined]; Named: Blame };
}

/** What the components use in place of `{{tether}}`, so that errors name them. */
export default class Attach extends Modifier<AttachSignature> {
  #binding = new Binding(this);

  override modify(
    element: HTMLElement,
    [options]: [AttachOptions | undefined],
    { owner, names }: Blame,
  ): void {
    this.#binding.update(element, options, { owner, names });
  }
}
