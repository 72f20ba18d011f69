export type { Constraint, Placement, Target } from './tether/options/types.ts';
