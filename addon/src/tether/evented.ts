import { DEV } from 'esm-env';
import { reject } from '../input/input-error.ts';
import type { Attachments } from './options/attachments.ts';

export interface TetherEvents {
  /** The attachments changed: a flip, a pin, or the way back. */
  update: [Attachments];
  /** The element moved. */
  repositioned: [];
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- an app's own events carry anything
type AnyArguments = any[];

type Handler<Event> = (
  ...args: Event extends keyof TetherEvents ? TetherEvents[Event] : AnyArguments
) => unknown;

interface Listener {
  event: string;
  handler: (...args: never) => unknown;
  context: unknown;
  once?: boolean;
  /** Whether its last call threw. */
  isFailing?: boolean;
}

/** How many events may follow from one, before it counts as a loop. */
export const LOOP_LIMIT = 50;

export const loopError = (): Error =>
  new Error(
    'Tether: an update or repositioned listener keeps repositioning, and was cut off. Have it stop once the position is right.',
  );

export class Evented {
  #listeners = new Set<Listener>();

  protected listensTo(event: string): boolean {
    for (const listener of this.#listeners)
      if (listener.event === event) return true;
    return false;
  }

  /** Calls `handler` on each `event`, with `context` or the tether as `this`. */
  on<Event extends string>(
    event: Event,
    handler: Handler<Event>,
    context?: unknown,
    once?: boolean,
  ): this {
    if (typeof handler !== 'function')
      reject('handler', handler, DEV && 'Pass a function.');
    this.#listeners.add({ event, handler, context, once });
    return this;
  }

  /** Calls `handler` on the next `event` only. */
  once<Event extends string>(
    event: Event,
    handler: Handler<Event>,
    context?: unknown,
  ): this {
    return this.on(event, handler, context, true);
  }

  /** Removes one handler, all the handlers of an event, or every handler. */
  off(event?: string, handler?: (...args: never) => unknown): this {
    for (const listener of this.#listeners) {
      if (
        (event ?? listener.event) === listener.event &&
        (handler ?? listener.handler) === listener.handler
      ) {
        this.#listeners.delete(listener);
      }
    }
    return this;
  }

  /** Calls the handlers of `event`. One that throws does not stop the rest, and is reported once until it works again. */
  trigger(event: string, ...args: unknown[]): this {
    for (const listener of [...this.#listeners]) {
      if (listener.event !== event || !this.#listeners.has(listener)) continue;
      if (listener.once) this.#listeners.delete(listener);
      try {
        Reflect.apply(listener.handler, listener.context ?? this, args);
        listener.isFailing = false;
      } catch (error) {
        if (!listener.isFailing) reportError(error);
        listener.isFailing = true;
      }
    }
    return this;
  }
}
