import type { Axis, Pair, Rect, Side, Size } from './rect.ts';

/** A distance: pixels, plus a fraction of the box's size. */
export interface Length {
  px: number;
  fraction: number;
}

/** Where two boxes meet on one axis: 0 is a box's start, 0.5 its middle, 1 its end. */
export type Joint = [element: number, target: number];

export type FlipMode = 'none' | 'together' | 'element' | 'target' | 'both';

export interface ConstraintRule {
  flip: Pair<FlipMode>;
  pin: Side[];
}

/** What the options ask for. */
export interface Rules {
  joints: Pair<Joint>;
  offset: Pair<Length>;
  targetOffset: Pair<Length>;
  gap: number;
  constraints: ConstraintRule[];
  /** Axes that may take the opposite joint to stay in view. It replaces flips and pins. */
  auto?: Pair<boolean>;
  /** The axis to slide along to stay in view. */
  slide?: Axis;
  fitHeight: boolean;
}

/** What was measured, in viewport pixels. */
export interface Scene {
  target: Rect;
  size: Size;
  view: Rect;
  /** One for each constraint. */
  bounds: Rect[];
  /** Viewport pixels for each of the element's own. */
  scale: Pair;
  rtl: boolean;
}

/** A side on which the element met a constraint. */
export interface Contact {
  constraint: number;
  side: Side;
  pinned: boolean;
}

/** The result on one axis. */
export interface Span {
  start: number;
  size: number;
  joint: Joint;
  contacts: Contact[];
  /** How far from the target the element could reach with any joint. */
  reach: number;
  /** The joint after each constraint. */
  trail?: Joint[];
}

export type Layout = Pair<Span>;

export interface Plan {
  scene: Scene;
  layout: Layout;
  /** The element's box in the viewport, after any shift. */
  rect: Rect;
  abutted: Side[];
}
