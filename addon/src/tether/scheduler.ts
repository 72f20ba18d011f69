// One pass reads every tether that is due and then writes every one, so the
// browser lays out a fixed number of times however many there are.
import type { Faults } from './faults.ts';
import { rectCache, styleCache } from './measure/cache.ts';
import {
  dropMutations,
  flushMutations,
  setBeforePaint,
  type Watcher,
} from './observe/watch.ts';

/** When a job runs. */
interface Timing extends Watcher {
  /** Whether the next read measures everything. */
  readonly isStale: boolean;
  /** Called in a frame that it asked for. Returns whether it needs a pass. */
  poll(): boolean;
  /** Has the next read measure everything again. */
  invalidate(): void;
  endPass(): void;
}

/** One tether, as the scheduler sees it. */
export interface Job {
  readonly tracker: Timing;
  readonly faults: Faults;
  /** Makes the writes that depend on no measurement, so that the first measurement is of the final size. */
  prepare(): void;
  /** Measures and plans. With `now`, the caller may measure the result before the next paint. */
  read(now: boolean): void;
  /** Returns the jobs that have to look again, which may include this one. */
  write(): Job[];
  /** Whether everything is as the last pass left it. It only reads. */
  isCurrent(): boolean;
  announce(): void;
}

/** The limit on rounds in a pass. One job needs four at most: to size, flip, size again and check. */
const ROUNDS = 8;

/** With more tethers than this, work that can wait is put off. */
const MANY = 10;

/** How long without scrolling or resizing counts as a pause, in milliseconds. */
const PAUSE = 150;

const jobs = new Set<Job>();
const due = new Set<Job>();
const paused = new Set<Job>();
let frame = 0;
let timer: ReturnType<typeof setTimeout> | undefined;
let pausedInPass = false;
let running = false;

/** The number of animation frames in which any job was polled. */
export let frameCount = 0;

export const hasManyTethers = (): boolean => jobs.size > MANY;

export function addJob(job: Job): void {
  setBeforePaint(beforePaint);
  jobs.add(job);
}

export function removeJob(job: Job): void {
  due.delete(job);
  paused.delete(job);
  if (!jobs.delete(job) || jobs.size) return;
  cancelAnimationFrame(frame);
  clearTimeout(timer);
  frame = 0;
}

/** Polls a job in the next frame. */
export function request(job: Job): void {
  due.add(job);
  frame ||= requestAnimationFrame(onFrame);
}

/** Polls a job once scrolling and resizing have paused. */
export function requestAfterPause(job: Job): void {
  due.delete(job);
  paused.add(job);
  pausedInPass = true;
}

function restartPause(): void {
  pausedInPass = false;
  clearTimeout(timer);
  timer = setTimeout(() => {
    paused.forEach(request);
    paused.clear();
  }, PAUSE);
}

function onFrame(): void {
  frameCount++;
  flushMutations();
  const polled = [...due];
  due.clear();
  rectCache.forget();
  run(polled.filter((job) => job.faults.attempt(() => job.tracker.poll())));
  if (pausedInPass) restartPause();
  frame = due.size && requestAnimationFrame(onFrame);
}

/** Catches up at once, after sizes have changed or before a printout. */
function beforePaint(watchers: Set<Watcher>): boolean {
  rectCache.forget();
  return run(outdated([...jobs].filter((job) => watchers.has(job.tracker))));
}

/** The jobs that no longer match the page. Each is marked to measure everything. */
function outdated(some: Iterable<Job>): Job[] {
  const found = [...some].filter((job) => !job.isCurrent());
  for (const { tracker } of found) tracker.invalidate();
  return found;
}

/** Positions some tethers, or all. */
export function positionNow(some: Iterable<Job> = jobs): void {
  const batch = [...some].filter((job) => jobs.has(job));
  for (const { tracker } of batch) tracker.invalidate();
  // If a module or `calculatePosition` calls this in the middle of a pass, the jobs run in the next frame.
  run(batch, true);
}

/** Whether no tether has anything left to do. It only reads. */
export function isSettled(): boolean {
  rectCache.forget();
  return [...jobs].every((job) => job.isCurrent());
}

/** Makes writes that do not count as a change to the page. */
export function unobserved(write: () => void): void {
  if (running) return write();
  flushMutations();
  running = true;
  try {
    write();
  } finally {
    dropMutations();
    running = false;
  }
}

/** Clears the caches for a round. Styles are kept unless a job has to measure everything. */
function forgetFor(batch: Job[]): void {
  if (batch.some(({ tracker }) => tracker.isStale)) styleCache.forget();
  rectCache.forget();
}

/** Reads and writes until nothing changes. Returns whether there was anything to do. */
function run(batch: Job[], now = false): boolean {
  if (running || !batch.length) return false;
  const touched = new Set(batch);
  let followers = 0;

  unobserved(() => {
    for (const job of batch) job.faults.attempt(() => job.prepare());
    forgetFor(batch);
    // Each link in a chain of tethers may take a round of its own.
    for (let round = 0; batch.length && round < ROUNDS + followers; round++) {
      // The app's code runs in a read, and may destroy any tether.
      for (const job of batch)
        if (jobs.has(job)) job.faults.attempt(() => job.read(now));

      const next = new Set<Job>();
      for (const job of batch) {
        if (!jobs.has(job)) continue;
        for (const other of job.faults.attempt(() => job.write()) ?? []) {
          next.add(other);
          if (other !== job && followers < jobs.size) followers++;
        }
      }
      rectCache.forget();
      batch = outdated(next);
      forgetFor(batch);
      for (const job of batch) touched.add(job);
    }
  });
  for (const job of touched) job.tracker.endPass();
  if (pausedInPass) restartPause();
  for (const job of touched) job.announce();
  return true;
}
