import { getComponentTemplate } from '@ember/component';
import { DEV } from 'esm-env';
import { reject } from '../input/input-error.ts';
import { toFunction } from '../input/values.ts';
import type { RequestOptions } from './requests.ts';

/**
 * Ember has no public test for this. These are the usual mistakes, each of
 * which would stop the app from rendering: a name, a module, a promise, a
 * plain object or an arrow function.
 */
function isComponent(value: unknown): boolean {
  if (Object(value) !== value) return false;
  if (getComponentTemplate(value as object)) return true;
  return typeof value === 'function'
    ? 'create' in value
    : ![null, Object.prototype, Array.prototype, Promise.prototype].includes(
        Object.getPrototypeOf(value) as object | null,
      );
}

export function checkOpen(component: unknown, given: unknown): RequestOptions {
  if (!isComponent(component))
    reject(
      'the component',
      component,
      DEV && 'Import a component and pass that.',
    );
  if (typeof (given ?? {}) !== 'object')
    reject('options', given, DEV && 'Pass an object, such as { data }.');

  const { close, onClose, ...options } = (given ?? {}) as RequestOptions & {
    close?: () => unknown;
  };
  if (options.signal && !options.signal.addEventListener)
    reject(
      'signal',
      options.signal,
      DEV && "Pass an AbortController's signal.",
    );
  return {
    ...options,
    onClose: toFunction('onClose', onClose) ?? toFunction('close', close),
  };
}
