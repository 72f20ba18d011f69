import Component from '@glimmer/component';
import { extend } from '../legacy/extend.ts';
import { BlockContent } from '../portal/block-content.ts';
import Portal from '../portal/portal.gts';
import { Wormhole, type WormholeArgs } from '../portal/wormhole.ts';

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

  protected readonly _wormhole = new Wormhole(this);

  <template>
    <Portal
      @destination={{this._wormhole.destination}}
      @onMissing={{this._wormhole.explain}}
      @waits={{this._wormhole.waits}}
      @contentType={{BlockContent}}
    >{{yield}}</Portal>
  </template>
}
