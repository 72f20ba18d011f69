import type { Pair, Rect, Side, Size } from './rect.ts';

/** A distance: pixels, plus a fraction of the box's size. */
export interface Length {
  px: number;
  fraction: number;
}

/** The attachment points on one axis: 0 is a box's start, 0.5 its middle, 1 its end. */
export type Joint = [element: number, target: number];

/** The attachment points on both axes. Every placement is one of these. */
export type Joints = Pair<Joint>;

export type FlipMode = 'none' | 'together' | 'element' | 'target' | 'both';

export interface ConstraintRule {
  flip: Pair<FlipMode>;
  pin: Side[];
}

/** How a placement or a dropdown position keeps itself in view. */
export interface AutoRule {
  /** Where the element may go, in order of preference, for left-to-right text. */
  candidates: Joints[];
  /** Prefer the candidate with the most room to the first. */
  roomiest?: boolean;
  /** A dropdown keeps its sides for as long as they fit, and ignores the text direction. */
  dropdown?: boolean;
  slide?: boolean;
  /** When no side has room, slide over the target to stay inside the boundary. */
  overlap?: boolean;
}

/** What the options ask for. */
export interface Rules {
  joints: Joints;
  offset: Pair<Length>;
  targetOffset: Pair<Length>;
  gap: number;
  padding: number;
  constraints: ConstraintRule[];
  /** Replaces the flips and pins of `constraints`. */
  auto?: AutoRule;
  /** The axes on which the size is capped to the room. */
  fit: Pair<boolean>;
}

export interface Sizes {
  /** As it would be without a cap. */
  size: Size;
  /** The least that a cap can bring it down to. */
  min: Size;
}

/** What was measured, in viewport pixels. */
export interface Scene extends Sizes {
  target: Rect;
  /** The first and last lines of a target that wraps. */
  lines?: Rect[];
  /** What the person sees. */
  view: Rect;
  /** What they can bring into view by scrolling. */
  reachable: Rect;
  /** One for each constraint, then the target's clipping rect if that is a boundary. */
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
  /** The largest size that would fit here. */
  room: number;
  /** How far it slid to stay in view. */
  slid: number;
  contacts: Contact[];
  /** The joint after each constraint. */
  trail: Joint[];
}

export interface Layout extends Pair<Span> {
  /** The target, or the line of it that the element is attached to. */
  target: Rect;
  /** Whether it had no room beside the target, and may lie over it. */
  overlaps?: boolean;
}

export interface Plan {
  scene: Scene;
  layout: Layout;
  /** The element's box in the viewport, after any shift. */
  rect: Rect;
}
