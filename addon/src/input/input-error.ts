function describe(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (value === undefined || typeof value === 'number') return String(value);
  const tag = (value as Element | null)?.localName;
  // A form's field may have taken the name.
  if (tag) return `a <${typeof tag === 'string' ? tag : 'form'}>`;
  try {
    return JSON.stringify(value).slice(0, 200);
  } catch {
    return `an unusable ${typeof value}`;
  }
}

/** Says which argument was wrong, what arrived, and what to do about it. */
export class InputError extends Error {
  constructor(
    readonly argument: string,
    readonly value: unknown,
    readonly fix: string | false,
    owner = 'Tether',
  ) {
    super(
      `${owner}: ${argument} is ${describe(value)}. ${fix || 'That is not valid.'}`,
    );
  }
}

/** Pass `fix` as `DEV && '…'`, so that production builds leave it out. */
export function reject(
  argument: string,
  value: unknown,
  fix: string | false,
): never {
  throw new InputError(argument, value, fix);
}
