import { toFlag, toFunction } from '../input/values.ts';
import type { DialogArgs } from '../legacy/dialog-signature.ts';

type Name = keyof DialogArgs;

/** A dialog's arguments, then its subclass's fields, then the app's defaults. */
export class Arguments {
  #sources: DialogArgs[];

  constructor(
    private component: { args: object },
    defaults: object,
  ) {
    this.#sources = [component.args, component, defaults];
  }

  /** Everything that any source gives for any of these spellings. */
  all(...names: Name[]): unknown[] {
    return this.#sources.flatMap((source) => names.map((name) => source[name]));
  }

  get<Key extends Name>(
    ...names: Key[]
  ): NonNullable<DialogArgs[Key]> | undefined {
    // Not through `all`: a subclass's getter runs only when it is needed.
    for (const source of this.#sources)
      for (const name of names) {
        const value = source[name];
        if (value !== undefined && value !== null) return value;
      }
  }

  flag(name: Name, fallback?: boolean): boolean {
    return toFlag(this.get(name), fallback);
  }

  /** A handler may be a subclass's method, so it is called on the component. */
  handler(
    ...names: ('onClose' | 'close' | 'onClickOverlay')[]
  ): (() => unknown) | undefined {
    const value = this.get(...names);
    const spelling = names.find((name) => this.get(name) === value)!;
    return toFunction(spelling, value)?.bind(this.component);
  }
}
