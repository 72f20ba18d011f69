import { DEV } from 'esm-env';
import { toFlag } from '../../input/values.ts';
import type { PositionOptions } from './types.ts';

/** The options for which `false` is a value. For all others it means "use the default". */
export const FLAGS = [
  'flip',
  'slide',
  'inline',
  'matchTriggerWidth',
  'fitHeight',
  'fitWidth',
  'hideWhenDetached',
] as const;

const warned = new Set<string>();

/** Reads a flag as templates do: by whether it is truthy. An empty string leaves the default. */
export function flagOf(
  options: PositionOptions,
  name: (typeof FLAGS)[number],
  fallback?: boolean,
): boolean {
  const value = options[name];
  // Text such as "no" or "200px" is truthy, which is unlikely to be what was meant.
  const isText =
    DEV && typeof value === 'string' && !/^\s*(true|false)?\s*$/i.test(value);
  if (isText && !warned.has(name)) {
    warned.add(name);
    console.warn(
      `ember-aloft: ${name} is "${value}", which counts as true. Pass true or false.`,
    );
  }
  return toFlag(value === '' ? undefined : value, fallback);
}
