import { isDestroying, registerDestructor } from '@ember/destroyable';
import { next } from '@ember/runloop';
import type { ComponentLike } from '@glint/template';
import { DEV } from 'esm-env';
import { registerDialog } from '../app/open-dialogs.ts';
import { ownerOf, perApp, type AppOwner } from '../app/owner.ts';
import { Revision } from '../app/revision.ts';
import { blame } from '../input/report.ts';
import { isTethered, needsModal, rejectTethering } from './needs.ts';
import type { DialogContentArgs } from './types.ts';

export type Content = ComponentLike<{
  Args: DialogContentArgs<unknown, unknown>;
}>;

/** One call of `open()` or `confirm()`, until its promise settles. */
export interface Request {
  /** A confirm has none. The outlet supplies it, so that the service stays small. */
  component?: Content;
  data: unknown;
  /** Arguments for the dialog. */
  options: object;
  /** Whether only a `<Modal>` can show it. */
  needsModal: boolean;
  close: (value?: unknown) => void;
  /** Settles the promise. By then the page should be usable again. */
  finish: () => void;
}

export interface Outlet {
  /** Whether it has the positioning engine. */
  readonly canTether: boolean;
}

interface Progress {
  owner: object;
  /** The outlet that shows it, once one does. */
  outlet?: Outlet;
  closed?: boolean;
  /** It is counted as open from the call until its dialog counts itself. */
  uncount: () => void;
}

export interface RequestOptions {
  data?: unknown;
  signal?: AbortSignal;
  onClose?: () => unknown;
}

/** What errors call the method that was used. */
const methodFor = (component: Content | undefined): string =>
  `modalDialog.${component ? 'open' : 'confirm'}()`;

/** Carries calls of `open()` and `confirm()` to the app's outlet. */
class Requests {
  #pending = new Map<Request, Progress>();
  #outlets: Outlet[] = [];
  #revision = new Revision();

  constructor(private host: AppOwner) {
    if (isDestroying(host)) return;
    registerDestructor(host, () =>
      this.#pending.forEach((_, request) => request.finish()),
    );
  }

  open(
    owner: object,
    component: Content | undefined,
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
        needsModal: !component || needsModal(options),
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
        if (!this.#pending.has(request)) return;
        try {
          this.#checkOutlets(request);
        } catch (error) {
          withdraw();
          reject(blame(error, methodFor(component)));
        }
      });
    });
  }

  /** The outlets that could show a request. */
  #outletsFor({ options }: Request): Outlet[] {
    return this.#outlets.filter(
      ({ canTether }) => canTether || !isTethered(options),
    );
  }

  #checkOutlets(request: Request): void {
    if (this.#outletsFor(request).length) return;
    if (this.#outlets.length)
      rejectTethering(
        request.options,
        DEV
          ? '<ModalOutlet /> cannot tether a dialog. Use <ModalDialogOutlet />, or leave the option out.'
          : 'Use <ModalDialogOutlet />.',
      );
    throw new Error(
      `${methodFor(request.component)}: there is no outlet to show the dialog in. Add <ModalDialogOutlet /> or the lighter <ModalOutlet /> to your application template, or to the template of this test.`,
    );
  }

  addOutlet(outlet: Outlet): void {
    this.#outlets.push(outlet);
    registerDestructor(outlet, () => {
      this.#outlets = this.#outlets.filter((other) => other !== outlet);
      this.#revision.invalidate();
      for (const [request, progress] of this.#pending)
        if (!progress.outlet && !this.#outletsFor(request).length)
          request.finish();
    });
  }

  /** A request goes to one outlet: its own engine's, or else the first. */
  claim(outlet: Outlet): Request[] {
    this.#revision.consume();
    const claimed = [];
    for (const [request, progress] of this.#pending) {
      const outlets = this.#outletsFor(request).filter(
        (each) => !isDestroying(each),
      );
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
