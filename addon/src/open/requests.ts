import { isDestroying, registerDestructor } from '@ember/destroyable';
import { next } from '@ember/runloop';
import type { ComponentLike } from '@glint/template';
import { registerDialog } from '../app/open-dialogs.ts';
import type { DialogContentArgs } from './types.ts';
import { ownerOf, perApp, type AppOwner } from '../app/owner.ts';
import { Revision } from '../app/revision.ts';

export type Content = ComponentLike<{
  Args: DialogContentArgs<unknown, unknown>;
}>;

/** One call of `open()`, until its promise settles. */
export interface Request {
  component: Content;
  data: unknown;
  /** Arguments for the `ModalDialog`. */
  options: object;
  close: (value?: unknown) => void;
  /** Settles the promise. By then the page should be usable again. */
  finish: () => void;
}

interface Progress {
  owner: object;
  /** The outlet that shows it, once one does. */
  outlet?: object;
  closed?: boolean;
  /** It is counted as open from the call until its dialog counts itself. */
  uncount: () => void;
}

export interface RequestOptions {
  data?: unknown;
  signal?: AbortSignal;
  onClose?: () => unknown;
}

/** Carries calls of `open()` to the app's outlet. */
class Requests {
  #pending = new Map<Request, Progress>();
  #outlets: object[] = [];
  #revision = new Revision();

  constructor(private host: AppOwner) {
    if (isDestroying(host)) return;
    registerDestructor(host, () =>
      this.#pending.forEach((_, request) => request.finish()),
    );
  }

  open(
    owner: object,
    component: Content,
    { data, signal, onClose, ...options }: RequestOptions,
  ): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (signal?.aborted || isDestroying(this.host)) return resolve(undefined);

      let result: unknown;
      const cancel = () => close();
      const withdraw = () => {
        this.#pending.delete(request);
        this.#revision.invalidate();
        signal?.removeEventListener('abort', cancel);
        progress.uncount();
      };
      const finish = () => {
        withdraw();
        resolve(result);
      };
      const close = (value?: unknown) => {
        if (progress.closed) return;
        progress.closed = true;
        this.#revision.invalidate();
        // A Cancel button with `{{on "click" @close}}` must not mean "yes".
        result = value instanceof Event ? undefined : value;
        if (!progress.outlet) finish();
      };
      const dismiss = () => {
        if (progress.closed) return;
        close();
        onClose?.();
      };
      const request = {
        component,
        data,
        close,
        finish,
        options: { ...options, onClose: dismiss },
      };
      const progress: Progress = {
        owner,
        uncount: registerDialog(owner, { requestClose: dismiss }),
      };
      signal?.addEventListener('abort', cancel);
      this.#pending.set(request, progress);
      this.#revision.invalidate();

      // The outlet may be part of the render that is about to happen.
      next(() => {
        if (this.#outlets.length || !this.#pending.has(request)) return;
        withdraw();
        reject(
          new Error(
            'modalDialog.open(): there is no outlet to show the dialog in. Add <ModalDialogOutlet /> to your application template, or to the template of this test.',
          ),
        );
      });
    });
  }

  addOutlet(outlet: object): void {
    this.#outlets.push(outlet);
    registerDestructor(outlet, () => {
      this.#outlets = this.#outlets.filter((other) => other !== outlet);
      this.#revision.invalidate();
      for (const [request, progress] of this.#pending)
        if (!progress.outlet && !this.#outlets.length) request.finish();
    });
  }

  /** A request goes to one outlet: its own engine's, or else the first. */
  claim(outlet: object): Request[] {
    this.#revision.consume();
    const outlets = this.#outlets.filter((each) => !isDestroying(each));
    const claimed = [];
    for (const [request, progress] of this.#pending) {
      const best =
        progress.outlet ??
        outlets.find((each) => ownerOf(each) === progress.owner) ??
        outlets[0];
      if (best !== outlet || progress.closed) continue;
      progress.outlet = outlet;
      progress.uncount();
      claimed.push(request);
    }
    return claimed;
  }
}

export const requestsOf = perApp((host) => new Requests(host));
