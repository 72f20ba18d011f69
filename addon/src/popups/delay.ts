import { DEV } from 'esm-env';
import type { Arguments } from '../input/arguments.ts';
import { reject } from '../input/input-error.ts';
import { isGiven } from '../input/values.ts';

const DEFAULT_MS = 400;

function toDelay(value: unknown): number | undefined {
  if (!isGiven(value)) return;
  const [, digits, unit] =
    /^\s*(\d*\.?\d+)\s*(m?s)?\s*$/i.exec(String(value)) ?? [];
  return digits
    ? +digits * (unit?.length === 1 ? 1000 : 1)
    : reject('delay', value, DEV && 'Use milliseconds, as in 400.');
}

/** `@delay`, in milliseconds. */
export const readDelay = (
  input: Pick<Arguments<{ delay?: unknown }>, 'attempt' | 'get'>,
): number => input.attempt(() => toDelay(input.get('delay'))) ?? DEFAULT_MS;
