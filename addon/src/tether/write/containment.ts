import { contains } from '../../dom/tree.ts';
import type { Features } from '../features.ts';
import type { Plan } from '../geometry/types.ts';
import { windowOf } from '../measure/ancestry.ts';
import { isClipped, type Space } from '../measure/space.ts';
import type { TargetSurvey } from '../measure/target.ts';
import type { Settings } from '../options/settings.ts';
import { leaveTopLayer, updateTopLayer } from './top-layer.ts';

/** Decides what gives the element its containing block: its CSS `position`, its parent and the top layer. */
export class Containment {
  /** The fullscreen element, modal dialog or popover that the target was last in. */
  #topLayerElement?: Element;

  constructor(
    readonly element: HTMLElement,
    readonly features: Features<never>,
  ) {}

  /** Its CSS `position`. */
  strategy({ strategy }: Settings, target?: TargetSurvey): string {
    const isFixed =
      this.features.fixed?.isPreferred ||
      (target?.fixed && target.win === windowOf(this.element));
    return strategy ?? (isFixed ? 'fixed' : 'absolute');
  }

  /** Returns whether the element's containing block may have changed. */
  write(
    target: TargetSurvey,
    space: Space,
    { auto }: Settings,
    plan?: Plan,
  ): boolean {
    const { element } = this;
    const { fixed, parent, escapesClipping } = this.features;
    if (auto && plan && fixed?.reconsider(plan, target)) return true;

    // The top layer is stacked in order of arrival. To be above a newcomer, the element has to enter again.
    const { topLayerElement } = target;
    const hasLeft =
      topLayerElement !== this.#topLayerElement && leaveTopLayer(element);
    this.#topLayerElement = topLayerElement;
    if (parent?.write(target) || hasLeft) return true;

    if (!plan || !(topLayerElement || escapesClipping)) return false;
    const isCovered = !!topLayerElement && !contains(topLayerElement, element);
    return updateTopLayer(element, isCovered || isClipped(space, plan.rect));
  }

  release(): void {
    leaveTopLayer(this.element);
    this.features.parent?.release();
  }
}
