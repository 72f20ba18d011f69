import { native } from '../../dom/native.ts';
import { query } from '../../input/elements.ts';
import { isElement } from '../../input/values.ts';
import { add, type Pair, type Rect } from '../geometry/rect.ts';
import type { Settings } from '../options/settings.ts';
import type { VirtualTarget } from '../options/types.ts';
import { rectOf } from './measure.ts';
import { carrierOrigin } from './space.ts';
import {
  isRendered,
  isSeen,
  surveyTarget,
  type TargetSurvey,
} from './target.ts';

/** The target as it is now. A selector's element may have been replaced, or reused for another row. */
function currentTarget({
  target,
  selector,
  element,
}: Settings): VirtualTarget | undefined {
  if (!selector || !isElement(target)) return target;
  const own = native(target);
  let matches = selector.trim() === `#${own.id}`;
  try {
    matches ||= own.matches(selector);
  } catch {
    // The selector is an id that would need escapes, and the element no longer has that id.
  }
  return matches && own.isConnected
    ? target
    : (query(selector, element) ?? undefined);
}

const NO_BOX: Rect = { top: NaN, left: NaN, width: NaN, height: NaN };

/** What one tether last found out about its target. */
export class TargetState {
  survey?: TargetSurvey;
  rect?: Rect;
  /** A selector that has stopped matching. */
  missing?: string;
  /** Where the content that it scrolls with was when `rect` was measured. */
  #origin?: Pair;

  /** Looks the target up and reads its styles. Returns the settings, with the target that it found. */
  find<Own extends Settings>(settings: Own): Own {
    const target = currentTarget(settings);
    this.missing = target ? undefined : settings.selector;
    if (target && target !== settings.target)
      settings = { ...settings, target };
    this.survey = surveyTarget(settings);
    return settings;
  }

  locate({ target }: Settings): Rect {
    this.#origin = carrierOrigin(this.survey!.carrier);
    return (this.rect = rectOf(target));
  }

  /** Treats a target that throws as one without a box. It is still watched, so the tether can recover. */
  lose(settings: Settings): Rect {
    const target = { getBoundingClientRect: () => NO_BOX };
    this.survey ??= surveyTarget({ ...settings, target });
    return (this.rect = NO_BOX);
  }

  /** How far the content that it scrolls with has moved since it was located. */
  get scrolled(): Pair {
    return add(carrierOrigin(this.survey!.carrier), this.#origin!, -1);
  }

  /** Whether the element can be placed against it. */
  isUsable(settings: Settings, rect: Rect): boolean {
    return (
      !this.missing &&
      isRendered(settings, this.survey!, rect) &&
      native(settings.element).isConnected
    );
  }

  /** Whether `hideWhenDetached` is on and has to hide the element now. */
  hides(settings: Settings, rect: Rect): boolean {
    return (
      settings.hideWhenDetached &&
      !(this.isUsable(settings, rect) && isSeen(this.survey!, rect))
    );
  }
}
