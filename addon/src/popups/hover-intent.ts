import type { Edges } from '../dom/in-view.ts';
import { native } from '../dom/native.ts';

interface Point {
  x: number;
  y: number;
}

/** How long a popup outlasts a pointer that is not coming towards it. */
const LINGER_MS = 120;
/** A pointer that is coming, but rests for this long, has stopped. */
const REST_MS = 300;
/** The path is taken to start this far behind the pointer, since its first few pixels say little about its direction. */
const RUN_UP = 8;

const distanceBetween = (a: Edges, b: Edges) =>
  Math.hypot(
    Math.max(0, a.left - b.right, b.left - a.right),
    Math.max(0, a.top - b.bottom, b.top - a.bottom),
  );

/** Whether a line from `start` through `point` goes on to meet a box. */
function leadsTo(box: Edges, start: Point, point: Point): boolean {
  const span = (low: number, high: number, axis: 'x' | 'y') =>
    [low, high]
      .map((edge) => (edge - start[axis]) / (point[axis] - start[axis]))
      .sort((a, b) => a - b) as [number, number];
  const [enterX, leaveX] = span(box.left, box.right, 'x');
  const [enterY, leaveY] = span(box.top, box.bottom, 'y');
  return Math.max(enterX, enterY, 1) <= Math.min(leaveX, leaveY);
}

/**
 * Tells a pointer that means to use a popup from one that is passing by. It
 * waits before opening, and while the pointer is on its way from the trigger to
 * the popup it holds off closing. Any layer can have one.
 */
export class HoverIntent {
  #openTimer?: number;
  #closeTimer?: number;
  /** Where the pointer last was on the trigger. */
  #departure?: Point;

  /** Calls `open` after `delay`, unless that is called off first. */
  openAfter(delay: number, open: () => void): void {
    this.cancelOpen();
    if (delay) this.#openTimer = setTimeout(open, delay);
    else open();
  }

  /** Calls `close` soon. A wait that is under way goes on, unless the pointer is still coming. */
  closeSoon(close: () => void, isComing = false): void {
    if (isComing) this.cancelClose();
    this.#closeTimer ??= setTimeout(
      () => {
        this.#closeTimer = undefined;
        close();
      },
      isComing ? REST_MS : LINGER_MS,
    );
  }

  cancelOpen(): void {
    clearTimeout(this.#openTimer);
  }

  cancelClose(): void {
    clearTimeout(this.#closeTimer);
    this.#closeTimer = undefined;
  }

  cancel(): void {
    this.cancelOpen();
    this.cancelClose();
    this.#departure = undefined;
  }

  /** Call it for each move on the trigger. */
  stayOnTrigger({ clientX: x, clientY: y }: MouseEvent): void {
    this.#departure = { x, y };
    this.cancelClose();
  }

  /** Whether the pointer is within the cone from where it left the trigger to the popup. */
  isHeadingFor(
    popup: Element,
    { clientX: x, clientY: y }: MouseEvent,
  ): boolean {
    const from = this.#departure;
    if (!from) return false;
    const box = popup.getBoundingClientRect();
    const behind = (at: number, low: number, high: number) =>
      at < low ? at - RUN_UP : at > high ? at + RUN_UP : at;
    const start = {
      x: behind(from.x, box.left, box.right),
      y: behind(from.y, box.top, box.bottom),
    };
    return leadsTo(box, start, { x, y });
  }

  /**
   * Call it for each move that is on neither the trigger nor the popup. It calls
   * `close` in time, unless the pointer rests in the gap between the two.
   */
  moveAway(
    event: MouseEvent,
    trigger: Element,
    popup: Element | undefined,
    close: () => void,
  ): void {
    if (!popup) return this.closeSoon(close);
    const box = popup.getBoundingClientRect();
    const gap = distanceBetween(box, native(trigger).getBoundingClientRect());
    const point = new DOMRect(event.clientX, event.clientY);
    if (distanceBetween(box, point) <= gap) this.cancelClose();
    else this.closeSoon(close, this.isHeadingFor(popup, event));
  }
}
