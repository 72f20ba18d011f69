import { warn } from '@ember/debug';
import { dialogDefaults } from '../app/config.ts';
import { ownerOf, perApp } from '../app/owner.ts';
import { Arguments } from '../input/arguments.ts';
import { isGiven } from '../input/values.ts';
import type { ModalDialogArgs } from './dialog-signature.ts';

type Handler = 'close' | 'onClose' | 'onClickOverlay';

const escapeWarning = perApp(() => ({ hasWarned: false }));

/** Reads an argument by today's name, whether it was passed by that or by an older one. */
export class ModalDialogArguments extends Arguments<ModalDialogArgs> {
  readonly #warnedOf = new Set<Handler>();

  constructor(owner: string, component: { args: object }) {
    super(owner, component, dialogDefaults(component));
  }

  protected override valueIn(
    source: ModalDialogArgs,
    name: keyof ModalDialogArgs,
  ): unknown {
    switch (name) {
      case 'onClose':
        return (
          this.#toHandler(source, 'onClose') ?? this.#toHandler(source, 'close')
        );
      case 'onClickOverlay':
        return this.#toHandler(source, name);
      case 'containerClass':
        return [source.containerClass, source['container-class']];
      case 'overlayClass':
        return [source.overlayClass, source['overlay-class']];
      case 'wrapperClass':
        return [source.wrapperClass, source['wrapper-class']];
      default:
        return source[name];
    }
  }

  /**
   * Old templates still have actions' names, as in `close="dismiss"`, where
   * ember-modal-dialog 5 opened without complaint. So those are only ignored.
   */
  #toHandler(source: ModalDialogArgs, name: Handler): unknown {
    const value: unknown = source[name];
    if (!isGiven(value)) return name === 'close' ? undefined : value;
    // Any other wrong value of today's arguments is reported where it is used.
    const isIgnored =
      name === 'close'
        ? typeof value !== 'function'
        : typeof value === 'string';
    if (!isIgnored) return value;
    if (this.#warnedOf.has(name)) return;
    this.#warnedOf.add(name);
    warn(
      `${this.owner}: @${name} is "${String(value)}", and is ignored. Pass a function as @${name === 'close' ? 'onClose' : name}, or remove it.`,
      false,
      { id: 'ember-aloft.close-is-not-a-function' },
    );
  }

  /** Apps guard a form with an `@onClickOverlay` that does nothing, and Escape gets past that. */
  warnOfEscape(): void {
    const app = escapeWarning(ownerOf(this.component));
    const given = this.pick(['onClickOverlay', 'closeOnEscape']);
    if (app.hasWarned || !given.onClickOverlay) return;
    if (given.closeOnEscape !== undefined) return;
    app.hasWarned = true;
    warn(
      `${this.owner} has @onClickOverlay, but Escape does not go through that: it calls @onClose. If @onClickOverlay is there to keep the dialog open, add @closeOnEscape={{false}}. Otherwise add @closeOnEscape={{true}}, or set closeOnEscape in APP.emberModalDialog.defaults.`,
      false,
      { id: 'ember-aloft.escape-skips-on-click-overlay' },
    );
  }
}
