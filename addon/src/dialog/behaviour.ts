import type { Layer } from './stack.ts';

/**
 * One thing that a layer does until `signal` is aborted. A function that it
 * returns is called whenever the layer's options or its place have changed.
 */
export type Behaviour = (
  layer: Layer,
  signal: AbortSignal,
) => void | (() => void);

/** A behaviour that runs once for the page, while any layer has it. */
export function shared(start: (signal: AbortSignal) => void): Behaviour {
  let users = 0;
  let running: AbortController;
  return (_, signal) => {
    if (!users++) start((running = new AbortController()).signal);
    signal.addEventListener('abort', () => --users || running.abort());
  };
}
