import { report } from '../input/report.ts';
import { perApp } from './owner.ts';
import { Revision } from './revision.ts';

export interface OpenDialog {
  requestClose(): void;
}

class OpenDialogs {
  #dialogs = new Set<OpenDialog>();
  #revision = new Revision();

  get count(): number {
    this.#revision.consume();
    return this.#dialogs.size;
  }

  add(dialog: OpenDialog): () => void {
    this.#dialogs.add(dialog);
    this.#revision.invalidate();
    return () => {
      if (this.#dialogs.delete(dialog)) this.#revision.invalidate();
    };
  }

  closeAll(): void {
    for (const dialog of [...this.#dialogs].reverse()) {
      try {
        dialog.requestClose();
      } catch (error) {
        report(error);
      }
    }
  }
}

/** Kept apart from the service, which tests replace with stubs. */
export const openDialogsOf = perApp(() => new OpenDialogs());

/** Counts a dialog as open until the returned function is called. */
export const registerDialog = (
  owner: object | undefined,
  dialog: OpenDialog,
): (() => void) => openDialogsOf(owner).add(dialog);
