// One pass reads every tether and then writes every one, so the browser lays out
// a fixed number of times however many there are.
import { rectCache, styleCache } from './measure/cache.ts';
import { createWatcher, type Change } from './observe/watch.ts';

/**
 * - `scroll`: only scroll positions changed, so styles and sizes are still known.
 * - `frame`: anything may have changed.
 * - `now`: the same, and the result has to be right before the next paint.
 */
export type Pass = 'scroll' | 'frame' | 'now';

export interface Job {
  /** The jobs whose elements contain this one's target or element. */
  hosts: Job[];
  /** Whether it has yet to move an element that may contain other targets. */
  readonly isNewHost: boolean;
  /** Whether the target moved, or either box changed size, in the last pass. */
  readonly moving: boolean;
  prepare(): void;
  /** A cheap check that both boxes are as the last pass left them. */
  isStill(painted: boolean): boolean;
  /** Follows a scroll without a pass, if the browser's own move is sure to be all that it needs. */
  coast(): boolean;
  read(pass: Pass, scrolled: boolean): void;
  /** Returns `recheck` if what it wrote may have changed what it read. */
  write(pass: Pass): 'moved' | 'recheck' | undefined;
  announce(): void;
  rest(): void;
}

/** A job needs four at most: size, flip, size again, and a check. The rest is for chains. */
const SPARE_ROUNDS = 8;

const jobs = new Set<Job>();
const pending = new Set<Change>();
let frame = 0;
/** Frames still to be watched, because something is moving or about to. */
let alert = 0;
let surveyedAt: unknown;
let running = false;

export const watcher = createWatcher(notify);

/** Asks for a pass in the next frame. */
export function notify(change?: Change): void {
  // Sizes are reported at the end of a frame, when its pass has already seen them.
  if (change === 'size' && document.timeline.currentTime === surveyedAt) return;
  if (change) pending.add(change);
  if (change === 'motion') alert = 3;
  if (jobs.size) frame ||= requestAnimationFrame(onFrame);
}

export function schedule(job: Job, on: boolean): void {
  if (on) jobs.add(job);
  else jobs.delete(job);
  if (jobs.size) return;
  cancelAnimationFrame(frame);
  frame = alert = 0;
  pending.clear();
}

function onFrame(): void {
  watcher.drain();
  const scrolled = pending.delete('scroll');
  const changed = pending.size > 0;
  const pass = scrolled && !changed ? 'scroll' : 'frame';
  pending.clear();
  frame = 0;
  if (pass === 'frame') surveyedAt = document.timeline.currentTime;

  let batch: Job[];
  if (changed) batch = [...jobs];
  else if (scrolled) batch = uncarried();
  else batch = unsettled(jobs, true);
  run(batch, pass, scrolled);
  if (scrolled || batch.some((job) => job.moving)) alert ||= 1;
  else if (alert) alert--;

  if (alert) notify();
  else if (!frame) for (const job of jobs) job.rest();
}

/** Positions some tethers, or all. Returns whether anything was written. */
export function positionNow(some: Iterable<Job> = jobs): boolean {
  const batch = new Set([...some].filter((job) => jobs.has(job)));
  if (!batch.size) return false;
  // The tethers that depend on a new one find that out only when they look again.
  if ([...batch].some((job) => job.isNewHost))
    for (const job of jobs) batch.add(job);
  watcher.drain();
  if (!running && batch.size === jobs.size) pending.delete('layout');
  // A module or `calculatePosition` may ask in the middle of a pass.
  const wrote = !running && run([...batch], 'now', false);
  // The next frame finds out whether things have come to rest.
  if (wrote || running) notify(running ? 'layout' : undefined);
  return wrote;
}

function uncarried(): Job[] {
  rectCache.forget();
  return [...jobs].filter((job) => !job.coast());
}

function unsettled(some: Set<Job>, painted: boolean): Job[] {
  rectCache.forget();
  return [...some].filter((job) => !job.isStill(painted));
}

function run(batch: Job[], pass: Pass, scrolled: boolean): boolean {
  if (!batch.length) return false;
  const touched = new Set(batch);
  let wrote: boolean;
  running = true;
  try {
    wrote = watcher.unwatched(() => runRounds(batch, touched, pass, scrolled));
  } finally {
    running = false;
  }
  for (const job of touched) job.announce();
  return wrote;
}

/** Reads and writes until nothing changes, and adds the jobs that it draws in to `touched`. */
function runRounds(
  batch: Job[],
  touched: Set<Job>,
  pass: Pass,
  scrolled: boolean,
): boolean {
  let wrote = false;
  for (const job of batch) job.prepare();
  for (
    let round = 0;
    batch.length && round < SPARE_ROUNDS + depthOfChains(round);
    round++
  ) {
    rectCache.forget();
    if (pass !== 'scroll') styleCache.forget();
    for (const job of batch) job.read(pass, scrolled);

    const moved = new Set<Job>();
    const next = new Set<Job>();
    for (const job of batch) {
      const result = jobs.has(job) && job.write(pass);
      if (result) moved.add(job);
      if (result === 'recheck') next.add(job);
    }
    if (moved.size) {
      wrote = true;
      for (const job of jobs)
        for (const host of job.hosts) if (moved.has(host)) next.add(job);
    }
    batch = unsettled(next, false);
    for (const job of batch) touched.add(job);
  }
  return wrote;
}

const depthOfChains = (round: number): number =>
  round < SPARE_ROUNDS ? 0 : [...jobs].filter((job) => job.hosts.length).length;
