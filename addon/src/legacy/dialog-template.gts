// Apps copy ember-modal-dialog 5's own template into a subclass, to add a
// header or a close button. This supplies what that template reads from `this`.
import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';
import { ownerOf } from '../app/owner.ts';
import { makeClickableOnIOS } from '../dialog/ios.ts';
import { runInit } from './classic.ts';
import { ModalDialogArguments } from './dialog-arguments.ts';
import type {
  ModalDialogArgs,
  ModalDialogSignature,
} from './dialog-signature.ts';
import PositionedDialog, { overlays } from './positioned-dialog.gts';

interface Subclass {
  args: ModalDialogArgs;
  _arguments: ModalDialogArguments;
}

/**
 * For each `onCloseAction` and `onClickOverlayAction`, the arguments of the
 * subclass that it belongs to.
 */
const argumentsByAction = new WeakMap<object, ModalDialogArguments>();

/** Arguments that the copied template does not pass on, because it is older than they are. */
const NEWER: (keyof ModalDialogArgs)[] = [
  'animatable',
  'closeOnEscape',
  'closeOnOverlayClick',
  'initialFocus',
  'modal',
  'returnFocus',
];

/** ember-modal-dialog passed the click to this handler, which would cancel it. */
const withClick = (handler: unknown): unknown =>
  typeof handler === 'function'
    ? function (this: unknown): unknown {
        return handler.call(
          this,
          new MouseEvent('click', { cancelable: true }),
        );
      }
    : handler;

/** A subclass's own `onCloseAction` or `onClickOverlayAction` wins over the argument. */
export class SubclassArguments extends ModalDialogArguments {
  protected override valueIn(
    source: ModalDialogArgs,
    name: keyof ModalDialogArgs,
  ): unknown {
    if (name === 'onClose' || name === 'onClickOverlay') {
      const action: unknown = Reflect.get(this.component, `${name}Action`);
      if (typeof action === 'function' && !argumentsByAction.has(action))
        return name === 'onClose' ? action : withClick(action);
    }
    return super.valueIn(source, name);
  }
}

/** The arguments that the copied template passes on. */
class PassedArguments extends ModalDialogArguments {
  protected override valueIn(
    source: ModalDialogArgs & { legacyTarget?: unknown },
    name: keyof ModalDialogArgs,
  ): unknown {
    const value = super.valueIn(source, name);
    if (name === 'target') return value ?? source.legacyTarget;
    if (source !== this.component.args) return value;

    // The actions are always functions, but a dialog has to know whether the
    // app really gave it a handler.
    if (name === 'onClose' || name === 'onClickOverlay') {
      const subclass = argumentsByAction.get(value as object);
      if (subclass) return subclass.handler(name);
      return name === 'onClose' ? value : withClick(value);
    }
    return NEWER.includes(name)
      ? (value ?? argumentsByAction.get(source.onClose!)?.get(name))
      : value;
  }
}

class InnerDialog extends Component<ModalDialogSignature> {
  private readonly input = new PassedArguments('<ModalDialog>', this);

  makeOverlayClickableOnIOS(): void {
    makeClickableOnIOS(overlays.get(this)!);
  }

  <template>
    <PositionedDialog
      @input={{this.input}}
      ...attributes
    >{{yield}}</PositionedDialog>
  </template>
}

/** The template does not pass on `@renderInPlace`. It expects another component. */
class InPlaceDialog extends InnerDialog {
  readonly renderInPlace = true;
}

/** An action that calls the first of these handlers that there is. */
function actionFor(
  dialog: Subclass,
  ...names: ('onClose' | 'onClickOverlay')[]
): () => void {
  // Not `_arguments`, which would lead back to an override that calls this.
  const input = new ModalDialogArguments(dialog._arguments.owner, dialog);
  const action = () =>
    void names.map((name) => input.handler(name)).find(Boolean)?.();
  argumentsByAction.set(action, input);
  return action;
}

const MEMBERS: Record<string, (dialog: Subclass) => unknown> = {
  whichModalDialogComponent(dialog) {
    runInit(dialog);
    return dialog._arguments.flag('renderInPlace')
      ? InPlaceDialog
      : InnerDialog;
  },
  onCloseAction: (dialog) => actionFor(dialog, 'onClose'),
  onClickOverlayAction: (dialog) =>
    actionFor(dialog, 'onClickOverlay', 'onClose'),
  containerClassNamesVal: ({ _arguments }) =>
    _arguments.all('containerClassNames').flat().filter(Boolean),
  modalService: (dialog) => ownerOf(dialog).lookup?.('service:modal-dialog'),
  stack: (dialog) => guidFor(dialog),
  destinationElementId: ({ args }) => args.destinationElementId,
  hasOverlay: ({ args }) => args.hasOverlay,
  overlayPosition: ({ args }) => args.overlayPosition,
  targetAttachment: ({ args }) => args.targetAttachment,
};

/** They are left out of the class's type, and give way to a subclass's own. */
export function addTemplateMembers(prototype: object): void {
  for (const [name, read] of Object.entries(MEMBERS))
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Subclass) {
        return read(this);
      },
      set(this: Subclass, value: unknown) {
        Object.defineProperty(this, name, {
          value,
          writable: true,
          enumerable: true,
          configurable: true,
        });
      },
    });
}
