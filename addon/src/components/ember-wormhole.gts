import Component from '@glimmer/component';
import { addClassicMethods, adoptSubclass } from '../legacy/classic.ts';
import { extend } from '../legacy/extend.ts';
import type { WormholeElementArgs } from '../legacy/wormhole-element.ts';
import WormholeView from '../legacy/wormhole-view.gts';
import { Wormhole, type WormholeArgs } from '../portal/wormhole.ts';

interface EmberWormholeArgs extends WormholeArgs, WormholeElementArgs {}

export interface EmberWormholeSignature {
  /** An element that stays where the wormhole is written. There is one only if it is given an attribute or a tag name. */
  Element: HTMLDivElement;
  Args: EmberWormholeArgs;
  Blocks: { default: [] };
}

/**
 * Renders its block at the end of another element, with no wrapper. When the
 * destination changes, the same nodes move, and keep their state and focus.
 */
export default class EmberWormhole extends Component<EmberWormholeSignature> {
  static {
    addClassicMethods(this.prototype);
  }

  // The type of the owner depends on the app's version of @glimmer/component.
  constructor(
    ...args: ConstructorParameters<typeof Component<EmberWormholeSignature>>
  ) {
    super(...args);
    adoptSubclass('<EmberWormhole>', this);
  }

  /** Makes a subclass from an object of plain properties and methods. */
  static extend<Base extends typeof EmberWormhole>(
    this: Base,
    ...definition: [(EmberWormholeArgs & Record<string, unknown>)?]
  ): Base {
    return extend('EmberWormhole', this, definition as object[]);
  }

  protected readonly _wormhole = new Wormhole(this);

  <template>
    <WormholeView
      @component={{this}}
      @wormhole={{this._wormhole}}
      ...attributes
    >{{yield}}</WormholeView>
  </template>
}
