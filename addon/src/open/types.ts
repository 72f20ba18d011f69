import type { Invoke } from '@glint/template/-private/integration';
import type { ModalDialogSignature } from '../legacy/dialog-signature.ts';

/** What `open()` passes to its component, for use in a signature. */
export interface DialogContentArgs<Data = undefined, Result = void> {
  /** The `data` option of `open()`. */
  data: Data;
  /** Closes the dialog, and resolves the promise with `result`. */
  close: (result?: Result) => void;
}

/** Glimmer components show their arguments even in an app without Glint. */
type ArgsOf<Component> = Component extends abstract new (
  ...parameters: never
) => infer Instance
  ? Instance extends { args: infer Args }
    ? Args
    : Instance extends { [Invoke]: (...parameters: infer Given) => unknown }
      ? Given[0] extends undefined
        ? object
        : NonNullable<Given[0]>
      : unknown
  : unknown;

type DataOption<Args> = unknown extends Args
  ? { data?: unknown }
  : 'data' extends keyof Args
    ? undefined extends Args['data']
      ? { data?: Args['data'] }
      : { data: Args['data'] }
    : { data?: undefined };

/** The value that a component passes to `@close`. */
export type DialogResult<Component> =
  unknown extends ArgsOf<Component>
    ? unknown
    : 'close' extends keyof ArgsOf<Component>
      ? NonNullable<ArgsOf<Component>['close']> extends (
          ...parameters: infer Given
        ) => unknown
        ? Given[0]
        : unknown
      : undefined;

/** The options of `open()`: these, and any argument of `<ModalDialog>`. */
export type OpenOptions<Component> = DataOption<ArgsOf<Component>> &
  ModalDialogSignature['Args'] & {
    /** Aborting it closes the dialog, which resolves with `undefined`. */
    signal?: AbortSignal;
  };

/** The options may be left out unless the component needs `data`. */
export type OpenParameters<Component> =
  DataOption<ArgsOf<Component>> extends { data: unknown }
    ? [options: OpenOptions<Component>]
    : [options?: OpenOptions<Component>];
