import { getComponentTemplate } from '@ember/component';
import { DEV } from 'esm-env';
import { isSafeString, toText } from '../dialog/text.ts';
import { reject } from '../input/input-error.ts';
import { toFlag, toFunction } from '../input/values.ts';
import { needsModal, rejectTethering } from './needs.ts';
import type { RequestOptions } from './requests.ts';
import type { Question } from './types.ts';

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

function checkOptions(given: unknown): RequestOptions {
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

export function checkOpen(component: unknown, given: unknown): RequestOptions {
  if (!isComponent(component))
    reject(
      'the component',
      component,
      DEV && 'Import a component and pass that.',
    );
  const options = checkOptions(given);
  if (needsModal(options))
    rejectTethering(
      options,
      DEV &&
        'A dialog with side or closeLabel cannot be tethered. Leave out one or the other.',
    );
  return options;
}

/** A question as `confirm()` shows it. */
export interface ConfirmData {
  title: string;
  message?: string;
  confirmLabel: string;
  cancelLabel: string;
  destructive: boolean;
}

/** `labels` are the app's own defaults. */
export function checkConfirm(
  given: unknown,
  labels: Record<'confirmLabel' | 'cancelLabel', unknown>,
): RequestOptions & { data: ConfirmData } {
  const isOptions =
    !!given && typeof given === 'object' && !isSafeString(given);
  const { title, message, confirmLabel, cancelLabel, destructive, ...rest } = (
    isOptions ? given : { title: given }
  ) as Question;
  const label = (name: keyof typeof labels, value: unknown) =>
    toText(name, value) ?? toText(name, labels[name]);
  rejectTethering(
    rest,
    DEV &&
      'A confirm cannot be tethered. Pass your own component to open(), with a <ModalDialogOutlet />.',
  );

  return {
    ...checkOptions(rest),
    data: {
      title:
        toText('title', title) ??
        reject('title', title, DEV && 'Pass the question to ask, as text.'),
      message: toText('message', message),
      confirmLabel: label('confirmLabel', confirmLabel) ?? 'OK',
      cancelLabel: label('cancelLabel', cancelLabel) ?? 'Cancel',
      destructive: toFlag(destructive),
    },
  };
}
