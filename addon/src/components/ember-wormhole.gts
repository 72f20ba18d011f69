import Component from '@glimmer/component';
import { Arguments } from '../input/arguments.ts';
import { extend } from '../legacy/extend.ts';
import Wormhole, { type WormholeArgs } from '../portal/wormhole.gts';

export interface EmberWormholeSignature {
  Args: WormholeArgs;
  Blocks: { default: [] };
}

/**
 * Renders its block at the end of another element, with no wrapper. When the
 * destination changes, the same nodes move, and keep their state and focus.
 */
export default class EmberWormhole extends Component<EmberWormholeSignature> {
  /** Makes a subclass from an object of plain properties and methods. */
  static extend<Base extends typeof EmberWormhole>(
    this: Base,
    ...definition: [(WormholeArgs & Record<string, unknown>)?]
  ): Base {
    return extend('EmberWormhole', this, definition as object[]);
  }

  protected readonly _arguments = new Arguments<WormholeArgs>(
    '<EmberWormhole>',
    this,
  );

  <template>
    <Wormhole @input={{this._arguments}}>{{yield}}</Wormhole>
  </template>
}
