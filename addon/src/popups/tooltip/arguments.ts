import { DEV } from 'esm-env';
import type { Arguments } from '../../input/arguments.ts';
import type { ElementLike } from '../../input/elements.ts';
import { reject } from '../../input/input-error.ts';
import { isGiven } from '../../input/values.ts';
import type { OpenChangeDetails } from '../../layers/reasons.ts';
import type { PositionOptions } from '../../tether/options/types.ts';
import { readDelay } from '../delay.ts';

export interface TooltipArgs extends PositionOptions {
  /** Its text, which describes the target to a screen reader at all times. With no text and no block, it does not show. */
  text?: string | number | null;
  /** What it describes: a selector or an element. By default, the element that it is written in. */
  target?: ElementLike | null;
  /** Milliseconds that the pointer rests on the target before it shows. 400 by default. */
  delay?: number | string;
  /** A selector. One tooltip then serves every match inside the target, present or future. */
  delegate?: string;
  /** Shows it only when the target's text is cut off, by width or by a line clamp. */
  onlyIfTruncated?: boolean;
  /** Turns it off. */
  disabled?: boolean;
  /** Whether it shows, for an app that controls it. Left out, it keeps its own state. */
  open?: boolean;
  /** Called with `true` or `false` when it is asked to show or hide, and with `{ reason, event }`. */
  onOpenChange?: (open: boolean, details: OpenChangeDetails) => unknown;
}

interface Settings extends Pick<
  TooltipArgs,
  'target' | 'delegate' | 'open' | 'onOpenChange'
> {
  text?: string;
  delay: number;
  onlyIfTruncated: boolean;
  disabled: boolean;
}

function toSelector(value: unknown): string | undefined {
  if (!isGiven(value)) return;
  try {
    // A server cannot check it, and has no use for it.
    globalThis.document?.documentElement.matches((value as string).trim());
    return value as string;
  } catch {
    reject('delegate', value, DEV && 'Pass a valid selector, such as "rect".');
  }
}

export function readSettings(input: Arguments<TooltipArgs>): Settings {
  const text = input.get('text');
  const delegate = input.get('delegate');
  const selector = input.attempt(() => toSelector(delegate));
  return {
    text: isGiven(text) && String(text).trim() ? String(text) : undefined,
    target: input.get('target'),
    delegate: selector,
    delay: readDelay(input),
    onlyIfTruncated: input.flag('onlyIfTruncated'),
    disabled: input.flag('disabled') || (!!delegate && !selector),
    open: input.get('open') === undefined ? undefined : input.flag('open'),
    onOpenChange: input.handler('onOpenChange'),
  };
}
