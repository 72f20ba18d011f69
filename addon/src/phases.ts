// The one place that schedules work at the end of a render, before the paint.
import { scheduleOnce } from '@ember/runloop';
import { report } from './input/report.ts';

/**
 * - `move`: portals take their content to its destination.
 * - `position`: tethers are placed, all in one pass.
 * - `cover`: the page is locked and made inert, and dialogs are stacked.
 * - `focus`: focus goes into what has opened, or back from what has closed.
 * - `notify`: the app is called back, and tracked state is updated.
 */
const PHASES = ['move', 'position', 'cover', 'focus', 'notify'] as const;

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
  if (queues.some(({ size }) => size)) scheduleOnce('afterRender', runPhase);
  else upcoming = 0;
}

/** Runs `task` in a phase, once however often it is asked for until then. */
export function inPhase(phase: Phase, task: () => unknown): void {
  const index = PHASES.indexOf(phase);
  queues[index]!.add(task);
  upcoming = Math.min(upcoming, index);
  scheduleOnce('afterRender', runPhase);
}
