import { run } from '@ember/runloop';
import { InputError } from './input-error.ts';

/**
 * Raises an error in a run loop of its own. One thrown during a render would
 * stop Ember from rendering ever again.
 */
export function report(error: unknown): void {
  void Promise.resolve().then(() => {
    try {
      // This gives it to `Ember.onerror`, if there is one.
      run(() => {
        throw error;
      });
    } catch (unhandled) {
      // A server has no `reportError`, and an uncaught error would end it.
      (globalThis.reportError ?? console.error)(unhandled);
    }
  });
}

/** Words bad input as the fault of one `owner`, such as `<ModalDialog>`. */
export function blame(
  error: unknown,
  owner: string,
  names: Record<string, string> = {},
): unknown {
  if (!(error instanceof InputError)) return error;
  const sigil = owner.startsWith('<') ? '@' : '';
  return new InputError(
    sigil + (names[error.argument] ?? error.argument),
    error.value,
    error.fix,
    owner,
  );
}
