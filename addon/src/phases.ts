// The one place that schedules work at the end of a render, before the paint.
import { scheduleOnce } from '@ember/runloop';
import { report } from './input/report.ts';

/**
 * - `move`: portals take their content to its destination.
 * - `position`: tethers are placed, all in one pass.
 * - `nest`: each new layer finds its parent.
 * - `cover`: the page under a modal is blocked.
 * - `stack`: layers are put in paint order.
 * - `focus`: focus goes into what has opened, or back from what has closed.
 * - `notify`: the app is called back, and tracked state is updated.
 */
const PHASES = [
  'move',
  'position',
  'nest',
  'cover',
  'stack',
  'focus',
  'notify',
] as const;

export type Phase = (typeof PHASES)[number];

const queues = PHASES.map(() => new Set<() => unknown>());
let upcoming = 0;

/**
 * Each phase has a turn of its own in `afterRender`. So the app's own
 * callbacks, which may draw a target, run before anything is positioned.
 */
function runPhase(): void {
  const queue = queues[upcoming++]!;
  const tasks = [...queue];
  queue.clear();
  for (const task of tasks) {
    try {
      task();
    } catch (error) {
      report(error);
    }
  }
  const due = queues.findIndex(({ size }) => size);
  upcoming = Math.max(due, 0);
  if (due >= 0) scheduleOnce('afterRender', runPhase);
}

/** Runs `task` in a phase, once however often it is asked for until then. */
export function inPhase(phase: Phase, task: () => unknown): void {
  const index = PHASES.indexOf(phase);
  queues[index]!.add(task);
  upcoming = Math.min(upcoming, index);
  scheduleOnce('afterRender', runPhase);
}
