import { warn } from '@ember/debug';
import { dialogDefaults } from '../app/config.ts';
import { Arguments } from '../input/arguments.ts';
import { isGiven } from '../input/values.ts';
import type { ModalDialogArgs } from './dialog-signature.ts';

/** Answers to today's name of an argument, whichever name it was given by. */
export class ModalDialogArguments extends Arguments<ModalDialogArgs> {
  #hasWarned = false;

  constructor(owner: string, component: { args: object }) {
    super(owner, component, dialogDefaults(component));
  }

  protected override valueIn(
    source: ModalDialogArgs,
    name: keyof ModalDialogArgs,
  ): unknown {
    switch (name) {
      case 'onClose':
        return source.onClose ?? this.#toClose(source.close);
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

  /** ember-modal-dialog 5 ignores `close`, so apps still have an action's name there. */
  #toClose(close: unknown): unknown {
    if (typeof close === 'function') return close;
    if (!isGiven(close) || this.#hasWarned) return;
    this.#hasWarned = true;
    warn(
      `${this.owner}: @close is "${String(close)}", and is ignored. Pass a function as @onClose, or remove it.`,
      false,
      { id: 'ember-aloft.close-is-not-a-function' },
    );
  }
}
