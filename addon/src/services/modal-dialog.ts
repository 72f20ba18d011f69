import { action } from '@ember/object';
import Service from '@ember/service';
import { tracked } from '@glimmer/tracking';
import { configuredRootId } from '../app/config.ts';
import { serviceRootId } from '../app/modal-root.ts';
import { openDialogsOf } from '../app/open-dialogs.ts';
import { checkOpen } from '../open/input.ts';
import type { DialogResult, OpenParameters } from '../open/types.ts';
import { hostOf, ownerOf } from '../app/owner.ts';
import { requestsOf, type Content } from '../open/requests.ts';
import { blame } from '../input/report.ts';

export default class ModalDialogService extends Service {
  @tracked private assignedRootId?: string;

  /** Always true: tethering is built in. ember-modal-dialog's service had this. */
  hasEmberTether = true;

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

  /** How many dialogs are open, from templates and from `open()`. Tracked. */
  get openCount(): number {
    return openDialogsOf(ownerOf(this)).count;
  }

  /**
   * Shows `component` in a dialog, with `@data` and `@close`. Resolves with the
   * value passed to `@close`, or `undefined` when the dialog is dismissed. The
   * app needs a `<ModalDialogOutlet />`.
   */
  @action
  open<Component extends object>(
    component: Component,
    ...[options]: OpenParameters<Component>
  ): Promise<DialogResult<Component> | undefined> {
    const owner = ownerOf(this);
    try {
      return requestsOf(owner).open(
        owner,
        component as Content,
        checkOpen(component, options),
      ) as Promise<DialogResult<Component>>;
    } catch (error) {
      return Promise.reject(blame(error, 'modalDialog.open()'));
    }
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
