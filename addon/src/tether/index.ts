export { calculatePosition } from './calculate-position.ts';
export { Tether, Tether as default } from './tether.ts';

export type { ModuleState, TetherModule } from './modules.ts';
export type { Attachment, Attachments } from './options/attachments.ts';
export type {
  CalculatedPosition,
  CalculatePosition,
  CalculatePositionOptions,
  Constraint,
  HorizontalPosition,
  Placement,
  Target,
  TetherOptions,
  VerticalPosition,
  VirtualTarget,
} from './options/types.ts';
