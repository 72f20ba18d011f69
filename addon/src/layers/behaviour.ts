import { pageWide } from '../dom/page-wide.ts';
import { abort, onAbort } from '../dom/signals.ts';
import { windowOf } from '../dom/tree.ts';
import type { Layer } from './layer.ts';

/**
 * One thing that a layer does until `signal` is aborted. A function that it
 * returns is called whenever the layer's options have changed.
 */
export type Behaviour = (
  layer: Layer,
  signal: AbortSignal,
) => void | (() => void);

interface Running {
  users: number;
  controller: AbortController;
}

/**
 * A behaviour that serves all layers, and so runs once however many have it:
 * in the page's window, and in that of each frame that a layer is in. Every
 * copy of the addon knows it by `name`.
 */
export function shared(
  name: string,
  start: (view: Window, signal: AbortSignal) => void,
): Behaviour {
  return ({ container }, signal) => {
    const byView = pageWide(name, () => new WeakMap<Window, Running>());
    for (const view of new Set([window, windowOf(container)])) {
      const running = byView.get(view) ?? {
        users: 0,
        controller: new AbortController(),
      };
      byView.set(view, running);
      if (!running.users++) start(view, running.controller.signal);
      onAbort(signal, () => {
        if (--running.users) return;
        byView.delete(view);
        abort(running.controller);
      });
    }
  };
}
