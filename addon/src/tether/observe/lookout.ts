import { isElement } from '../../input/values.ts';
import { sameRect, sameSize, type Rect, type Size } from '../geometry/rect.ts';
import type { Settings } from '../options/settings.ts';
import { rootsOf } from '../measure/ancestry.ts';
import { viewportOf } from '../measure/viewport.ts';
import { watcher } from '../scheduler.ts';
import type { Site } from '../measure/site.ts';
import { isInView, type TargetSurvey } from '../measure/target.ts';
import { setTripwire } from './tripwire.ts';

/** Watches whatever can move one tether. */
export class Lookout {
  #nodes: Node[] = [];
  #wire?: { rect: Rect; view: Size; stop: () => void };

  watch(
    { element, target, constraints }: Settings,
    survey: TargetSurvey,
    site: Site,
  ): void {
    const nodes: Node[] = [
      element,
      element.ownerDocument.documentElement,
      ...rootsOf(element, site.parent),
    ];
    if (survey.node)
      nodes.push(
        survey.node,
        ...rootsOf(
          survey.node,
          survey.node === target ? survey.parent : undefined,
        ),
      );
    for (const { to } of constraints) {
      const bounds = to === 'scrollparent' ? survey.scroller : to;
      if (isElement(bounds)) nodes.push(bounds);
    }
    this.#swap(nodes);
  }

  /** Drops a tripwire that the target has left. */
  saw(rect: Rect): void {
    if (this.#wire && !sameRect(rect, this.#wire.rect)) this.#disarm();
  }

  rest(
    { target, targetModifier }: Settings,
    { win, container }: TargetSurvey,
    rect: Rect,
  ): void {
    const view = viewportOf(win).inner;
    if (
      sameSize(view, this.#wire?.view) ||
      !isElement(target) ||
      (targetModifier && target === win.document.body)
    )
      return;
    this.#disarm();
    const stop = setTripwire(target, rect, isInView(rect, win, container));
    this.#wire = { rect, view, stop };
  }

  stop(): void {
    this.#disarm();
    this.#swap([]);
  }

  #disarm(): void {
    this.#wire?.stop();
    this.#wire = undefined;
  }

  #swap(nodes: Node[]): void {
    watcher.update(this.#nodes, nodes);
    this.#nodes = nodes;
  }
}
