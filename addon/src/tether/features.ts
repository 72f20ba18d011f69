// What an entry adds to a positioner. The Tether class hands it classes, modules, events,
// re-parenting and shortcuts for scrolling. A popup hands it none of those, and so
// its bundle leaves them out.
import type { Changes } from '../dom/patch.ts';
import type { Plan } from './geometry/types.ts';
import type { TargetSurvey } from './measure/target.ts';
import type { Shortcuts } from './shortcuts.ts';

export interface Features<Settings> {
  /** The styles that hide the element under `hideWhenDetached`. */
  hiddenStyle: Changes['style'];
  /** Whether the element enters the top layer when an ancestor would clip it. */
  escapesClipping?: boolean;
  /** Raises an error that was caught in a pass. */
  report(error: unknown): void;

  /** Makes the element `fixed` by default, which takes it out of scrolling ancestors. */
  fixed?: {
    readonly isPreferred: boolean;
    /** Returns whether this plan has ended the preference. */
    reconsider(plan: Plan, target: TargetSurvey): boolean;
  };

  classes?: {
    setEnabled(enabled: boolean, settings: Settings, isPlaced: boolean): void;
    /** Returns whether any class changed. */
    showPlan(plan: Plan, settings: Settings): boolean;
    /** Takes the classes off a target that its selector no longer matches. */
    loseTarget(settings: Settings): void;
    release(settings: Settings): void;
  };

  /** Moves the element in the DOM. */
  parent?: {
    prepare(settings: Settings): void;
    /** Returns whether it moved the element. */
    write(target: TargetSurvey): boolean;
    release(): void;
  };

  modules?: {
    /** Whether there is any to run. */
    exist(): boolean;
    /** May move the planned rect, or cancel the write with `false`. */
    run(plan: Plan): boolean;
  };

  shortcuts?: Shortcuts;

  /** Called after each pass that gave the element a position. */
  announce?(moved: boolean): void;
}
