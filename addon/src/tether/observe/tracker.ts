import { DEV } from 'esm-env';
import { native } from '../../dom/native.ts';
import { reposition, targetOf, tethered } from '../../dom/tethered.ts';
import { pathOf } from '../../dom/tree.ts';
import { reject } from '../../input/input-error.ts';
import { isElement } from '../../input/values.ts';
import type { Space } from '../measure/space.ts';
import type { TargetSurvey } from '../measure/target.ts';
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
 * | State      | What comes next                                 | Then       |
 * | ---------- | ----------------------------------------------- | ---------- |
 * | `stale`    | a pass that measures everything                 | `settling` |
 * | `scrolled` | a pass that measures only the target            | `settling` |
 * | `settling` | a check in each frame, until nothing has moved  | `resting`  |
 * | `resting`  | nothing, until a signal leads to a state above  |            |
 * | `disabled` | nothing                                         |            |
 */
type State = 'stale' | 'scrolled' | 'settling' | 'resting' | 'disabled';

export interface Tracked {
  settings: Settings;
  anchor: Anchor;
}

/** An animation that eases in moves nothing in its first frames. */
const MOTION_CHECKS = 3;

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
  #state: State = 'disabled';
  /** How many more frames have to be quiet before it rests. */
  #checks = 0;
  /** Whether the pass is for a scroll or a resize, which seldom come alone. */
  #expectsMore = false;
  #expectsScroll = false;
  #survey?: TargetSurvey;
  #dependencies?: Dependencies;
  #stopWatching?: () => void;
  #stopResting?: () => void;

  constructor(readonly job: Job & Tracked) {}

  get isDue(): boolean {
    return this.#state === 'stale' || this.#state === 'scrolled';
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
    if (this.#state !== 'disabled') this.#enter('stale');
  }

  notify(signal: Signal, node?: Node): void {
    const { anchor, settings } = this.job;
    if (signal === 'approach') {
      if (node === this.#survey!.carrier) this.#approach();
      return;
    }
    if (signal === 'change' || signal === 'print') {
      if (node !== settings.element) anchor.isOutdated = true;
      return this.#enter('stale');
    }
    this.#wake();
    if (signal === 'motion') {
      this.#checks = MOTION_CHECKS;
      return this.#enter(this.isDue ? this.#state : 'settling');
    }
    this.#expectsMore = true;
    this.#expectsScroll = signal === 'scroll';
    this.#enter(
      signal === 'scroll' && this.#state !== 'stale' ? 'scrolled' : 'stale',
    );
  }

  /** Called in a frame that it asked for. Returns whether it needs a pass. */
  poll(): boolean {
    const { job } = this;
    if (this.isDue) return true;
    if (job.settings.everyFrame && job.isCurrent()) request(job);
    else if (!job.isCurrent()) {
      this.#wake();
      this.#checks = MOTION_CHECKS;
      this.#enter('stale');
    } else if (--this.#checks > 0) request(job);
    else if (job.anchor.retry()) this.#enter('stale');
    else this.#rest();
    return this.isDue;
  }

  /** Returns whether this read has to measure everything. */
  beginRead(): boolean {
    const isStale = this.#state !== 'scrolled';
    if (this.#state !== 'disabled') this.#state = 'settling';
    return isStale;
  }

  endPass(): void {
    const { job } = this;
    if (this.#state !== 'settling') return;
    if (this.#expectsMore && isCrowded() && !job.settings.everyFrame)
      requestAfterPause(job);
    else request(job);
    this.#expectsMore = false;
  }

  /** Watches what the position now depends on. */
  watch(survey: TargetSurvey, space: Space, missing?: string): void {
    const { settings, anchor } = this.job;
    const { element } = settings;
    const next = dependenciesOf(settings, survey, space, missing);
    this.#survey = survey;
    if (this.#state === 'disabled') return;
    if (sameDependencies(next, this.#dependencies)) return;
    if (watchersOf(element).size) rejectCycle(element, survey.node);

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
    this.#state = state;
    request(this.job);
  }

  #rest(): void {
    this.#state = 'resting';
    if (!this.#dependencies) return;
    this.#stopResting ??= watchAtRest(this, this.#dependencies);
    // A pointer that is already there raises no event before its wheel turns.
    const { carrier, win } = this.#survey!;
    const scroller = isElement(carrier) ? carrier : win.document.body;
    if (!this.wantsAnchor && native(scroller).matches(':hover'))
      this.#approach();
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
