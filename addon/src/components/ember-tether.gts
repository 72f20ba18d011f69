import Component from '@glimmer/component';
import { modifier } from 'ember-modifier';
import { reposition } from '../dom/tethered.ts';
import { Arguments } from '../input/arguments.ts';
import { addClassicMethods, adoptSubclass } from '../legacy/classic.ts';
import { extend } from '../legacy/extend.ts';
import TetheredDiv, { type EmberTetherArgs } from '../legacy/tethered-div.gts';

export interface EmberTetherSignature {
  Element: HTMLDivElement;
  Args: EmberTetherArgs;
  Blocks: { default: [] };
}

/** A `div` that is rendered outside its parents and attached to a target. */
export default class EmberTether extends Component<EmberTetherSignature> {
  static {
    addClassicMethods(this.prototype);
  }

  // The type of the owner depends on the app's version of @glimmer/component.
  constructor(
    ...args: ConstructorParameters<typeof Component<EmberTetherSignature>>
  ) {
    super(...args);
    adoptSubclass('<EmberTether>', this);
  }

  /** Makes a subclass from an object of plain properties and methods. */
  static extend<Base extends typeof EmberTether>(
    this: Base,
    ...definition: [(EmberTetherArgs & Record<string, unknown>)?]
  ): Base {
    return extend('EmberTether', this, definition as object[]);
  }

  protected readonly _arguments = new Arguments<EmberTetherArgs>(
    '<EmberTether>',
    this,
  );

  /** The `div`, once it is rendered. */
  declare element?: HTMLDivElement;

  protected readonly _noteElement = modifier((element: HTMLDivElement) => {
    // A subclass may have a getter by this name.
    Reflect.set(this, 'element', element);
  });

  /** Positions it now, for a subclass that cannot wait for the next frame. */
  positionTether(): void {
    if (this.element) reposition(this.element);
  }

  <template>
    <TetheredDiv
      @input={{this._arguments}}
      {{this._noteElement}}
      ...attributes
    >{{yield}}</TetheredDiv>
  </template>
}
