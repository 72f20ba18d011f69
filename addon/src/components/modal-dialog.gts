import Component from '@glimmer/component';
import Dialog, { overlays } from '../dialog/dialog.gts';
import { extend } from '../legacy/extend.ts';
import type {
  DialogArgs,
  ModalDialogSignature,
} from '../legacy/dialog-signature.ts';

export type { ModalDialogSignature };

// An iPad says that it is a Mac.
const isIOS = ({ userAgent, maxTouchPoints }: Navigator) =>
  /iP(ad|hone|od)/.test(userAgent) ||
  (userAgent.includes('Macintosh') && maxTouchPoints > 1);

/**
 * A dialog above the page, open for as long as it is rendered. A subclass may
 * give any argument as a field, a getter or a method.
 */
export default class ModalDialog extends Component<ModalDialogSignature> {
  /** Makes a subclass from an object of plain properties and methods. */
  static extend<Base extends typeof ModalDialog>(
    this: Base,
    ...definition: [(DialogArgs & Record<string, unknown>)?]
  ): Base {
    return extend(this, definition as object[]);
  }

  /** Runs once the dialog is open. iOS sends clicks only to what looks clickable. */
  makeOverlayClickableOnIOS(): void {
    if (isIOS(navigator)) overlays.get(this)!.style.cursor = 'pointer';
  }

  <template>
    <Dialog @source={{this}} ...attributes>{{yield}}</Dialog>
  </template>
}
