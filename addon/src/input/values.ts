import { DEV } from 'esm-env';
import { reject } from './input-error.ts';

/** Templates pass `null`, `false` or `''` for "nothing", through `{{if}}`. */
export const isGiven = (value: unknown): boolean =>
  !!value || value === 0 || Number.isNaN(value);

export const isNode = (value: unknown): value is Node =>
  !!(value as Node | null)?.nodeType;

/** Where `nodeType` is itself a node, it is a form's field by that name. */
export const isElement = (value: unknown): value is HTMLElement =>
  isNode(value) && (value.nodeType === 1 || typeof value.nodeType === 'object');

/** The words of a value, whatever its letter case and spacing. */
export const wordsOf = (value: unknown): string[] =>
  String(value)
    .toLowerCase()
    .match(/[^\s,]+/g) ?? [];

export const splitClasses = (names: string): string[] =>
  names.match(/\S+/g) ?? [];

export const toFlag = (value: unknown, fallback = false): boolean =>
  typeof value === 'string'
    ? !/^(\s*false\s*)?$/i.test(value)
    : !!(value ?? fallback);

export function toChoice<Choice extends string>(
  argument: string,
  value: unknown,
  choices: readonly Choice[],
): Choice | undefined {
  if (!isGiven(value)) return;
  const word = wordsOf(value).join('-');
  return (
    choices.find((choice) => choice === word) ??
    reject(argument, value, DEV && `Use one of: ${choices.join(', ')}.`)
  );
}

export function toFunction<Fn>(
  argument: string,
  value: Fn,
): NonNullable<Fn> | undefined {
  if (!isGiven(value)) return;
  if (typeof value !== 'function')
    reject(argument, value, DEV && 'Pass a function.');
  return value;
}
