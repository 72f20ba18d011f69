import { rectOfLayout } from './geometry/describe.ts';
import { FlipMemory } from './geometry/flip-memory.ts';
import { perAxis, sameRect, type Rect } from './geometry/rect.ts';
import type { Layout, Plan, Scene, Sizes } from './geometry/types.ts';
import { dropdownJoints } from './options/joints.ts';
import type { Settings } from './options/settings.ts';
import { customPosition, type CustomPosition } from './custom-position.ts';
import { visibleRectOf } from './measure/viewport.ts';
import type { Space } from './measure/space.ts';
import { boundsFor, sceneOf } from './measure/scene.ts';
import type { TargetSurvey } from './measure/target.ts';
import { shiftBy } from './shift.ts';

function customLayout(scene: Scene, custom: CustomPosition): Layout {
  const joints = dropdownJoints(custom);
  const spans = perAxis(({ start, size }) => ({
    start: custom.point[start],
    size: scene.size[size],
    joint: joints[start],
    room: Infinity,
    slid: 0,
    contacts: [],
    trail: [],
  }));
  return { ...spans, target: scene.target };
}

/** Decides where one element goes, and remembers enough to keep its side. It writes nothing. */
export class Planner {
  /** What the app's `calculatePosition` last returned. */
  custom?: CustomPosition;
  #flips = new FlipMemory();
  #plan?: Plan;

  /** Whether the element is anywhere but at its first choice. */
  get isFlipped(): boolean {
    return this.#flips.flipped;
  }

  /** Call it before the first `solve` of each pass. */
  startPass(): void {
    this.#flips.startPass();
  }

  /** Whether the visible part of the window and the bounds are still what was planned for. */
  hasBounds(settings: Settings, survey: TargetSurvey, win: Window): boolean {
    const scene = this.#plan?.scene;
    return (
      sameRect(visibleRectOf(win), scene?.view) &&
      boundsFor(settings, survey, win).every((bounds, index) =>
        sameRect(bounds, scene!.bounds[index]),
      )
    );
  }

  solve(
    settings: Settings,
    survey: TargetSurvey,
    targetRect: Rect,
    home: Space,
    sizes: Sizes,
  ): Plan {
    const { shift, calculatePosition } = settings;
    const scene = sceneOf(settings, survey, targetRect, home, sizes);
    const custom = (this.custom =
      calculatePosition &&
      customPosition(settings, home, sizes.size, this.custom));
    const layout = custom
      ? customLayout(scene, custom)
      : this.#flips.solve(scene, settings);
    const rect = rectOfLayout(layout);

    if (typeof shift === 'function') {
      shiftBy('shift', rect, home.win, shift);
    } else if (!custom) {
      rect.top += shift.top * scene.scale.top;
      rect.left += shift.left * scene.scale.left;
    }
    return (this.#plan = { scene, layout, rect });
  }
}
