import Service from '@ember/service';
import { tracked } from '@glimmer/tracking';
import { configuredRootId } from '../app/config.ts';
import { serviceRootId } from '../app/modal-root.ts';
import { openDialogsOf } from '../app/open-dialogs.ts';
import { hostOf, ownerOf } from '../app/owner.ts';

export default class ModalDialogService extends Service {
  @tracked private assignedRootId?: string;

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

  /** Asks every open dialog to close, the newest first. */
  closeAll = (): void => openDialogsOf(ownerOf(this)).closeAll();
}
