import { DEV } from 'esm-env';
import { native } from '../../dom/native.ts';
import { reposition, targetOf, tethered } from '../../dom/tethered.ts';
import { pathOf } from '../../dom/tree.ts';
import { reject } from '../../input/input-error.ts';
import { isElement } from '../../input/values.ts';
import { rectCache } from '../measure/cache.ts';
import type { Space } from '../measure/space.ts';
import type { TargetState } from '../measure/target-state.ts';
import type { Settings } from '../options/settings.ts';
import {
  addJob,
  isCrowded,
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
  followScroll(): boolean;
}

/** An animation that eases in moves nothing in its first frames. */
const MOTION_CHECKS = 3;

const isHovered = rectCache.memo((element: Element) =>
  native(element).matches(':hover'),
);

/** Throws if a chain of tethers leads from `target` back to `element`. */
function rejectCycle(element: Element, target?: Element): void {
  const chain = new Set([target]);
  for (const link of chain) {
    const holder = pathOf(link).find((node) => tethered.has(node));
    if (holder === element)
      reject(
        'target',
        target,
        DEV &&
          'It is tethered back to this element. Attach one of the two to something else.',
      );
    if (holder) chain.add(targetOf(holder));
  }
}

/** Decides when one tether needs a pass, and of which kind. */
export class Tracker {
  restsSince?: unknown;
  #state: State = 'disabled';
  /** How many more frames have to be quiet before it rests. */
  #checks = 0;
  /** Whether the pass is for a scroll or a resize, which seldom come alone. */
  #expectsMore = false;
  #expectsScroll = false;
  /** Whether a resize may have changed styles, which a crowd reads when it pauses. */
  #wasResized = false;
  #dependencies?: Dependencies;
  #stopWatching?: () => void;
  #stopResting?: () => void;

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
    return this.#expectsMore && isCrowded() && !this.job.settings.everyFrame;
  }

  /** The tethers whose target or element is inside this one's element. */
  get followers(): Job[] {
    const watchers = watchersOf(this.job.settings.element) as Set<Tracker>;
    if (watchers.size < 2) return [];
    return [...watchers].filter((each) => each !== this).map(({ job }) => job);
  }

  /**
   * Anchors are costly to set up, so a crowd gets them when a scroll is near.
   * Followers would measure an anchored element a frame behind.
   */
  get wantsAnchor(): boolean {
    return (
      (this.#expectsScroll || !isCrowded()) &&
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
    const { anchor, settings, target } = this.job;
    const isCarrier = node === target.survey?.carrier;
    if (signal === 'approach') {
      if (isCarrier) this.#approach();
      return;
    }
    if (signal === 'change' || signal === 'print') {
      if (node !== settings.element) anchor.outdate();
      return this.#enter('stale');
    }
    this.#wake();
    if (signal === 'motion') this.#checks = MOTION_CHECKS;
    else {
      this.#expectsMore = true;
      this.#expectsScroll = signal === 'scroll';
    }
    if (signal === 'resize') {
      this.#wasResized = true;
      anchor.outdate();
    }

    const state = this.#state;
    if (state === 'stale' || (signal === 'resize' && !isCrowded()))
      this.#enter('stale');
    else if (signal === 'motion' && !this.isDue) this.#enter('settling');
    else if (signal === 'scroll' && isCarrier && state !== 'moved')
      this.#enter('scrolled');
    else this.#enter('moved');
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
    if (this.isDue) return true;
    if (this.#wasResized) this.#enter('stale');
    else if (!job.isCurrent()) {
      this.#wake();
      this.#checks = MOTION_CHECKS;
      this.#enter('stale');
    } else if (job.settings.everyFrame || --this.#checks > 0) request(job);
    else if (job.anchor.retry()) this.#enter('stale');
    else this.#rest();
    return this.isDue;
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
    // A tether that has gained a follower has to give up its anchor.
    for (const node of next.nodes.keys())
      if (node !== element) reposition(node);
  }

  #enter(state: State): void {
    if (!this.isEnabled) return;
    this.#state = state;
    this.restsSince = undefined;
    request(this.job);
  }

  #rest(): void {
    this.#state = 'resting';
    this.restsSince = document.timeline.currentTime;
    if (!this.#dependencies) return;
    const { settings, target } = this.job;
    this.#stopResting ??= watchAtRest(
      this,
      this.#dependencies,
      settings,
      target,
    );
    // A pointer that is already there raises no event before its wheel turns.
    const { carrier, win } = target.survey!;
    const scroller = isElement(carrier) ? carrier : win.document.body;
    if (!this.wantsAnchor && isHovered(scroller)) this.#approach();
  }

  #wake(): void {
    this.#stopResting?.();
    this.#stopResting = undefined;
  }

  #approach(): void {
    const wanted = this.wantsAnchor;
    this.#expectsScroll = true;
    if (!wanted && this.job.anchor.suits) this.#enter('stale');
  }
}
