import Modifier from 'ember-modifier';
import { isElement } from '../input/values.ts';
import { jobOf } from '../tether/hosts.ts';
import type { Positioner } from '../tether/positioner.ts';
import { positionNow } from '../tether/scheduler.ts';
import { Binding, type AttachOptions, type Blame } from './binding.ts';

export type { AttachOptions, TetherCallbacks } from './binding.ts';

export interface AttachSignature {
  Element: HTMLElement;
  Args: { Positional: [options: AttachOptions | undefined]; Named: Blame };
}

/** The element that a tethered element is attached to. */
export function targetOf(element: Element): Element | undefined {
  // Every job is a positioner.
  const target = (jobOf.get(element) as Positioner | undefined)?.settings
    .target;
  return isElement(target) ? target : target?.contextElement;
}

/** Positions an element now, if it is tethered. */
export function reposition(element: Element): void {
  const job = jobOf.get(element);
  if (job) positionNow([job]);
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
