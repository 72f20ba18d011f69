import type { Plan } from '../geometry/types.ts';
import { needsLongerPage } from '../measure/reachable.ts';
import type { TargetSurvey } from '../measure/target.ts';

/** Keeps an element `fixed`, until it is so tall that only a longer page would bring all of it into reach. */
export class PreferFixed {
  isPreferred = true;

  reconsider(plan: Plan, target: TargetSurvey): boolean {
    if (!this.isPreferred || !needsLongerPage(plan, target)) return false;
    this.isPreferred = false;
    return true;
  }
}
