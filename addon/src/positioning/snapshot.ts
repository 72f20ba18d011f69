// A modifier applies its arguments after the render. Ember tracks only what is read
// during it, so these read what is inside `(hash)`, `(array)` and tracked objects now.
import { isNode } from '../input/values.ts';
import type {
  PositionOptions,
  Target,
  VirtualTarget,
} from '../tether/options/types.ts';

export const copy = <Value>(value: Value): Value =>
  value && typeof value === 'object' ? { ...value } : value;

export function snapshot<Options extends PositionOptions>(
  options: Options,
): Options {
  const { constraints, flip, optimizations, shift } = options;
  return {
    ...options,
    constraints: Array.isArray(constraints)
      ? constraints.map(copy)
      : constraints,
    flip: Array.isArray(flip) ? [...flip] : flip,
    optimizations: copy(optimizations),
    shift: Array.isArray(shift) ? [...shift] : copy(shift),
  };
}

export function snapshotTarget(
  target: Target | null | undefined,
): Target | null | undefined {
  if (!target || typeof target !== 'object' || isNode(target)) return target;
  const object = target as Partial<
    VirtualTarget & Range & { element: Element }
  >;
  try {
    // A component's `element` may not be there yet.
    if (!object.getBoundingClientRect)
      return 'element' in object ? object.element : target;
    // A range has no tracked state, and measuring it would lay the page out.
    if (!object.commonAncestorContainer) object.getBoundingClientRect();
  } catch {
    // An error here would end the render. The pass meets it too, and reports it.
  }
  return target;
}
