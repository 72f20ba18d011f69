import Component from '@glimmer/component';
import { makeClickableOnIOS } from '../dialog/ios.ts';
import { addClassicMethods, adoptSubclass } from '../legacy/classic.ts';
import type { ModalDialogArguments } from '../legacy/dialog-arguments.ts';
import type {
  ModalDialogArgs,
  ModalDialogSignature,
} from '../legacy/dialog-signature.ts';
import {
  addTemplateMembers,
  SubclassArguments,
} from '../legacy/dialog-template.gts';
import { extend } from '../legacy/extend.ts';
import PositionedDialog, { overlays } from '../legacy/positioned-dialog.gts';

export type { ModalDialogSignature };

/**
 * A dialog above the page, open for as long as it is rendered. A subclass may
 * give any argument as a field, a getter or a method.
 */
export default class ModalDialog extends Component<ModalDialogSignature> {
  static {
    addClassicMethods(this.prototype);
    addTemplateMembers(this.prototype);
  }

  // The type of the owner depends on the app's version of @glimmer/component.
  constructor(
    ...args: ConstructorParameters<typeof Component<ModalDialogSignature>>
  ) {
    super(...args);
    adoptSubclass('<ModalDialog>', this);
  }

  /** Makes a subclass from an object of plain properties and methods. */
  static extend<Base extends typeof ModalDialog>(
    this: Base,
    ...definition: [(ModalDialogArgs & Record<string, unknown>)?]
  ): Base {
    return extend('ModalDialog', this, definition as object[]);
  }

  protected readonly _arguments: ModalDialogArguments = new SubclassArguments(
    '<ModalDialog>',
    this,
  );

  /** Runs once the dialog is open. iOS sends clicks only to what looks clickable. */
  makeOverlayClickableOnIOS(): void {
    makeClickableOnIOS(overlays.get(this)!);
  }

  <template>
    <PositionedDialog
      @input={{this._arguments}}
      ...attributes
    >{{yield}}</PositionedDialog>
  </template>
}
