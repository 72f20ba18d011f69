import type { Invoke } from '@glint/template/-private/integration';
import type { ModalArgs } from '../dialog/signature.ts';
import type { TextLike } from '../dialog/text.ts';
import type { ModalDialogSignature } from '../legacy/dialog-signature.ts';

/** TypeScript is lenient with a method's parameters, so a test may pass a `@close` that takes no event. */
interface Close<Result> {
  method(result?: Result | Event): void;
}

/** What `open()` passes to its component, for use in a signature. */
export interface DialogContentArgs<Data = undefined, Result = void> {
  /** The `data` option of `open()`. */
  data: Data;
  /** Closes the dialog, and resolves the promise with `result`. An event, as from `{{on "click" @close}}`, counts as no result. */
  close: Close<Result>['method'];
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
        ? Exclude<Given[0], Event>
        : unknown
      : undefined;

/** The options of `open()`: these, and any argument of `<Modal>` or `<ModalDialog>`. */
export type OpenOptions<Component> = DataOption<ArgsOf<Component>> &
  ModalArgs &
  ModalDialogSignature['Args'] & {
    /** Aborting it closes the dialog, which resolves with `undefined`. */
    signal?: AbortSignal;
  };

/** The options may be left out unless the component needs `data`. */
export type OpenParameters<Component> =
  DataOption<ArgsOf<Component>> extends { data: unknown }
    ? [options: OpenOptions<Component>]
    : [options?: OpenOptions<Component>];

/** What `confirm()` asks. */
export interface Question {
  /** The question. It is the dialog's heading and its name. */
  title: TextLike;
  /** More about it, under the title. Line breaks are kept. */
  message?: TextLike | null;
  /** The text of the button that answers `true`. By default the app's, or else OK. */
  confirmLabel?: TextLike | null;
  /** The text of the button that answers `false`. By default the app's, or else Cancel. */
  cancelLabel?: TextLike | null;
  /** Marks the confirm button as dangerous, and starts the focus on the cancel button. */
  destructive?: boolean;
  /** Aborting it closes the dialog, which resolves with `false`. */
  signal?: AbortSignal;
}

/** The options of `confirm()`: the question, and any argument of `<Modal>`. */
export interface ConfirmOptions extends Question, ModalArgs {}
