import { DEV } from 'esm-env';
import { reject } from '../input/input-error.ts';
import { isGiven } from '../input/values.ts';

/** What `htmlSafe()` returns, and some translation helpers too. */
interface SafeString {
  toHTML(): string;
}

/** Words to show. They are never read as HTML, even if they are marked as safe. */
export type TextLike = string | number | SafeString;

export const isSafeString = (value: unknown): value is SafeString =>
  typeof (value as Partial<SafeString> | null)?.toHTML === 'function';

/** Gives `undefined` for nothing, and for nothing but spaces. */
export function toText(argument: string, value: unknown): string | undefined {
  if (!isGiven(value)) return;
  const text = isSafeString(value) ? value.toHTML() : value;
  if (typeof text !== 'string' && typeof text !== 'number')
    reject(argument, value, DEV && 'Pass the text to show.');
  return String(text).trim() || undefined;
}
