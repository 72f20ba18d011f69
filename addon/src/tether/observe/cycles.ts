import { DEV } from 'esm-env';
import { targetOf, tethered } from '../../dom/tethered.ts';
import { pathOf } from '../../dom/tree.ts';
import { reject } from '../../input/input-error.ts';

/** Throws if a chain of tethers leads from `target` back to `element`. They would push each other for ever. */
export function rejectCycle(element: Element, target?: Element): void {
  const chain = new Set([target]);
  for (const link of chain) {
    const enclosing = pathOf(link).find((node) => tethered.has(node));
    if (enclosing === element)
      reject(
        'target',
        target,
        DEV &&
          'It is tethered back to this element. Attach one of the two to something else.',
      );
    if (enclosing) chain.add(targetOf(enclosing));
  }
}
