import { action } from '@ember/object';
import Service from '@ember/service';
import { tracked } from '@glimmer/tracking';
import { configuredRootId, dialogDefaults } from '../app/config.ts';
import { serviceRootId } from '../app/modal-root.ts';
import { openDialogsOf } from '../app/open-dialogs.ts';
import { hostOf, ownerOf } from '../app/owner.ts';
import type { TextLike } from '../dialog/text.ts';
import { blame } from '../input/report.ts';
import { checkConfirm, checkOpen } from '../open/input.ts';
import {
  requestsOf,
  type Content,
  type RequestOptions,
} from '../open/requests.ts';
import type {
  ConfirmOptions,
  DialogResult,
  OpenParameters,
} from '../open/types.ts';

/** Hands a call to the app's outlet. Bad input rejects the promise, and is never thrown. */
function ask(
  service: object,
  method: 'open' | 'confirm',
  component: Content | undefined,
  checkOptions: () => RequestOptions,
): Promise<unknown> {
  const owner = ownerOf(service);
  try {
    return requestsOf(owner).open(owner, component, checkOptions());
  } catch (error) {
    return Promise.reject(blame(error, `modalDialog.${method}()`));
  }
}

export default class ModalDialogService extends Service {
  @tracked private assignedRootId?: string;

  /** Always true: tethering is built in. ember-modal-dialog's service had this. */
  hasEmberTether = true;

  /** The app's text for the confirm button of `confirm()`. Assign it when the language changes. */
  confirmLabel?: TextLike;

  /** The app's text for the cancel button of `confirm()`. */
  cancelLabel?: TextLike;

  /** The id of the element that dialogs render into. It may be assigned. */
  get destinationElementId(): string {
    const owner = ownerOf(this);
    const host = hostOf(owner);
    return (
      this.assignedRootId ||
      (host !== owner && serviceRootId(host)) ||
      configuredRootId(owner)
    );
  }

  set destinationElementId(id: string) {
    this.assignedRootId = id;
  }

  /** How many dialogs are open, from templates and from code. Tracked. */
  get openCount(): number {
    return openDialogsOf(ownerOf(this)).count;
  }

  /**
   * Shows `component` in a dialog, with `@data` and `@close`. Resolves with the
   * value passed to `@close`, or `undefined` when the dialog is dismissed. The
   * app needs a `<ModalOutlet />` or a `<ModalDialogOutlet />`.
   */
  @action
  open<Component extends object>(
    component: Component,
    ...[options]: OpenParameters<Component>
  ): Promise<DialogResult<Component> | undefined> {
    return ask(this, 'open', component as Content, () =>
      checkOpen(component, options),
    ) as Promise<DialogResult<Component>>;
  }

  /**
   * Asks a question in an alert dialog. Resolves with `true` if the user
   * confirms, and with `false` if they cancel or dismiss it. A string alone is
   * the title. The app needs an outlet.
   */
  @action
  confirm(question: TextLike | ConfirmOptions): Promise<boolean> {
    const defaults = dialogDefaults(this);
    return ask(this, 'confirm', undefined, () =>
      checkConfirm(question, {
        confirmLabel: this.confirmLabel ?? defaults['confirmLabel'],
        cancelLabel: this.cancelLabel ?? defaults['cancelLabel'],
      }),
    ).then((answer) => answer === true);
  }

  /**
   * Asks every open dialog to close, the newest first. A template's dialog gets
   * a call of its `onClose`.
   */
  @action
  closeAll(): void {
    openDialogsOf(ownerOf(this)).closeAll();
  }
}

declare module '@ember/service' {
  interface Registry {
    'modal-dialog': ModalDialogService;
  }
}
