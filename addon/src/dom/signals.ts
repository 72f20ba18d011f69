// Ties listeners, observers and timers to an `AbortSignal`.

/**
 * Aborts with a plain reason. The default reason is an error, whose stack would
 * keep every object that was on the call stack alive for as long as the signal.
 */
export const abort = (controller?: AbortController): void =>
  controller?.abort('ended');

export const onAbort = (signal: AbortSignal, cleanUp: () => void): void =>
  signal.addEventListener('abort', cleanUp, { once: true });

/** Returns the observer, and disconnects it when the signal is aborted. */
export function until<Observer extends { disconnect(): void }>(
  signal: AbortSignal,
  observer: Observer,
): Observer {
  onAbort(signal, () => observer.disconnect());
  return observer;
}
