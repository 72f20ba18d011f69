import { find, getContext } from '@ember/test-helpers';
import { toElement, type ElementLike } from '../input/elements.ts';
import { reject } from '../input/input-error.ts';
import { blame } from '../input/report.ts';
import { toChoice } from '../input/values.ts';

const SIDES = ['top', 'right', 'bottom', 'left'] as const;
type Side = (typeof SIDES)[number];

/** The part of QUnit's `assert` that is used. */
interface Assert {
  pushResult(result: {
    result: boolean;
    actual: unknown;
    expected: unknown;
    message: string;
  }): void;
}

export interface AttachedOptions {
  /** The distance between the two, in CSS pixels. The default is 0. */
  gap?: number | string;
  /** How far off it may be, in pixels on screen. The default is 1. */
  tolerance?: number | string;
}

function toPixels(argument: string, value: number | string): number {
  const pixels = Number(String(value).replace(/px\s*$/i, ''));
  return isFinite(pixels) ? pixels : reject(argument, value, 'Pass pixels.');
}

/** A selector such as `button` means the test's own, and not one of QUnit's. */
function locate(argument: string, value: ElementLike): HTMLElement {
  const element = toElement(argument, value);
  if (typeof value !== 'string' || /^\s*#\S+\s*$/.test(value)) return element;
  return (getContext() && (find(value) as HTMLElement | null)) ?? element;
}

/** The distance on one side, or undefined if the two pass each other by. */
function gapAt(side: Side, box: DOMRect, target: DOMRect): number | undefined {
  const inColumn = box.left <= target.right && box.right >= target.left;
  const inRow = box.top <= target.bottom && box.bottom >= target.top;
  if (!(side === 'top' || side === 'bottom' ? inColumn : inRow)) return;
  return {
    top: target.top - box.bottom,
    right: box.left - target.right,
    bottom: box.top - target.bottom,
    left: target.left - box.right,
  }[side];
}

function compare(
  element: HTMLElement,
  target: Element,
  side: Side,
  gap: number,
  tolerance: number,
) {
  const box = element.getBoundingClientRect();
  const targetBox = target.getBoundingClientRect();
  // Ember's test container is drawn at half size.
  const scale = box.width / element.offsetWidth || 1;
  const words = (at: Side, pixels: number) =>
    `${Math.round(pixels * 10) / 10}px from the target's ${at} side`;
  const expected = words(side, gap);
  const fail = (actual: string) => ({ result: false, actual, expected });

  if (!element.getClientRects().length) return fail('not displayed');
  if (getComputedStyle(element).visibility !== 'visible') return fail('hidden');
  if (!target.getClientRects().length)
    return fail('without a displayed target');

  const found = gapAt(side, box, targetBox) ?? NaN;
  if (Math.abs(found - gap * scale) <= tolerance)
    return { result: true, actual: expected, expected };

  for (const other of [side, ...SIDES]) {
    const distance = gapAt(other, box, targetBox) ?? NaN;
    if (distance >= -tolerance) return fail(words(other, distance / scale));
  }
  return fail(isNaN(found) ? 'not in line with the target' : 'over the target');
}

/**
 * Asserts that `element` sits at one side of `target`. It measures the two, so
 * it does not matter what placed the element.
 */
export function assertAttached(
  assert: Assert,
  element: ElementLike,
  target: ElementLike,
  side: Side,
  { gap = 0, tolerance = 1 }: AttachedOptions = {},
): void {
  try {
    if (!assert?.pushResult)
      reject('the first argument', assert, "Pass the test's assert.");
    const outcome = compare(
      locate('element', element),
      locate('target', target),
      toChoice('side', side, SIDES) ??
        reject('side', side, `Use one of: ${SIDES.join(', ')}.`),
      toPixels('gap', gap),
      toPixels('tolerance', tolerance),
    );
    const name = typeof element === 'string' ? element : 'The element';
    assert.pushResult({
      ...outcome,
      message: outcome.result
        ? `${name} is ${outcome.actual}`
        : `${name} should be ${outcome.expected}, but is ${outcome.actual}`,
    });
  } catch (error) {
    throw blame(error, 'assertAttached()');
  }
}
