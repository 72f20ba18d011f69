// After an error in a render, Ember may never render again. No `{{#if}}` could
// then close a dialog, so the dialogs have to give up the page by themselves.
import { registerDestructor } from '@ember/destroyable';
import { ownerOf, perApp } from '../app/owner.ts';
import { report } from '../input/report.ts';

interface Recoverable {
  /** Whether its modifiers have run. An error in an earlier modifier stops them for good. */
  hasStarted(): boolean;
  /** Takes it off the page, with no help from a render. */
  suspend(): void;
  /** Puts it back with the next render, if there is one. */
  resume(): void;
  requestClose(): void;
}

const recoveriesOf = perApp(() => new Set<Recovery>());

/** What one dialog does about errors in its content. */
export class Recovery {
  readonly #dialog: Recoverable;
  /** Those of all the app's dialogs, from the oldest. */
  readonly #all: Set<Recovery>;
  #hasFailed = false;

  constructor(component: object, dialog: Recoverable) {
    const owner = ownerOf(component);
    this.#dialog = dialog;
    this.#all = recoveriesOf(owner);
    // A server runs no modifiers, and has no page to give up.
    const environment = owner.lookup?.('-environment:main') as
      { isInteractive?: boolean } | undefined;
    if (environment?.isInteractive === false) return;
    this.#all.add(this);
    registerDestructor(component, () => this.#all.delete(this));
  }

  readonly onRendered = (isComplete: boolean): void => {
    if (!this.#all.has(this)) return;
    if (!isComplete || !this.#dialog.hasStarted()) this.#fail(isComplete);
    else if (this.#hasFailed) {
      this.#hasFailed = false;
      this.#dialog.resume();
    }
  };

  #fail(isRenderComplete: boolean): void {
    this.#dialog.suspend();
    if (this.#hasFailed) return;
    this.#hasFailed = true;

    // The app still believes that it is open. But Ember would throw a second
    // error if it had to take down a block that it never finished.
    if (isRenderComplete) this.#askToClose();
    // A dialog inside this one may have failed too, and has yet to hear of it.
    else queueMicrotask(() => this.#restartOthers());
  }

  #askToClose(): void {
    try {
      this.#dialog.requestClose();
    } catch (error) {
      report(error);
    }
  }

  /** They come straight back if Ember still renders, as it may in production. */
  #restartOthers(): void {
    for (const other of this.#all) {
      if (other.#hasFailed) continue;
      other.#dialog.suspend();
      other.#dialog.resume();
    }
  }
}
