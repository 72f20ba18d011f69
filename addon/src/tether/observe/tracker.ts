import { native } from '../../dom/native.ts';
import { reposition } from '../../dom/tethered.ts';
import { isElement } from '../../input/values.ts';
import { rectCache } from '../measure/cache.ts';
import type { Space } from '../measure/space.ts';
import type { TargetState } from '../measure/target-state.ts';
import type { Settings } from '../options/settings.ts';
import {
  addJob,
  hasManyTethers,
  removeJob,
  request,
  requestAfterPause,
  type Job,
} from '../scheduler.ts';
import type { Anchor } from '../write/anchor.ts';
import {
  autoUpdate,
  dependenciesOf,
  sameDependencies,
  watchAtRest,
  type Dependencies,
} from './auto-update.ts';
import { rejectCycle } from './cycles.ts';
import { watchersOf, type Signal } from './watch.ts';

/**
 * | State      | What comes next                                      | Then       |
 * | ---------- | ---------------------------------------------------- | ---------- |
 * | `stale`    | a pass that measures everything                      | `settling` |
 * | `moved`    | a pass that measures only the target                 | `settling` |
 * | `scrolled` | the same, which waits while an anchor keeps it right | `settling` |
 * | `settling` | a check in each frame, until nothing has moved       | `resting`  |
 * | `resting`  | nothing, until a signal leads to a state above       |            |
 * | `disabled` | nothing                                              |            |
 */
type State =
  'stale' | 'moved' | 'scrolled' | 'settling' | 'resting' | 'disabled';

export interface Tracked {
  settings: Settings;
  target: TargetState;
  anchor: Anchor;
  /** Leaves a scroll to the CSS anchor, if that gives what a pass would. Returns whether it did. */
  followScroll(): boolean;
}

/** How many frames to keep checking after an animation starts. One that eases in moves nothing at first. */
const MOTION_CHECKS = 3;

const isHovered = rectCache.memo((element: Element) =>
  native(element).matches(':hover'),
);

/** Decides when one tether needs a pass, and of which kind. */
export class Tracker {
  restingSince?: unknown;
  #state: State = 'disabled';
  /** How many more frames have to pass without a move before it rests. */
  #checksLeft = 0;
  /** Whether the pass is for a scroll or a resize, so that another is likely in the next frame. */
  #expectsMore = false;
  /** Whether the target's scroller has scrolled, or has had the pointer or the keyboard in it. */
  #expectsScroll = false;
  /** Whether styles still have to be read again after a resize, which may have changed them. */
  #wasResized = false;
  #dependencies?: Dependencies;
  #stopWatching?: () => void;
  #stopWatchingShifts?: () => void;

  constructor(readonly job: Job & Tracked) {}

  get isEnabled(): boolean {
    return this.#state !== 'disabled';
  }

  get isDue(): boolean {
    const state = this.#state;
    return state === 'stale' || state === 'moved' || state === 'scrolled';
  }

  get isStale(): boolean {
    return this.#state !== 'moved' && this.#state !== 'scrolled';
  }

  /** Whether work can be left until the scrolling or resizing pauses. */
  get #mayWait(): boolean {
    return (
      this.#expectsMore && hasManyTethers() && !this.job.settings.everyFrame
    );
  }

  /** The tethers whose target or element is inside this one's element. */
  get followers(): Job[] {
    const watchers = watchersOf(this.job.settings.element) as Set<Tracker>;
    if (watchers.size < 2) return [];
    return [...watchers].filter((each) => each !== this).map(({ job }) => job);
  }

  /**
   * CSS anchors are costly to set up, so many tethers get them only when a scroll is likely.
   * An element with followers gets none, because they would measure it a frame behind.
   */
  get wantsAnchor(): boolean {
    return (
      (this.#expectsScroll || !hasManyTethers()) &&
      watchersOf(this.job.settings.element).size < 2
    );
  }

  start(): void {
    addJob(this.job);
    this.#state = 'stale';
    this.#enter('stale');
  }

  stop(): void {
    this.#state = 'disabled';
    removeJob(this.job);
    this.#wake();
    this.#stopWatching?.();
    this.#stopWatching = this.#dependencies = undefined;
  }

  invalidate(): void {
    this.#enter('stale');
  }

  notify(signal: Signal, node?: Node): void {
    const isCarrier = node === this.job.target.survey?.carrier;
    switch (signal) {
      case 'change':
        // A change to the target or around it may give the target a new `anchor-name`.
        if (node !== this.job.settings.element) this.job.anchor.outdate();
        return this.#enter('stale');
      case 'resize':
        return this.#onResize();
      case 'scroll':
        return this.#onScroll(isCarrier);
      case 'motion':
        return this.#onMotion();
      case 'approach':
        if (isCarrier) this.#prepareForScroll();
    }
  }

  #onResize(): void {
    this.#expectsMore = this.#wasResized = true;
    this.#expectsScroll = false;
    this.job.anchor.outdate();
    // Reading the styles of many tethers in each frame of a resize is slow, so that waits for its end.
    this.#onMove(hasManyTethers() ? 'moved' : 'stale');
  }

  #onScroll(isCarrier: boolean): void {
    this.#expectsMore = this.#expectsScroll = true;
    // A CSS anchor makes up only for the target's own scroller. Another may have moved the bounds.
    this.#onMove(isCarrier ? 'scrolled' : 'moved');
  }

  #onMotion(): void {
    this.#checksLeft = MOTION_CHECKS;
    this.#onMove(this.isDue ? 'moved' : 'settling');
  }

  /** Enters a state, unless the tether is already due for a pass that measures more. */
  #onMove(state: State): void {
    this.#wake();
    const current = this.#state;
    const isDueForMore =
      current === 'stale' || (current === 'moved' && state === 'scrolled');
    this.#enter(isDueForMore ? current : state);
  }

  /** Called in a frame that it asked for. Returns whether it needs a pass. */
  poll(): boolean {
    const { job } = this;
    // The app's code, called for another tether in this frame, may have stopped this one.
    if (!this.isEnabled) return false;
    if (this.#state === 'scrolled' && this.#mayWait && job.followScroll()) {
      this.#expectsMore = false;
      requestAfterPause(job);
      return false;
    }
    if (!this.isDue) this.#settle();
    return this.isDue;
  }

  /** Checks a tether that is not due for a pass, and lets it rest once nothing moves. */
  #settle(): void {
    const { job } = this;
    if (this.#wasResized) return this.#enter('stale');
    if (!job.isCurrent()) {
      this.#checksLeft = MOTION_CHECKS;
      return this.#onMove('stale');
    }
    if (job.settings.everyFrame || --this.#checksLeft > 0) request(job);
    else if (job.anchor.retry()) this.#enter('stale');
    else this.#rest();
  }

  /** Returns whether this read has to measure everything. */
  beginRead(): boolean {
    const { isStale } = this;
    if (isStale) this.#wasResized = false;
    if (this.#state !== 'disabled') this.#state = 'settling';
    return isStale;
  }

  endPass(): void {
    if (this.#state !== 'settling') return;
    (this.#mayWait ? requestAfterPause : request)(this.job);
    this.#expectsMore = false;
  }

  /** Watches what the position now depends on. */
  watch(space: Space): void {
    const { settings, target, anchor } = this.job;
    const { element } = settings;
    const next = dependenciesOf(settings, target, space);
    if (this.#state === 'disabled') return;
    if (sameDependencies(next, this.#dependencies)) return;
    if (watchersOf(element).size) rejectCycle(element, target.survey!.node);

    this.#wake();
    this.#stopWatching?.();
    this.#stopWatching = autoUpdate(this, element, next);
    this.#dependencies = next;
    anchor.state = 'trusted';
    // Any tether that this one now depends on has gained a follower, and has to give up its CSS anchor.
    for (const node of next.nodes.keys())
      if (node !== element) reposition(node);
  }

  #enter(state: State): void {
    if (!this.isEnabled) return;
    this.#state = state;
    this.restingSince = undefined;
    request(this.job);
  }

  #rest(): void {
    this.#state = 'resting';
    this.restingSince = document.timeline.currentTime;
    if (!this.#dependencies) return;
    const { settings, target } = this.job;
    this.#stopWatchingShifts ??= watchAtRest(
      this,
      this.#dependencies,
      settings,
      target,
    );
    // A pointer that is already over the scroller raises no `pointerover` before its wheel turns.
    const { carrier, win } = target.survey!;
    const scroller = isElement(carrier) ? carrier : win.document.body;
    if (!this.wantsAnchor && isHovered(scroller)) this.#prepareForScroll();
  }

  /** Stops watching for layout shifts, which only works while nothing moves. */
  #wake(): void {
    this.#stopWatchingShifts?.();
    this.#stopWatchingShifts = undefined;
  }

  /** Sets the CSS anchor now, so that the first frame of a scroll does not lag. */
  #prepareForScroll(): void {
    const wanted = this.wantsAnchor;
    this.#expectsScroll = true;
    if (!wanted && this.job.anchor.suits) this.#enter('stale');
  }
}
