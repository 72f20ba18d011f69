import Component from '@glimmer/component';
import { dialogDefaults } from '../app/config.ts';
import { Arguments } from '../input/arguments.ts';
import { toChoice } from '../input/values.ts';
import CloseButton from './close-button.gts';
import Dialog from './dialog.gts';
import { lookFor } from './look.ts';
import measureParts from './measure-parts.ts';
import type { ModalArgs, ModalSide, ModalSignature } from './signature.ts';
import { toText } from './text.ts';

const SIDES = ['start', 'end', 'left', 'right', 'top', 'bottom'] as const;

const sideOf = (args: Arguments<ModalArgs>): ModalSide | undefined =>
  args.attempt(() => toChoice('side', args.get('side'), SIDES));

function closeLabelOf(args: Arguments<ModalArgs>): string | undefined {
  const label = args.attempt(() =>
    toText('closeLabel', args.get('closeLabel')),
  );
  return label && args.handler('onClose') ? label : undefined;
}

interface InnerSignature extends Omit<ModalSignature, 'Args'> {
  Args: { input: Arguments<ModalArgs> };
}

/** What `<Modal>` adds to the dialog. Its members cannot collide with a subclass's. */
class InnerModal extends Component<InnerSignature> {
  private readonly look = lookFor(this);

  private get side(): ModalSide | undefined {
    return sideOf(this.args.input);
  }

  private get closeLabel(): string | undefined {
    return closeLabelOf(this.args.input);
  }

  <template>
    <Dialog
      @input={{@input}}
      @look={{this.look}}
      data-side={{this.side}}
      {{measureParts this.look.isLoaded}}
      ...attributes
      as |requestClose|
    >
      {{~#if this.closeLabel~}}
        <CloseButton @label={{this.closeLabel}} @onClick={{requestClose}} />
      {{~/if~}}
      {{~yield~}}
    </Dialog>
  </template>
}

/** A dialog in the middle of the window or along one edge, open for as long as it is rendered. */
export default class Modal extends Component<ModalSignature> {
  protected readonly _arguments = new Arguments<ModalArgs>(
    '<Modal>',
    this,
    dialogDefaults(this),
  );

  <template>
    <InnerModal @input={{this._arguments}} ...attributes>{{yield}}</InnerModal>
  </template>
}
