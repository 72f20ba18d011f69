import { query } from '../../input/elements.ts';
import { isElement } from '../../input/values.ts';
import {
  intersect,
  samePoint,
  sameRect,
  sameSize,
  type Pair,
  type Rect,
} from '../geometry/rect.ts';
import { sameJoints } from '../geometry/describe.ts';
import { FlipMemory } from '../geometry/flip-memory.ts';
import { attachmentsOf, type Attachments } from '../options/attachments.ts';
import type { Settings } from '../options/settings.ts';
import { Anchor, suitsAnchor } from './anchor.ts';
import { windowOf } from './ancestry.ts';
import { forgetMeasurements } from './cache.ts';
import { Classes } from './classes.ts';
import { customPosition, type CustomPosition } from './custom-position.ts';
import { Floater } from './floater.ts';
import { holdsTarget, hostsOf, jobOf } from './hosts.ts';
import { lodge } from './lodging.ts';
import { Lookout } from './lookout.ts';
import { clipOf, rectOf } from './measure.ts';
import { patchOf, type Values } from './patch.ts';
import {
  carryPlan,
  customPlan,
  sceneOf,
  solvePlan,
  stylingOf,
  type Plan,
} from './plan.ts';
import { schedule, watcher, type Job, type Pass } from './scheduler.ts';
import { Sizing } from './sizing.ts';
import {
  isInView,
  isRendered,
  surveyTarget,
  type TargetSurvey,
} from './target.ts';

export interface Hooks {
  /** Whether there is anything for `adjust` to do. */
  adjusts(): boolean;
  /** May move the planned rect, or cancel the write with `false`. */
  adjust(plan: Plan): boolean;
  announce(attachments: Attachments, moved: boolean): void;
}

const NOWHERE = { top: false, left: false } as const;

/** Keeps one element attached: it measures, solves, writes and checks. */
export class Positioner implements Job {
  hosts: Job[] = [];
  moving = false;
  /** Whether the last pass gave the element a position. */
  placed = false;
  /** A way out of ancestors that clip the element. Returns whether it changed anything. */
  lift?: (element: HTMLElement, clipped: boolean) => boolean;
  readonly classes = new Classes({
    enabled: false,
    attachment: NOWHERE,
    targetAttachment: NOWHERE,
    contacts: [],
    abutted: [],
  });

  #floater: Floater;
  #sizing = new Sizing();
  #flips = new FlipMemory();
  #lookout = new Lookout();
  #survey!: TargetSurvey;
  #targetRect?: Rect;
  #anchor?: Anchor;
  #plan?: Plan;
  #custom?: CustomPosition;
  #unlodge?: () => void;

  /** The styles that can change the element's size, and those that cannot. */
  #shape: Values = {};
  #styling: Values = {};
  #detached = false;
  #clipped = false;
  #carried = false;
  #prepared = false;
  /** The last write may have changed what was measured. */
  #stale = true;
  #everPlaced = false;
  #failing = false;
  #announced?: Pair;

  constructor(
    public settings: Settings,
    readonly hooks: Hooks,
  ) {
    this.#floater = new Floater(settings.element);
    jobOf.set(settings.element, this);
  }

  get isNewHost(): boolean {
    return !this.#prepared && holdsTarget.has(this.settings.element);
  }

  configure(settings: Settings): void {
    const before = this.settings;
    this.settings = settings;
    this.#stale = true;
    if (before.bodyElement !== settings.bodyElement) this.#prepared = false;
    if (
      before.target !== settings.target ||
      !sameJoints(before.joints, settings.joints)
    ) {
      this.#flips = new FlipMemory();
      this.#custom = undefined;
    }
  }

  setEnabled(enabled: boolean): void {
    this.classes.state.enabled = enabled;
    this.classes.write(this.settings);
    schedule(this, enabled);
    if (enabled) return;
    this.#stale = true;
    this.#lookout.stop();
    this.#floater.unanchor();
    this.#floater.write();
  }

  /** Makes the writes that are certain, so that the first measurement is of the final size. */
  prepare(): void {
    this.moving = false;
    this.#flips.startPass();
    if (this.#anchor) this.#anchor.benched = false;
    if (this.#prepared) return;
    this.#prepared = true;

    const { element, bodyElement, strategy, attachment, targetAttachment } =
      this.settings;
    if (element.parentNode !== bodyElement) {
      this.#unlodge?.();
      this.#unlodge = bodyElement && lodge(element, bodyElement);
    }
    if (this.#announced) return;
    Object.assign(this.classes.state, { attachment, targetAttachment });
    this.classes.write(this.settings);
    this.#floater.start(strategy ?? 'absolute');
  }

  read(pass: Pass, scrolled: boolean): void {
    const floater = this.#floater;
    const fresh = pass !== 'scroll' || this.#stale;
    this.placed = this.#carried = false;
    try {
      if (fresh) this.#resurvey();
      const { target, hideWhenDetached } = this.settings;
      const { node, win, container } = this.#survey;
      const rect = rectOf(target);
      const rendered =
        (!!this.settings.targetModifier && target === win.document.body) ||
        isRendered(target, rect);

      this.moving ||=
        rendered && !!this.#targetRect && !sameRect(rect, this.#targetRect);
      this.#targetRect = rect;
      this.#lookout.saw(rect);
      this.#detached =
        hideWhenDetached &&
        !(
          rendered &&
          node?.checkVisibility?.({ visibilityProperty: true }) !== false &&
          isInView(rect, win, container)
        );

      if (rendered && floater.element.isConnected) {
        const atRest = pass === 'frame' && !scrolled && !this.moving;
        if (fresh) {
          const hit = floater.verify(rect);
          floater.spot?.anchor?.check(
            floater,
            hit,
            { pass, scrolled, moving: this.moving },
            this.#survey,
          );
        }
        const anchor = this.#anchor?.isTrusted(pass, atRest)
          ? this.#anchor
          : undefined;
        this.#carried = !fresh && this.#carry(rect, anchor);
        this.placed = this.#carried || this.#solve(rect, anchor);
      }
      this.#failing = false;
    } catch (error) {
      // Once is enough for a fault that every pass will meet.
      if (!this.#failing) reportError(error);
      this.#failing = true;
    }
    this.#everPlaced ||= this.placed;
    if (this.placed) return;
    // It stays where it was. One that has never had a position stays in the flow, not in a corner.
    if (this.#everPlaced) floater.unanchor();
    else floater.give({});
  }

  #resurvey(): void {
    const floater = this.#floater;
    const { element, selector, target } = this.settings;
    const replacement =
      selector &&
      isElement(target) &&
      !target.isConnected &&
      query(selector, element);
    if (replacement) this.configure({ ...this.settings, target: replacement });

    const { settings } = this;
    const parent = this.#survey?.parent?.element;
    const survey = (this.#survey = surveyTarget(settings));
    if (!this.#announced && floater.glides) floater.skipTransitions();
    const { size } = floater;
    floater.survey(
      settings.strategy ??
        (survey.carrier === survey.win && survey.win === windowOf(element)
          ? 'fixed'
          : 'absolute'),
      settings.gpu,
    );

    this.moving ||= this.#everPlaced && !sameSize(size, floater.size);
    this.#sizing.read(
      element,
      floater.css,
      floater.size,
      settings.fitHeight || settings.matchTriggerWidth,
    );
    this.#lookout.watch(settings, survey, floater.site);
    this.hosts = [];
    this.hosts = hostsOf(this, survey, floater.site.parent);

    if (!suitsAnchor(settings, survey, floater)) this.#anchor = undefined;
    else if (
      this.#anchor?.target !== settings.target ||
      parent !== survey.parent?.element
    ) {
      // `suitsAnchor` has seen that it is an HTML element.
      this.#anchor = new Anchor(settings.target as HTMLElement, survey.css);
    }
  }

  #carry(targetRect: Rect, anchor?: Anchor): boolean {
    const { settings } = this;
    const plan = this.#plan;
    const floater = this.#floater;
    if (!plan || settings.targetModifier || this.hooks.adjusts()) return false;
    if (!carryPlan(plan, settings, this.#survey, targetRect, floater.site.win))
      return false;
    this.#aim(plan.rect, targetRect, anchor);
    return true;
  }

  #aim(rect: Rect, targetRect: Rect, anchor?: Anchor): void {
    const { auto, calculatePosition } = this.settings;
    const { container, parent } = this.#floater.site;
    this.#floater.aim(rect, !!auto && !calculatePosition, anchor, targetRect);
    this.#clipped =
      !!this.lift &&
      (!!parent?.masked ||
        !sameSize(rect, intersect(rect, clipOf(container)), 1));
  }

  #solve(targetRect: Rect, anchor?: Anchor): boolean {
    const { settings } = this;
    const floater = this.#floater;
    const scene = sceneOf(settings, this.#survey, targetRect, floater.home, {
      width: floater.size.width,
      height: this.#sizing.natural,
    });
    const custom = (this.#custom =
      settings.calculatePosition &&
      customPosition(settings, floater, this.#custom));
    const plan = custom
      ? customPlan(scene, custom)
      : solvePlan(scene, settings, this.#flips);
    const { rect, layout } = plan;

    Object.assign(this.classes.state, attachmentsOf(layout, settings), {
      contacts: [...layout.top.contacts, ...layout.left.contacts],
      abutted: plan.abutted,
    });
    if (this.hooks.adjusts() && !this.hooks.adjust(plan)) return false;
    this.#plan = custom ? undefined : plan;

    this.#aim(rect, targetRect, anchor);
    if (
      custom &&
      floater.site === floater.home &&
      samePoint(rect, custom.point)
    )
      floater.give(custom.insets);

    this.#styling = stylingOf(plan, !!custom);
    this.#shape =
      custom?.rest ??
      this.#sizing.styles(
        settings.matchTriggerWidth
          ? scene.target.width / scene.scale.left
          : undefined,
        settings.fitHeight ? rect.height / scene.scale.top : undefined,
      );
    return true;
  }

  write(pass: Pass): ReturnType<Job['write']> {
    const floater = this.#floater;
    const detached = this.#detached;
    const moved = floater.write();
    if (
      this.#carried &&
      !this.#clipped &&
      !floater.switched &&
      !this.settings.hideWhenDetached
    )
      return moved ? 'moved' : undefined;

    const patch = patchOf(floater.element);
    patch.setValues(this, {
      ...this.#styling,
      visibility: detached ? 'hidden' : undefined,
      'data-detached': detached ? '' : undefined,
    });

    this.#stale = [
      this.placed && this.classes.write(this.settings),
      patch.setValues(this.#sizing, this.#shape),
      this.lift?.(floater.element, this.#clipped),
      floater.switched,
      // A move can bring a scrollbar. Later passes would notice, but these have to be right now.
      moved && (pass === 'now' || !this.#announced),
    ].some(Boolean);

    return this.#stale ? 'recheck' : moved ? 'moved' : undefined;
  }

  announce(): void {
    if (!this.placed || !this.classes.state.enabled) return;
    const { plain } = this.#floater;
    const moved = !samePoint(plain, this.#announced);
    this.#announced = plain;

    this.hooks.announce(this.classes.state, moved);
  }

  rest(): void {
    if (this.#targetRect)
      this.#lookout.rest(this.settings, this.#survey, this.#targetRect);
  }

  /** Puts the element at a point of the viewport, until the next pass. */
  moveTo(point: Pair): void {
    const floater = this.#floater;
    watcher.drain();
    this.prepare();
    forgetMeasurements();
    floater.survey(this.settings.strategy ?? 'absolute', this.settings.gpu);
    floater.aim(point, false);
    floater.write();
    watcher.drain(true);
  }

  showAttachments(attachments: Attachments): void {
    watcher.drain();
    Object.assign(this.classes.state, attachments);
    this.classes.write(this.settings);
    watcher.drain(true);
  }

  destroy(): void {
    this.setEnabled(false);
    const patch = patchOf(this.settings.element);
    patch.release(this);
    patch.release(this.#sizing);
    this.#floater.release();
    this.classes.release();
    this.#unlodge?.();
    if (jobOf.get(this.settings.element) === this)
      jobOf.delete(this.settings.element);
  }
}
