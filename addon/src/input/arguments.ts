import { blame, report } from './report.ts';
import { toFlag, toFunction } from './values.ts';

/**
 * How every component reads its input: its arguments, then the fields, getters
 * and methods of a subclass, then the app's defaults.
 *
 * A public component keeps this as its only member, and hands it to an inner
 * one. So nothing that a subclass declares collides with ours.
 */
export class Arguments<Args extends object> {
  readonly #sources: Args[];
  readonly #reported = new Set<string>();

  constructor(
    /** What errors call the component, such as `<Modal>`. */
    readonly owner: string,
    readonly component: { args: object },
    defaults: object = {},
  ) {
    // Each value is checked where it is used.
    this.#sources = [component.args, component, defaults] as Args[];
  }

  protected valueIn(source: Args, name: keyof Args): unknown {
    return source[name];
  }

  get<Name extends keyof Args>(
    name: Name,
  ): NonNullable<Args[Name]> | undefined {
    for (const source of this.#sources) {
      const value = this.valueIn(source, name);
      if (value === undefined || value === null) continue;
      const isMethod = typeof value === 'function' && source === this.component;
      return (isMethod ? value.bind(source) : value) as NonNullable<Args[Name]>;
    }
  }

  /** What every source gives, for values that add up. */
  all(name: keyof Args): unknown[] {
    return this.#sources.map((source) => this.valueIn(source, name));
  }

  pick<Name extends keyof Args>(names: readonly Name[]): Pick<Args, Name> {
    const entries = names.map((name) => [name, this.get(name)]);
    return Object.fromEntries(entries) as Pick<Args, Name>;
  }

  flag(name: keyof Args, fallback?: boolean): boolean {
    return toFlag(this.get(name), fallback);
  }

  /** A callback, with the component as `this`. Anything else is reported. */
  handler<Name extends keyof Args & string>(
    name: Name,
  ): Args[Name] | undefined {
    const value = this.attempt(() => toFunction(name, this.get(name)));
    return (value as (() => unknown) | undefined)?.bind(
      this.component,
    ) as Args[Name];
  }

  /** Runs `read`. Bad input is reported, once, and gives `undefined`. */
  readonly attempt = <Value>(read: () => Value): Value | undefined => {
    try {
      return read();
    } catch (error) {
      const blamed = blame(error, this.owner);
      if (!this.#reported.has(String(blamed))) report(blamed);
      this.#reported.add(String(blamed));
    }
  };
}
