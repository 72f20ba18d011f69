export type { Constraint, Placement, Target } from './tether/options/types.ts';
export {
  default as EmberWormhole,
  type EmberWormholeSignature,
} from './components/ember-wormhole.gts';
